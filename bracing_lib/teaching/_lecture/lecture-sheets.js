// What can be laid over a lecture: its overview, and a QR code for the class.
import { add, one } from "../../views/_frontends/dom.js";

/**
 * A row for each title, with a button for each of its steps.
 * @param {HTMLDialogElement} sheet @param {HTMLElement[]} slides @param {number} now @param {(step: number) => void} go
 */
export function showOverview(sheet, slides, now, go) {
  sheet.replaceChildren();
  sheet.ariaLabel = "Overview";
  sheet.onclick = () => sheet.close();
  const list = add(sheet, "ol", { className: "lecture-overview" });
  let last = "";
  slides.forEach((slide, step) => {
    const { innerHTML } = one("h1", slide);
    const follows = innerHTML === last || slide.dataset.kind === "solution";
    const row = follows ? list.lastChild : add(list, "li", { innerHTML: `<span>${innerHTML}</span>` });
    const button = add(row, "button", { type: "button", textContent: step + 1, onclick: () => go(step) });
    Object.assign(button, { autofocus: step === now }).setAttribute("aria-pressed", step === now);
    last = innerHTML;
  });
  sheet.showModal();
}

/** @param {HTMLDialogElement} sheet @param {string} link @param {import("../_book/scripts/python.js").Python} python */
export async function showQrCode(sheet, link, python) {
  sheet.replaceChildren();
  sheet.ariaLabel = "QR code";
  sheet.onclick = () => sheet.close();
  const holder = add(sheet, "div", { className: "bracing-code" });
  const picture = add(holder, "div", {
    textContent: link && python.canRun ? "The QR code is on its way." : "",
  });
  add(holder, "p", {
    textContent: link || "For a QR code, start again with --url and the address of your published book.",
  });
  sheet.showModal();
  if (link && python.canRun)
    picture.innerHTML = await python.ask({ link }).catch(() => "Python could not make the QR code.");
}
