export const tomlSample = `# Dates become ISO 8601, and every digit is kept.
name = "Harbour Books"
account_id = 9_007_199_254_740_993
updated = 2025-03-14 09:26:53.589793Z

[shipping]
free_above = 50.00
countries = ["NO", "SE", "DK"]
cutoff = 14:30:00
carrier.name = "Coastal Post"

[[products]]
sku = "TEA-250"
price = 8.75
stock = { bergen = 120, oslo = 45 }

[[products]]
sku = "POT-1L"
price = 25.0
stock = { bergen = 8, oslo = 0 }
`;
