// @ts-check
/** @import { Request } from "../model.js" */

/** What JSON leaves unescaped, but a terminal may act on or hide. */
const INVISIBLE = /[\u007f-\u009f\u200b-\u200f\u2028-\u202e\u2066-\u2069]/g;

/**
 * A command for a POSIX shell. Nothing is expanded in a quoted here-document, and no line of JSON can end it.
 *
 * @param {Request} request
 * @param {boolean} needsToken
 */
export function curlCommand({ route, body }, needsToken) {
  const { origin, pathname } = new URL(route, location.href);
  const address = `'${(origin + pathname).replaceAll("'", "%27")}'`;
  const authorization = needsToken ? ' -H "Authorization: Bearer $TENON_TOKEN"' : "";
  const json = JSON.stringify(body, null, 2).replace(INVISIBLE, escapeUnit);
  return `curl -sS ${address}${authorization} -H 'Content-Type: application/json' --data-binary @- <<'JSON'\n${json}\nJSON\n`;
}

/** @param {string} unit */
function escapeUnit(unit) {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
