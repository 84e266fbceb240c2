// An explorer in a lecture. Its type is large, so its controls come a few at a time.
import { add, all, one } from "../../views/_frontends/dom.js";
import { PageExplorer } from "../_book/scripts/explorer.js";

const CONTROLS_IN_VIEW = 3;

/** @param {HTMLElement} strip @param {HTMLElement[]} items */
function showInTurns(strip, items) {
  const turns = Math.ceil(items.length / CONTROLS_IN_VIEW);
  const more = add(strip, "button", { type: "button", className: "lecture-more", hidden: turns < 2 });
  const show = (/** @type {number} */ turn) => {
    items.forEach((item, i) => (item.hidden = Math.floor(i / CONTROLS_IN_VIEW) !== turn));
    more.textContent = `More ${turn + 1}/${turns}`;
    more.onclick = () => show((turn + 1) % turns);
  };
  show(0);
}

/** @param {HTMLElement} holder @param {import("./lecture.js").LectureRoom} room @param {AbortSignal} signal */
export function explorerOnScreen(holder, { python, hasFrames }, signal) {
  const forgetful = /** @type {any} */ ({ kept: {}, keep: () => true }); // a lecture leaves no answers behind
  const explorer = new PageExplorer(holder, python, forgetful, signal);
  if (!hasFrames) Object.assign(explorer.about, { needsPython: true, name: holder.id });
  const strip = one(".bracing-controls", holder);
  strip.append(...all("details button", holder));
  const items = /** @type {HTMLElement[]} */ ([...strip.children]);
  if (explorer.about.start.plan) {
    // Two drawings do not fit side by side.
    const swap = add(explorer.inView, "button", {
      type: "button",
      className: "lecture-swap",
      textContent: "Chart",
    });
    swap.onclick = () =>
      (swap.textContent = holder.classList.toggle("lecture-charted") ? "Drawing" : "Chart");
  }
  showInTurns(strip, items);
  explorer.start();
  return explorer;
}
