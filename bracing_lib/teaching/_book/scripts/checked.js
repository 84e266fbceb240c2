// Fetching a file whose hash is known, for both workers.

const STALL = 15_000; // ms with no byte, after which the network counts as lost

/** @type {Record<string, string>} */
const FILE_TYPES = {
  html: "text/html; charset=utf-8",
  css: "text/css; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  mjs: "text/javascript; charset=utf-8",
  json: "application/json",
  wasm: "application/wasm",
  svg: "image/svg+xml",
  woff: "font/woff",
  png: "image/png",
  gif: "image/gif",
};

/** With the type that its name says, whatever the server said. @param {string} path @param {BodyInit | null} body */
export function typedResponse(path, body) {
  const type = FILE_TYPES[path.split(".").pop() ?? ""] ?? "application/octet-stream";
  return new Response(body, { headers: { "Content-Type": type } });
}

/** @param {ArrayBuffer} content @param {string} hash the start of its SHA-256 */
export async function hasHash(content, hash) {
  const bytes = new Uint8Array(await crypto.subtle.digest("SHA-256", content));
  return [...bytes]
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("")
    .startsWith(hash);
}

/**
 * It fails if the bytes stop coming, which a lost network may never announce.
 * @param {string} address @param {RequestCache} cache @param {(count: number) => void} [onBytes]
 */
export async function wholeFile(address, cache, onBytes) {
  const stop = new AbortController();
  let timer = setTimeout(() => stop.abort(), STALL);
  try {
    const reply = await fetch(address, { cache, signal: stop.signal });
    if (reply.status !== 200 || !reply.body) throw new RangeError(`status ${reply.status}`);
    const reader = reply.body.getReader();
    const chunks = [];
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      clearTimeout(timer);
      timer = setTimeout(() => stop.abort(), STALL);
      chunks.push(next.value);
      onBytes?.(next.value.length);
    }
    return await new Response(new Blob(chunks)).arrayBuffer();
  } finally {
    clearTimeout(timer);
  }
}
