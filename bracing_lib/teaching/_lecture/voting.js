// A chosen answer fills the screen as a letter and a colour, so that a class can vote with no server.
import { add } from "../../views/_frontends/dom.js";

/** @param {string} letter */
function holdUp(letter) {
  const card = add(document.body, "dialog", {
    className: `held-up vote-${letter}`,
    ariaLabel: `Your vote: ${letter}`,
  });
  const whole = add(card, "button", { type: "button", textContent: letter, onclick: () => card.close() });
  add(whole, "small", { textContent: "Tap to close" });
  card.onclose = () => card.remove();
  card.showModal();
}

/** @param {HTMLElement} question @param {number} chosen */
export function offerToHoldUp(question, chosen) {
  const letter = "ABCDE"[chosen];
  const button = add(question, "button", {
    type: "button",
    className: "hold-up",
    textContent: `Hold up ${letter} in class`,
    onclick: () => holdUp(letter),
  });
  question.after(button);
}
