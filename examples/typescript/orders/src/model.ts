export type Currency = "EUR" | "USD";

export interface Line {
  sku: string;
  quantity: number;
  price: [cents: number, currency: Currency];
}

export type Order =
  | { status: "open"; lines: Line[] }
  | { status: "paid"; lines: readonly Line[]; paidAt: Date }
  | { status: "cancelled"; reason: string };
