// The service worker. It keeps only files that are whole and of its own build, and a new build takes over
// only when it holds all that the old one held. The build writes `self.edition` above this script.
import { hasHash, typedResponse, wholeFile } from "./checked.js";

/** @type {any} */
const scope = self;
/** @type {{version: string, hashes: Record<string, string>, groups: Record<string, string[]>}} */
const edition = scope.edition;
const HOME = scope.registration.scope;
const SHELF = `bracing/2 ${HOME}`;
const FIRST_SHELF = `bracing ${HOME}`; // of books that kept files unchecked
const PATIENCE = 4000; // ms to wait for a page that is kept already

const NOT_KEPT = `<!DOCTYPE html><html lang="en"><meta name="viewport" content="width=device-width"><title>No network</title>
<body style="font:18px/1.5 sans-serif;max-width:32em;margin:3em auto;padding:1em"><main><h1>No network</h1>
<p>This page has not been kept on this device. It will open when the network is back.</p>
<p><a href="">Try again</a>, or go to <a href="${HOME}index.html">the lessons</a>.</p></main>
<script>addEventListener("online", () => location.reload())</script>`;

/** What a file is called in every build. @param {string} path */
const nameOf = (path) => path.replace(/^(static|frames|python)\/[0-9a-f]{10}\//, "$1/");
/** So a file that a new build has not changed is not fetched again. @param {string} path */
const keyOf = (path) => `${HOME}${nameOf(path)}?${edition.hashes[path]}`;
/** @param {string} address */
const pathOf = (address) => address.split(/[?#]/)[0].slice(HOME.length) || "index.html";

/** @param {string} path */
function keptCopy(path) {
  return caches.match(keyOf(path), { cacheName: SHELF }).catch(() => undefined);
}

/** A host may add to a page, so a page is known by its mark and its end. @param {string} path @param {ArrayBuffer} content */
async function isRight(path, content) {
  if (!path.endsWith(".html")) return hasHash(content, edition.hashes[path]);
  const text = new TextDecoder().decode(content);
  return text.includes(`data-edition="${edition.version} ${path}"`) && text.includes("</html>");
}

/** @param {string} path @param {ArrayBuffer} content @returns {Promise<boolean>} whether it was kept */
async function keepIfRight(path, content) {
  if (!(await isRight(path, content))) return false;
  try {
    await (await caches.open(SHELF)).put(keyOf(path), typedResponse(path, content));
    return true;
  } catch {
    return false; // storage may be full
  }
}

/** The browser's own cache may hold a bad copy, so the second try goes past it. @param {string} path */
async function fetchAndKeep(path) {
  const first = await wholeFile(HOME + path, "default").catch(() => null);
  if (first && (await keepIfRight(path, first))) return { content: first, isKept: true };
  const content = await wholeFile(HOME + path, "reload");
  return { content, isKept: await keepIfRight(path, content) };
}

/** @param {string[]} groups */
async function keepAll(groups) {
  for (const path of groups.flatMap((group) => edition.groups[group] ?? []))
    if (!(await keptCopy(path)) && !(await fetchAndKeep(path)).isKept)
      throw new Error(`${path} was not kept`);
}

/** From the network if it can be, so that a new build is seen at once. @param {string} path @param {Request} request */
async function answerPage(path, request) {
  const kept = await keptCopy(path);
  try {
    const signal = kept && AbortSignal.timeout(PATIENCE);
    const fresh = await fetch(request.url, { cache: "no-cache", redirect: request.redirect, signal });
    if (fresh.type === "opaqueredirect") return fresh;
    const content = await fresh.clone().arrayBuffer();
    if (fresh.ok && (await keepIfRight(path, content))) return fresh;
    const isOfAnotherBuild = /data-edition="[^]*<\/html>/.test(new TextDecoder().decode(content));
    return (fresh.ok && isOfAnotherBuild) || !kept ? fresh : kept;
  } catch {
    return kept ?? new Response(NOT_KEPT, { status: 503, headers: { "Content-Type": "text/html" } });
  }
}

/** Python's large files pass on as they come, so that the page can show how far they are. @param {string} path @param {any} event */
async function passOn(path, event) {
  const fresh = await fetch(HOME + path, { cache: event.request.cache, signal: event.request.signal });
  if (fresh.status !== 200) return fresh;
  const copy = fresh.clone().arrayBuffer();
  event.waitUntil(copy.then((content) => keepIfRight(path, content)).catch(() => {}));
  return typedResponse(path, fresh.body);
}

/** @param {string} path @param {any} event */
async function answerWith(path, event) {
  if (path.endsWith(".html")) return answerPage(path, event.request);
  const kept = await keptCopy(path);
  if (kept) return kept;
  if (path.startsWith("python/")) return passOn(path, event);
  const fresh = await fetchAndKeep(path).catch(() => null);
  return fresh ? typedResponse(path, fresh.content) : Response.error();
}

/** The groups that an earlier build had begun to keep. */
async function groupsHeld() {
  const held = new Set();
  for (const shelf of [SHELF, FIRST_SHELF])
    if (await caches.has(shelf))
      for (const { url } of await (await caches.open(shelf)).keys()) held.add(nameOf(pathOf(url)));
  return Object.keys(edition.groups).filter((group) => held.has(nameOf(edition.groups[group][0])));
}

async function removeOldFiles() {
  const [shelf, wanted] = [await caches.open(SHELF), new Set(Object.keys(edition.hashes).map(keyOf))];
  for (const request of await shelf.keys()) if (!wanted.has(request.url)) await shelf.delete(request);
  await caches.delete(FIRST_SHELF);
}

scope.addEventListener("install", (/** @type {any} */ event) => {
  const ready = groupsHeld().then((groups) => keepAll(groups.length ? ["shared", ...groups] : []));
  event.waitUntil(ready.then(() => scope.skipWaiting()));
});
scope.addEventListener("activate", (/** @type {any} */ event) => {
  event.waitUntil(removeOldFiles().then(() => scope.clients.claim()));
});
scope.addEventListener("fetch", (/** @type {any} */ event) => {
  const { url, method } = event.request;
  const path = pathOf(url);
  if (method === "GET" && url.startsWith(HOME) && Object.hasOwn(edition.hashes, path))
    event.respondWith(answerWith(path, event));
});
scope.addEventListener("message", (/** @type {any} */ event) => {
  const { claim, version, groups } = event.data ?? {};
  if (claim) return event.waitUntil(scope.clients.claim());
  const reply = (/** @type {boolean} */ isKept) => event.ports[0]?.postMessage(isKept);
  if (version !== edition.version) return reply(false);
  return event.waitUntil(
    keepAll(groups).then(
      () => reply(true),
      () => reply(false),
    ),
  );
});
