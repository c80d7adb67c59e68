/**
 * @typedef {object} Line
 * @property {string} item
 * @property {number} price in cents
 */

/**
 * What an order costs.
 * @param {Line[]} lines
 * @param {number} [discount] from 0 to 1
 */
export function total(lines, discount = 0) {
  return lines.reduce((sum, line) => sum + line.prise, 0) * (1 - discount);
}

total([{ item: "oak", price: "12.50" }]);
