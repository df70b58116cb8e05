export const protoSample = `syntax = "proto3";
package shop.v1;
import "google/protobuf/timestamp.proto";

// What a customer has asked for.
message Order {
  string id = 1;
  Status status = 2;
  repeated Item items = 3;
  google.protobuf.Timestamp placed_at = 5;
  optional string note = 9; // For the driver.
  reserved 4;

  message Item {
    string sku = 1;
    uint32 quantity = 2;
  }
}

enum Status {
  STATUS_UNSPECIFIED = 0;
  STATUS_SHIPPED = 1;
}

message GetOrderRequest { string id = 1; }

service Orders {
  rpc GetOrder(GetOrderRequest) returns (Order);
  rpc PlaceOrder(Order) returns (Order);
}
`;
