// Valid schemas that between them use the whole language, one statement a line. To compile many copies together, each
// gets its own package in place of `copy`, and its own option numbers in place of 500xx.

const proto3 = `syntax = "proto3";
package shop.copy;
import "google/protobuf/timestamp.proto";
import public "google/protobuf/wrappers.proto";
import "google/protobuf/empty.proto";
option java_package = "com." 'shop';
option optimize_for = CODE_SIZE;
message Order {
  string id = 1 [json_name = "key"];
  repeated Item items = 2;
  map<string, Item> by_sku = 3;
  optional int64 total = 4 [jstype = JS_STRING, deprecated = true];
  .google.protobuf.Timestamp placed_at = 0x10;
  google.protobuf.StringValue note = 021;
  repeated Status history = 18999 [packed = false];
  reserved 5, 7 to 9, 20000 to max;
  reserved "coupon", "byName";
  oneof payment {
    string card = 10;
    Order.Item voucher = 11 [lazy = true];
  }
  message Item {
    bytes sku = 1;
    repeated sint32 sizes = 2 [packed = true];
    copy.Status status = 3;
    enum Unit {
      UNIT_PIECE = 0;
      UNIT_KILO = 1;
    }
    map<int32, Unit> units = 4;
  }
}
enum Status {
  option allow_alias = true;
  STATUS_UNSPECIFIED = 0;
  STATUS_SENT = 1;
  SHIPPED = 1 [deprecated = true];
  LOST = -1;
  reserved 2, 10 to 12;
  reserved "HELD";
}
service Orders {
  option deprecated = false;
  rpc Place(Order) returns (google.protobuf.Empty);
  rpc Watch(stream Order.Item) returns (stream shop.copy.Order) {
    option idempotency_level = NO_SIDE_EFFECTS;
  }
}`;

const proto2 = String.raw`syntax = "proto2";
package shop.copy;
import weak "google/protobuf/any.proto";
message Crate {
  required uint32 id = 1 [default = 4294967295];
  optional string label = 2 [default = "a\n\x41\101\u00e9", ctype = CORD];
  optional double weight = 3 [default = -inf];
  optional float ratio = 4 [default = 1.5e-3];
  optional bool sealed = 5 [default = true];
  optional Wood wood = 6 [default = OAK];
  repeated fixed64 marks = 7 [packed = true];
  map<bool, google.protobuf.Any> extras = 8;
  repeated group Slat = 9 {
    optional int32 length = 1 [default = -2147483648];
  }
  oneof cover {
    group Lid = 10 {
    }
    sfixed32 net = 11;
  }
  extensions 100 to 199, 300;
  extensions 1000 to max;
  reserved 12 to 15;
  enum Wood {
    PINE = 1;
    OAK = 2;
  }
}
extend Crate {
  optional int32 shelf = 100;
  repeated Crate.Wood trims = 300;
}
message Pallet {
  extend Crate {
    optional Pallet pallet = 1000;
  }
  extensions 5 to 6 [declaration = { number: 5, full_name: ".shop.copy.tag", type: "string" }, declaration = { number: 6 reserved: true }];
}
extend Pallet {
  optional string tag = 5;
}
message Bag {
  option message_set_wire_format = true;
  extensions 4 to max;
}
extend Bag {
  optional Crate crate = 1000000000;
}`;

const options = `syntax = "proto2";
package shop.copy;
import "google/protobuf/descriptor.proto";
import "google/protobuf/any.proto";
option (rule) = { name: "file" limits { low: 1 high: 0xF } tags: ["a", "b"] };
option (rule).level = HIGH;
option (shop.copy.counts) = 1;
option (counts) = 2;
message Rule {
  optional string name = 1;
  optional Limits limits = 2;
  repeated string tags = 3;
  optional Level level = 4;
  repeated Rule children = 5;
  map<string, int32> weights = 6;
  optional google.protobuf.Any detail = 7;
  oneof test {
    bool always = 8;
    double above = 9;
  }
  extensions 100 to 110;
}
message Limits {
  required int32 low = 1;
  optional uint64 high = 2;
}
enum Level {
  option (code) = -5;
  LOW = 0 [(title) = "low"];
  HIGH = 1;
}
extend Rule {
  optional bool strict = 100;
}
extend google.protobuf.FileOptions {
  optional Rule rule = 50001;
  repeated int32 counts = 50002 [retention = RETENTION_SOURCE];
}
extend google.protobuf.FieldOptions {
  optional Rule check = 50003 [targets = TARGET_TYPE_FIELD];
}
extend google.protobuf.EnumOptions {
  optional sint32 code = 50004;
}
extend google.protobuf.EnumValueOptions {
  optional bytes title = 50005;
}
extend google.protobuf.MethodOptions {
  repeated Rule guards = 50006;
}
message Shelf {
  optional int32 width = 1 [(check).limits.low = 1, (check).(strict) = true, (check).above = 2.5];
  optional int32 depth = 2 [(check) = { children: [{ always: t }, < level: LOW >]; [shop.copy.strict]: false }];
  optional int32 height = 3 [(check) = { weights { key: "a", value: 1 } above: -inf }];
  optional int32 load = 4 [(check).detail = { [type.googleapis.com/shop.copy.Limits] { low: 3 } }];
}
service Shelves {
  rpc Fill(Shelf) returns (Shelf) {
    option (guards) = { name: "open" };
  }
}`;

const edition2023 = `edition = "2023";
package shop.copy;
import "google/protobuf/cpp_features.proto";
option features = { json_format: ALLOW };
option features.field_presence = IMPLICIT;
message Parcel {
  int32 id = 1 [features.field_presence = LEGACY_REQUIRED];
  string city = 2 [features.utf8_validation = NONE, features.(pb.cpp).string_type = VIEW];
  repeated int32 stops = 3 [features.repeated_field_encoding = EXPANDED];
  repeated bool scans = 4 [features = { repeated_field_encoding: PACKED }];
  Parcel inner = 5 [features.message_encoding = DELIMITED];
  Size size = 6 [features.field_presence = EXPLICIT, default = LARGE];
  map<string, Speed> legs = 7;
  Speed speed = 8;
  oneof place {
    Size locker = 9;
    bytes door = 10 [ctype = CORD];
  }
  reserved old_id, weight;
  extensions 100 to 200;
  message Label {
    option features.json_format = LEGACY_BEST_EFFORT;
    string post_code = 1;
    string town = 2;
  }
}
enum Size {
  option features.enum_type = CLOSED;
  SMALL = 1;
  LARGE = 2;
}
enum Speed {
  SPEED_UNSPECIFIED = 0;
  SPEED_FAST = 1;
}
extend Parcel {
  Size outer = 100;
}`;

const edition2024 = `edition = "2024";
package shop.copy;
import "google/protobuf/duration.proto";
import option "google/protobuf/java_features.proto";
option features.default_symbol_visibility = STRICT;
option go_package = "shop";
export message Route {
  option features.(pb.java).nest_in_file_class = YES;
  google.protobuf.Duration drive_time = 1;
  repeated Stop stops = 2;
  Colors.Color color = 3 [default = COLOR_RED];
  local message Stop {
    option features.enforce_naming_style = STYLE_LEGACY;
    string townName = 1;
  }
  oneof end_point {
    string depot = 4;
  }
}
local message Colors {
  export enum Color {
    COLOR_UNSPECIFIED = 0;
    COLOR_RED = 1;
  }
  reserved 1 to max;
}
service Routes {
  rpc PlanRoute(Route) returns (Route);
}`;

export const validSchemas = [proto3, proto2, options, edition2023, edition2024];
