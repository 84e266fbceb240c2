// A lesson's contents: which section is being read, here and for "continue" on the first page.
import { all, one } from "../../../views/_frontends/dom.js";
import { thisPage } from "./site.js";
import { Work } from "./work.js";

export const lastPlace = new Work("place");
const REREADING = 15_000; // ms in an earlier section, after which the student is not just passing through

/**
 * The place moves on at once, but back only to a section in which the student stays, and never to the top:
 * the way to the first page leads up through them all.
 * @param {HTMLAnchorElement[]} links @param {AbortSignal} signal @returns {(section: number) => void}
 */
function placeKeeper(links, signal) {
  const { page } = thisPage();
  const before = lastPlace.kept;
  let place = before.page === page ? links.findIndex((link) => link.hash === before.anchor) : -1;
  let timer = 0;
  const keep = (/** @type {number} */ section) => {
    place = section;
    lastPlace.keep({ page, anchor: links[section].hash, section: links[section].textContent });
  };
  signal.addEventListener("abort", () => clearTimeout(timer));
  return (section) => {
    clearTimeout(timer);
    if (section >= place) keep(section);
    else if (section > 0) timer = setTimeout(() => keep(section), REREADING);
  };
}

/** @param {HTMLElement} contents @param {AbortSignal} signal */
export function wakeContents(contents, signal) {
  const fold = one("details", contents);
  const links = /** @type {HTMLAnchorElement[]} */ (all("a", contents));
  const targets = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))));
  const isBeside = matchMedia("(min-width: 1100px)");
  const keepPlace = placeKeeper(links, signal);
  let current = -1;

  const follow = () => {
    const passed = targets.filter((target) => target && target.getBoundingClientRect().top < innerHeight / 3);
    const whole = document.documentElement.scrollHeight - innerHeight;
    contents.style.setProperty("--read", String(Math.min(scrollY / whole, 1)));
    const here = scrollY > whole - 2 ? links.length - 1 : Math.max(passed.length - 1, 0);
    if (here === current) return;
    current = here;
    links.forEach((link, i) => {
      if (i === here) link.setAttribute("aria-current", "location");
      else link.removeAttribute("aria-current");
    });
    one(".contents-here", contents).textContent = links[here].textContent;
    keepPlace(here);
  };
  const arrange = () => (fold.open = isBeside.matches);

  arrange();
  requestAnimationFrame(() => signal.aborted || follow());
  isBeside.addEventListener("change", arrange, { signal });
  addEventListener("scroll", follow, { signal, passive: true });
  for (const link of links) link.addEventListener("click", arrange);
  addEventListener("focusin", (event) => contents.contains(/** @type {Node} */ (event.target)) || arrange(), {
    signal,
  });
  contents.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    arrange();
    one("summary", fold).focus();
  });
}
