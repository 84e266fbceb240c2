// A lesson on paper shows what is folded on the screen.
import { add, all } from "../../../views/_frontends/dom.js";

export function openFoldsToPrint() {
  /** @type {HTMLElement[]} */
  const opened = [];
  const open = () => {
    opened.push(...all("article details:not([open])"));
    for (const fold of opened) fold.setAttribute("open", "");
  };
  const close = () => opened.splice(0).forEach((fold) => fold.removeAttribute("open"));
  addEventListener("beforeprint", open);
  addEventListener("afterprint", close);
  matchMedia("print").addEventListener("change", ({ matches }) => (matches ? open() : close()));
}

/** @param {HTMLElement} sheet of formulas */
export function offerToPrint(sheet) {
  sheet.before(
    add(sheet, "button", { type: "button", textContent: "Print them on one page", onclick: () => print() }),
  );
}
