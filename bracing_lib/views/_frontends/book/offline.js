// The service worker. A page comes from the network if it can; every other file has its version in its address.
/** @type {any} */
const scope = self;
const SHELF = `bracing ${scope.registration.scope}`;

/** @param {Request} request */
async function answer(request) {
  const url = new URL(request.url);
  const shelf = await caches.open(SHELF);
  const isPage = /(\.html|\/)$/.test(url.pathname);
  const key = url.origin + url.pathname.replace(/\/$/, "/index.html") + (isPage ? "" : url.search);
  const kept = await shelf.match(key);
  if (kept && !isPage) return kept;
  try {
    const fresh = await (kept ? fetch(key, { signal: AbortSignal.timeout(4000) }) : fetch(request));
    if (fresh.redirected) return kept ?? fresh;
    if (fresh.status === 200) {
      const copy = fresh.clone();
      shelf
        .delete(key, { ignoreSearch: true })
        .then(() => shelf.put(key, copy))
        .catch(() => {}); // storage may be full
    }
    return fresh.ok || !kept ? fresh : kept;
  } catch (error) {
    if (kept) return kept;
    throw error;
  }
}

scope.addEventListener("install", () => scope.skipWaiting());
scope.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(scope.clients.claim()));
scope.addEventListener("fetch", (/** @type {any} */ event) => {
  const { url, method } = event.request;
  const home = scope.registration.scope;
  if (method === "GET" && url.startsWith(home) && !url.startsWith(`${home}lite/`))
    event.respondWith(answer(event.request));
});
