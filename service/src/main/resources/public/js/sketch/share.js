// @ts-check
// Share links are a stored format, which docs/playground.md defines. Links of every version must keep opening.
/** @import { Sketch } from "../model.js" */
import { toSketch } from "./sketch.js";

const VERSION = "1";
const LINK = /^#v(\d+)\.(.*)$/;
const MAX_BYTES = 4 * 1024 * 1024;

/** @param {string} fragment */
export function isShareFragment(fragment) {
  return LINK.test(fragment);
}

/** @param {Sketch} sketch */
export async function toFragment(sketch) {
  const packed = new Blob([JSON.stringify(sketch)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/**
 * Rejects with an error that says what is wrong with the link.
 *
 * @param {string} fragment
 */
export async function fromFragment(fragment) {
  const [, version, data] = LINK.exec(fragment) ?? [];
  if (version !== VERSION) throw new Error(`it has version ${version}, and this playground reads version ${VERSION}`);
  const content = await unpack(data)
    .then(JSON.parse)
    .catch((error) => {
      throw error instanceof RangeError ? error : new Error("it is cut short or damaged");
    });
  return toSketch(content);
}

/** @param {string} data */
async function unpack(data) {
  const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (unit) => unit.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > MAX_BYTES) throw new RangeError(`it unpacks to more than ${MAX_BYTES >> 20} MiB`);
    chunks.push(read.value);
  }
  return new Blob(chunks).text();
}
