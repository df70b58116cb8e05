export const sqlSample = `CREATE TABLE shops (
  id   integer PRIMARY KEY,
  name text NOT NULL,
  city text NOT NULL
);
CREATE TABLE orders (
  id        bigint PRIMARY KEY,
  shop_id   integer NOT NULL REFERENCES shops,
  total     numeric(8, 2) NOT NULL,
  placed_at timestamp NOT NULL,
  note      text
);

INSERT INTO shops VALUES
  (1, 'Harbour Books', 'Bergen'),
  (2, 'Café Nord', 'Malmö');

INSERT INTO orders VALUES
  (9007199254740993, 1, 42.50, '2025-03-14 09:26', NULL),
  (9007199254740995, 2, 8.75, '2025-03-15 16:02', 'Gift');
`;
