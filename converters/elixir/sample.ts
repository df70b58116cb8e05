export const elixirSample = `defmodule Shop.Line do
  @enforce_keys [:sku]
  defstruct [:sku, :price, quantity: 1]
end

defmodule Shop.Order do
  defstruct [:id, :placed_at, :note, state: :open, lines: [], shipping: [carrier: :post]]

  def total(order), do: order.lines |> Enum.map(& &1.price) |> Enum.reduce(&Decimal.add/2)
end

alias Shop.{Line, Order}

tea = %Line{sku: "TEA-250", price: Decimal.new("8.75")}

%Order{
  id: 9_007_199_254_740_993,
  state: :paid,
  placed_at: ~U[2025-03-14 09:26:53Z],
  lines: [%{tea | quantity: 2}, %Line{sku: "POT-1L", price: Decimal.new("25.00")}],
  note: "Wrap the #{tea.sku} as a gift"
}
`;
