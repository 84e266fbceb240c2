// The line under the studio's hall: how it stands, or what is being calculated, and the one thing to do next.
import { add } from "../_frontends/dom.js";

export class StudioStatus {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.box = add(root, "div", { className: "studio-status" });
    this.words = add(this.box, "p", { role: "status" });
    this.button = add(this.box, "button", { type: "button" });
    this.bar = add(this.box, "progress", { ariaLabel: "Progress", hidden: true });
    this.remark = add(root, "p", { className: "studio-note", role: "status" });
    this.remark.onclick = () => this.note("");
  }

  /** @param {"busy" | "fails" | "passes"} state @param {string} words @param {string} offer @param {() => void} action */
  say(state, words, offer, action) {
    this.box.dataset.state = state;
    if (this.words.textContent !== words) this.words.textContent = words;
    Object.assign(this.button, { textContent: offer, hidden: !offer, onclick: action });
    this.bar.hidden = true;
  }

  /** @param {string} doing @param {number} share @param {() => void} stop */
  progress(doing, share, stop) {
    this.say("busy", `${doing}…`, "Stop", stop);
    Object.assign(this.bar, { hidden: false, value: share });
  }

  /** What has just happened. @param {string} words */
  note(words, isBad = false) {
    this.remark.textContent = words;
    this.remark.classList.toggle("studio-wrong", isBad);
    if (isBad) this.remark.scrollIntoView({ block: "nearest" });
  }
}
