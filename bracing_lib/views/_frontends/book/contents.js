// A lesson's contents: which section is being read, here and for "continue" on the first page.
import { all, one } from "../dom.js";
import { thisPage } from "./site.js";
import { Work } from "./work.js";

export const lastPlace = new Work("place");

/** @param {HTMLElement} contents @param {AbortSignal} signal */
export function wakeContents(contents, signal) {
  const fold = one("details", contents);
  const links = /** @type {HTMLAnchorElement[]} */ (all("a", contents));
  const targets = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))));
  const isBeside = matchMedia("(min-width: 1100px)");
  const { page } = thisPage();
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
    const section = links[here].textContent;
    one(".contents-here", contents).textContent = section;
    lastPlace.keep({ page, anchor: links[here].hash, section });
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
