export const pythonSample = `from dataclasses import dataclass, field
from datetime import datetime, timezone
from decimal import Decimal
from enum import Enum

class Status(Enum):
    OPEN = "open"
    PAID = "paid"

@dataclass
class Item:
    sku: str
    price: Decimal
    quantity: int = 1

@dataclass
class Order:
    id: int
    placed_at: datetime
    items: list[Item] = field(default_factory=list)
    status: Status = Status.OPEN
    note: str | None = None

order = Order(
    9007199254740993,
    datetime(2025, 3, 14, 9, 26, 53, tzinfo=timezone.utc),
    items=[Item("TEA-250", Decimal("8.75"), 2), Item("POT-1L", Decimal("25.00"))],
    status=Status.PAID,
)
`;
