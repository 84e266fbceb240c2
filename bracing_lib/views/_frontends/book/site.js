// What this page knows about its book, and what the browser keeps for the student.

/** @param {Element | null} holder @returns {any} the data that Python wrote into it */
export function dataOf(holder) {
  return JSON.parse(holder?.querySelector(":scope > script.data")?.textContent ?? "null");
}

/** @type {{root: string, version: string, python: {folder: string, packages: string[], sizes: Record<string, number>} | null}} */
export const site = dataOf(document.body);
export const root = new URL(site.root || ".", location.href).href;
const thisLesson = location.pathname.split("/").pop()?.slice(0, 2) ?? "";

/** @param {string} lesson @returns {Record<string, any>} */
export function keptFor(lesson = thisLesson) {
  try {
    return JSON.parse(localStorage.getItem(`bracing/1/${root}/${lesson}`) ?? "{}") ?? {};
  } catch {
    return {}; // a private window may forbid storage
  }
}

/** @param {string} name @param {any} value */
export function keep(name, value) {
  try {
    localStorage.setItem(`bracing/1/${root}/${thisLesson}`, JSON.stringify({ ...keptFor(), [name]: value }));
  } catch {
    // The page works without it.
  }
}

/** @param {Element} parent @param {string} tag @param {object} properties @returns {any} */
export function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

/** Starts the offline copy, and puts this page's files into it. @param {string[]} paths */
export async function keepOffline(paths) {
  if (!location.protocol.startsWith("http") || !navigator.serviceWorker) return;
  await navigator.serviceWorker.register(`${root}offline.js`);
  if (!navigator.serviceWorker.controller) {
    await new Promise((done) => {
      navigator.serviceWorker.oncontrollerchange = done;
      setTimeout(done, 3000);
    });
  }
  const versioned = ["static/book.js", "static/book.css", ...paths].map(
    (path) => `${root}${path}?${site.version}`,
  );
  for (const url of [location.href, `${root}index.html`, ...versioned]) await fetch(url);
}
