// Tenon says why a type does not fit. It checks as you type.

interface Line { sku: string; price: number }
interface Order { id: number; lines: Line[] }

function total(order: Order): number {
  return order.lines.reduce((sum, line) => sum + line.price, 0);
}

interface Quote { sku: string; price: number | null }
interface Draft { id: number; lines: Quote[] }

function preview(draft: Draft): string {
  return `Total: ${total(draft)}`;
}

const oak: Line = { sku: "oak-board", price: 12.5 };
console.log(oak.prise);
