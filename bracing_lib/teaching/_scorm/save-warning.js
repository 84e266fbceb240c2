// Tells a student that the course site may not have their answers, and what to do.
import { add, one } from "../../views/_frontends/dom.js";

const CAUSES = {
  failed: "Your answers are not saved: the course site did not take them.",
  loggedOut: "Your answers are not saved: your login has expired. Log in, and open the lesson again.",
  notStarted:
    "Answers that you give here are not saved: the course site did not start the lesson. Open it again from the course.",
};

export class SaveWarning {
  /** @param {() => void} tryAgain */
  constructor(tryAgain) {
    this.bar = add(one("main"), "p", { className: "not-saved", hidden: true });
    this.bar.setAttribute("role", "alert");
    this.words = add(this.bar, "span");
    this.button = add(this.bar, "button", { type: "button", textContent: "Try again", onclick: tryAgain });
  }

  /** @param {keyof CAUSES} cause @param {boolean} hasCopy whether this browser has the answers */
  show(cause, hasCopy) {
    const comfort = hasCopy
      ? "This browser keeps them, and sends them when you next open the lesson in it."
      : "";
    this.words.textContent = `${CAUSES[cause]} ${comfort} `;
    this.button.hidden = cause !== "failed";
    this.bar.hidden = false;
  }

  hide() {
    this.bar.hidden = true;
  }
}
