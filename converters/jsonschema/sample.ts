export const jsonSchemaSample = `{
  "$schema": "https://json-schema.org/draft/2020-12/schema",
  "title": "Order",
  "type": "object",
  "properties": {
    "id": { "type": "string", "format": "uuid" },
    "placedAt": { "type": "string", "format": "date-time" },
    "status": { "enum": ["placed", "shipped", "returned"] },
    "items": { "type": "array", "items": { "$ref": "#/$defs/LineItem" }, "minItems": 1 },
    "note": { "description": "What the courier should know.", "type": ["string", "null"] }
  },
  "required": ["id", "placedAt", "status", "items"],
  "$defs": {
    "LineItem": {
      "description": "One product in an order.",
      "type": "object",
      "properties": {
        "sku": { "type": "string", "pattern": "^[A-Z]{3}-[0-9]{3}$" },
        "quantity": { "type": "integer", "minimum": 1, "default": 1 },
        "price": { "type": "number", "exclusiveMinimum": 0 }
      },
      "required": ["sku", "price"]
    }
  }
}
`;
