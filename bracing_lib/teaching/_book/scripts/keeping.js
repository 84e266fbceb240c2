// The page's side of the offline copy. It names groups of files, and offline.js fetches and checks them.
import { isServed, root, thisPage, version } from "./site.js";

export const canKeepOffline = isServed && Boolean(navigator.serviceWorker);

/** @type {Promise<ServiceWorkerRegistration | null> | undefined} */
let registered;

/** Resolves when the service worker is in charge, or when it seems that it will not be. */
export async function keeperStarted() {
  if (!canKeepOffline) return null;
  const { serviceWorker } = navigator;
  registered ??= serviceWorker.register(`${root}offline.js`).catch(() => null);
  const registration = await registered;
  if (!registration) registered = undefined;
  else if (!serviceWorker.controller) {
    registration.active?.postMessage({ claim: true }); // after a forced reload
    await new Promise((done) => {
      serviceWorker.addEventListener("controllerchange", done, { once: true });
      setTimeout(done, 3000);
    });
  }
  return registration;
}

/** @param {string[]} groups @returns {Promise<boolean>} whether all their files are now kept */
export async function keepGroups(groups) {
  const registration = await keeperStarted();
  const keeper = navigator.serviceWorker?.controller;
  if (!keeper) return false;
  const channel = new MessageChannel();
  const isKept = await new Promise((done) => {
    channel.port1.onmessage = ({ data }) => done(data);
    navigator.serviceWorker.addEventListener("controllerchange", () => done(false), { once: true });
    setTimeout(() => done(false), 300_000);
    keeper.postMessage({ version, groups }, [channel.port2]);
  });
  channel.port1.close();
  if (!isKept) registration?.update().catch(() => {}); // it may be of an older build
  return isKept;
}

/** @param {AbortSignal} signal */
export function keepThisPage(signal) {
  const { body } = document;
  const groups = ["shared", thisPage().page, "index.html"];
  const keep = async () => {
    if (body.dataset.offline === "ready") return;
    const isKept = await keepGroups(groups);
    if (body.dataset.offline !== "ready") body.dataset.offline = isKept ? "ready" : "no";
  };
  if (document.readyState === "complete") keep();
  else addEventListener("load", keep, { signal });
  addEventListener("online", keep, { signal });
  if (canKeepOffline) navigator.serviceWorker.addEventListener("controllerchange", keep, { signal });
}

/** @param {(share: number) => void} onProgress @returns {Promise<boolean>} whether it is all kept */
export async function keepWholeBook(onProgress) {
  try {
    /** @type {{groups: string[]}} */
    const { groups } = await (await fetch(`${root}edition.json`, { cache: "no-cache" })).json();
    for (const [done, group] of groups.entries()) {
      onProgress(done / groups.length);
      if (!(await keepGroups([group]))) return false;
    }
    return true;
  } catch {
    return false;
  }
}
