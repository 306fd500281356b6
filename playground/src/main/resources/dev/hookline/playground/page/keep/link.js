// A share link's fragment is "v1." and then the snippet as JSON, deflated, in URL-safe Base64.

/** @import { Snippet } from "./format.js" */
import { checkVersion, snippetOf, Unreadable } from "./format.js";

const VERSION = 1;
/** A short link can inflate a thousandfold. */
const MAX_BYTES = 2_000_000;

/** @param {Snippet} snippet */
export async function toFragment(snippet) {
  const json = new Blob([JSON.stringify(snippetOf(snippet))]);
  const deflated = json.stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** @param {string} fragment with its `#` */
export async function fromFragment(fragment) {
  const [, version, payload = ""] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  checkVersion(Number(version), VERSION);
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  const deflated = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]);
  const reader = deflated.stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_BYTES) throw new Unreadable(`it holds more than ${MAX_BYTES} bytes`);
    chunks.push(next.value);
  }
  return snippetOf(JSON.parse(await new Blob(chunks).text()));
}
