import { testConversions } from '#testing/conversions';
import { pythonSample } from './sample.ts';

describe('reading Python modules', () => {
  testConversions('python-to-json', [
    { name: 'reads the sample', input: pythonSample, has: ['"id": 9007199254740993', '"price": 25.00, "quantity": 1'] },
    {
      name: 'sorts keys by code point, as Python does',
      input: "import json\na = json.dumps({'😀': 1, 'ｚ': 2}, sort_keys=True, ensure_ascii=False)",
      has: ['{\\"ｚ\\": 2, \\"😀\\": 1}'],
    },
    {
      name: 'passes over all that is not data',
      input: String.raw`#!/usr/bin/env python3
"""Shop."""
import asyncio, logging
from decimal import Decimal as D
from typing import (TYPE_CHECKING, Any,)
if TYPE_CHECKING:
    stub = 1
try:
    import ujson as json
except ImportError:
    json = None
logger = logging.getLogger(__name__)
T = TypeVar("T")
Sku = NewType("Sku", str)
Json = dict[str, Any]
MaybeInt = int | None
type Pair[T] = tuple[T, T]
__all__ = ["fetch"]

@app.route("/x", methods=["GET"])
async def fetch[T](a, *, b: dict = {"x": ")"}) -> "list[int]":
    s = f"{a["k"]!r:>{w}} {{ {'#'} \N{EM DASH}" + rf'\{a}' + f'''{
 a # it's
 }'''
    x = [
1, 2]
    return lambda: (yield)

if __name__ == "__main__":
    line = {"sku": Sku("TEA"), "price": D("1.10") * 3}
    match line:
        case {"sku": sku} if (n := 3):
            print(sku)
        case _: pass
    print("Line:", line)
    print(json.dumps(line, indent=2))
    asyncio.run(fetch(1))
`,
      json: '{"sku":"TEA","price":3.30}',
    },
    {
      name: 'keys several values',
      input: 'a, *b = 1, 2, 3\nmatch = c = [a]',
      json: '{"a":1,"b":[2,3],"match":[1],"c":[1]}',
    },
    { name: 'keys bare instances', input: 'A(x=1)\nA(x=2)\n[3]', json: '{"A":{"x":1},"A_2":{"x":2},"_1":[3]}' },
    { name: 'reads a printed value', input: "print('Start')\npprint({'a': 1}, width=9)", json: '{"a":1}' },
    { name: 'shares a changed list', input: "a = []\nb = {'a': a}\na.append(1)\ndel a", json: '{"a":[1]}' },
    {
      name: 'keeps the keys of a copy apart',
      input: "a = dict(x=1)\nb = a.copy()\na['y'] = 2",
      has: ['"b": { "x": 1 }'],
    },
    { name: 'reads attributes of an unknown object', input: 'self.a = [1]\nself.a += [2]', json: '[1,2]' },
    {
      name: 'tells what it did not run',
      input: 'apps = [1]\nfor i in x:\n  apps.append(i)\nif os.name == "nt":\n  apps += [2]\napps.rotate()',
      json: '[1]',
      warnings: [/^2:1 this for block .* apps/, /^4:1 this condition .* apps/, /^6:1 apps.rotate/],
    },
    { name: 'tells of an unknown spread', input: "{**base, 'a': 1}", json: '{"a":1}', warnings: [/^1:2 .*left out/] },
    {
      name: 'takes defaults for the environment',
      input: "[os.getenv('A', 'b')]",
      json: '["b"]',
      warnings: [/environ/],
    },
    {
      name: 'knows nothing of an imported class',
      input: 'from a import B\nb = B()',
      json: 'null',
      warnings: [/not run/],
    },
  ]);
});

describe('reading Python classes', () => {
  const pot = '@dataclass\nclass Pot:\n  sku: str\n  litres: int = 1\n';
  const shop = 'class Shop(BaseModel):\n  shop_id: int = Field(alias="shopId")\n  city: Optional[str]\n';

  testConversions('python-to-json', [
    {
      name: 'dataclasses',
      input: `@dataclass
class Base:
    id: int
    kind: ClassVar[str] = "x"
    _: KW_ONLY
    note: str | None = None
@dataclasses.dataclass(frozen=True)
class Order(Base):
    seed: InitVar[int] = 0
    tags: list[str] = field(default_factory=list)
print(asdict(Order(*[7, 1], **{"note": "a"})))`,
      json: '{"id":7,"note":"a","tags":[]}',
    },
    {
      name: 'attrs, TypedDict and named tuples',
      input: `@attr.s
class A:
    x = attr.ib()
    y = attr.ib(default=attr.Factory(list))
@define
class B:
    _z: int
class C(TypedDict, total=False):
    t: str
class D(NamedTuple):
    u: int
E = namedtuple("E", "v w", defaults=[0])
[A(1), B(z=2), C(t="x"), D(3)._replace(u=4), E(5)]`,
      json: '[{"x":1,"y":[]},{"_z":2},{"t":"x"},{"u":4},{"v":5,"w":0}]',
    },
    {
      name: 'plain classes',
      input: `class Item:
    def __init__(self, sku, count=1):
        self.sku = sku
        self.count = count
class Pot(Item):
    def __init__(self, sku, *, lids=None):
        super().__init__(sku)
        self.lids = lids or []
print(Pot("P").__dict__)`,
      json: '{"sku":"P","count":1,"lids":[]}',
    },
    {
      name: 'enums',
      input: 'class A(str, Enum):\n  X = auto()\nB = Enum("B", "P Q")\n[A.X, B(2), B["P"].name, {B.Q: B.Q.value}]',
      json: '["1",2,"P",{"2":2}]',
    },
    {
      name: "Pydantic 1's Config",
      input: `class Shop(BaseModel):
    shop_name: str
    post_code = "0150"
    class Config:
        alias_generator = lambda name: name.upper()
        fields = {"post_code": "zip"}
        extra = Extra.allow
Shop.parse_obj({"SHOP_NAME": "a", "more": 1})`,
      json: '{"SHOP_NAME":"a","zip":"0150","more":1}',
    },
    { name: 'a dump, by field name', input: `${shop}Shop(shopId=1).dict()`, json: '{"shop_id":1,"city":null}' },
    {
      name: 'a printed dump with options',
      input: `${shop}shop = Shop(shopId=1)\nprint(shop.model_dump_json(by_alias=True, exclude_none=True))`,
      json: '{"shopId":1}',
    },
    { name: 'an extra field', input: `${shop}Shop(shopId=1, x=2)`, lacks: ['"x"'], warnings: [/^4:1 .*"x".*left out/] },
    { name: 'a value of the wrong type', input: `${shop}Shop(shopId='a')`, has: ['"a"'], warnings: [/would refuse/] },
    {
      name: 'a method that is not run',
      input: `${pot}  def __post_init__(self): self.litres = 2\nPot('a')`,
      json: '{"sku":"a","litres":1}',
      warnings: [/^5:7 Pot.__post_init__\(\) is not run/],
    },
    { name: 'a missing argument', input: `${pot}Pot()`, errors: [/^5:1 Pot needs a value for "sku"/] },
    { name: 'too many arguments', input: `${pot}Pot('a', 1, 2)`, errors: [/^5:1 Pot takes 2/] },
    { name: 'an unknown argument', input: `${pot}Pot('a', x=1)`, errors: [/^5:1 Pot has no field "x"/] },
    {
      name: 'a mistake made on purpose',
      input: `${pot}try:\n  Pot()\nexcept TypeError as error:\n  print(error)\nPot('a')`,
      json: '{"sku":"a","litres":1}',
      warnings: [/^6:3 .*try block/],
    },
    {
      name: 'a template',
      input: `LONGEST = 9
class Size(Enum):
    S = "s"
class Jar(BaseModel):
    id: UUID = Field(default_factory=uuid4)
    name: str = Field(max_length=LONGEST)
    lid: "Lid"
    size: Size
    kind: Literal["a", "b"]
    jars: List["Jar"]
    spare: Optional["Lid"]
    notes: dict[str, int]
class Lid(BaseModel):
    width: float
    fits: bool`,
      json: '{"id":"","name":"","lid":{"width":0.0,"fits":false},"size":"s","kind":"a","jars":[],"spare":null,"notes":{}}',
      infos: [/^4:7 .*template/],
    },
    { name: 'several templates', input: pot + shop, has: ['"Pot": { "sku": "",', '"Shop": { "shopId": 0,'] },
  ]);
});

describe('Python to XML', () => {
  testConversions('python-to-xml', [
    {
      name: 'names elements after classes, and marks tuples',
      input: "Order(lines=[Line(sku='a<b')], size=(1, 2))",
      has: ['<Order> <lines> <Line> <sku>a&lt;b</sku> </Line> </lines>', '<tuple> <_0>1</_0> <_1>2</_1> </tuple>'],
    },
  ]);
});
