// Going from page to page without unloading, so that Python stays alive. From a file, links work as usual.
import { one } from "../../../views/_frontends/dom.js";
import { dataOf, isServed, root, version } from "./site.js";

const withoutHash = () => location.href.split("#")[0];

/** Adds to what the history knows of this visit. @param {object} more @param {string} [address] */
export function remember(more, address) {
  try {
    history.replaceState({ ...history.state, ...more }, "", address);
  } catch {
    // Some browsers limit how often an address may change.
  }
}

/** To where the student was, or else to what the address names. */
function findPlace() {
  if (typeof history.state?.y === "number") return scrollTo(0, history.state.y);
  const named = location.hash.slice(1).split("?")[0];
  const target = [...document.querySelectorAll("[id]")].find(
    ({ id }) => named === id || named === encodeURI(id),
  );
  if (!target) return scrollTo(0, 0);
  (target.closest(".waiting") ? target.closest("section") : target)?.scrollIntoView();
}

/** @param {MouseEvent} event @returns {string | null} the other page of the book that a plain click asks for */
function pageAskedFor(event) {
  const link = /** @type {Element} */ (event.target).closest("a");
  if (!link || link.download || link.target || event.defaultPrevented) return null;
  if (event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return null;
  const [address] = link.href.split("#");
  const isOurs = address.startsWith(root) && !address.startsWith(`${root}lite/`);
  return isOurs && link.pathname.endsWith(".html") && address !== withoutHash() ? link.href : null;
}

/** @param {string} address @returns {Promise<Document | null>} null, unless it is a whole page of this build */
async function fetchPage(address) {
  try {
    const reply = await fetch(address, { cache: "no-cache", signal: AbortSignal.timeout(15_000) });
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    return reply.ok && dataOf(page.body)?.version === version ? page : null;
  } catch {
    return null;
  }
}

export class Navigation {
  shown = withoutHash();
  awake = new AbortController();
  asked = 0;
  timer = 0;

  /** @param {(signal: AbortSignal) => void} wake gets a signal that tells when its page has gone */
  constructor(wake) {
    this.wake = wake;
    history.scrollRestoration = "manual";
    addEventListener("popstate", () => this.onHistory());
    addEventListener("scroll", () => this.onScroll(), { passive: true });
    addEventListener("click", (event) => this.onClick(event));
    this.arrive();
  }

  arrive() {
    const { signal } = this.awake;
    this.wake(signal);
    findPlace();
    // Fonts move the text, so the place is found again, unless the student has moved on.
    let hasMoved = false;
    for (const kind of ["wheel", "pointerdown", "keydown", "focusin"])
      addEventListener(kind, () => (hasMoved = true), { signal, once: true, passive: true });
    const { state } = history;
    if (location.hash || state?.y)
      document.fonts.ready.then(() => {
        if (hasMoved || signal.aborted) return;
        remember({ y: state?.y });
        findPlace();
      });
  }

  onScroll() {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.shown === withoutHash() && remember({ y: scrollY }), 200);
  }

  /** @param {MouseEvent} event */
  onClick(event) {
    if (!(event.target instanceof Element) || !event.target.closest("a")) return;
    remember({ y: scrollY });
    const address = isServed && pageAskedFor(event);
    if (!address) return;
    event.preventDefault();
    this.go(address, true);
  }

  onHistory() {
    clearTimeout(this.timer);
    if (this.shown !== withoutHash()) return this.go(location.href, false);
    this.asked += 1; // any page that is on its way is no longer wanted
    document.body.classList.remove("leaving");
    return findPlace();
  }

  /** @param {string} address @param {boolean} isNew not yet in the history */
  async go(address, isNew) {
    const turn = ++this.asked;
    document.body.classList.add("leaving");
    const page = await fetchPage(address);
    if (turn !== this.asked) return;
    document.body.classList.remove("leaving");
    if (!page) return isNew ? location.assign(address) : location.reload();
    this.awake.abort();
    this.awake = new AbortController();
    if (isNew) history.pushState(null, "", address);
    this.shown = withoutHash();
    document.title = page.title;
    document.documentElement.dataset.edition = page.documentElement.dataset.edition;
    document.body.replaceWith(page.body);
    one("main").focus({ preventScroll: true });
    this.arrive();
  }
}
