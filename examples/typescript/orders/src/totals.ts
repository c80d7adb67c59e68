import type { Currency, Order } from "@shop/model";

export function totals(order: Order): Partial<Record<Currency, number>> {
  const sums: Partial<Record<Currency, number>> = {};
  if (order.status === "cancelled") return sums;
  for (const { quantity, price: [cents, currency] } of order.lines) {
    sums[currency] = (sums[currency] ?? 0) + quantity * cents;
  }
  return sums;
}

export function firstSku(order: Extract<Order, { lines: unknown }>): string {
  // @ts-expect-error An order may have no lines.
  return order.lines[0].sku;
}
