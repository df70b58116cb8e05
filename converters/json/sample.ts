export const jsonSample = `{
  "orders": [
    {
      "id": 9007199254740993,
      "placedAt": "2025-03-14T09:26:53Z",
      "total": 42.50,
      "customer": { "id": 17, "company": "Harbour Books", "email": "orders@example.com" },
      "items": [
        { "sku": "TEA-250", "quantity": 2, "price": 8.75 },
        { "sku": "POT-1L", "quantity": 1, "price": 25.00 }
      ],
      "note": null
    },
    {
      "id": 9007199254740994,
      "placedAt": "2025-03-15T16:02:11Z",
      "total": 8.75,
      "customer": { "id": 23, "company": "Café Nord", "email": "hello@example.org" },
      "items": [{ "sku": "TEA-250", "quantity": 1, "price": 8.75 }],
      "note": "Leave at the back door"
    }
  ]
}
`;
