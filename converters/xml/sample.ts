export const xmlSample = `<?xml version="1.0" encoding="UTF-8"?>
<catalog xmlns:stock="urn:example:stock" updated="2025-03-14">
  <product id="9007199254740993" sku="TEA-250">
    <name>Sencha &amp; yuzu</name>
    <price currency="EUR">8.75</price>
    <tag>green</tag>
    <tag>citrus</tag>
    <stock:bin>007</stock:bin>
    <care><![CDATA[Steep at <80 °C]]></care>
  </product>
  <product id="9007199254740994" sku="POT-1L">
    <name>Cast iron pot</name>
    <price currency="EUR">25.00</price>
    <tag>gift</tag>
    <stock:bin>112</stock:bin>
    <care>Dry after use</care>
  </product>
</catalog>
`;
