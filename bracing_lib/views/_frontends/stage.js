// What an explorer shows, in every front end: a scene, a picture, a sentence and its goals.
import { SceneView } from "../_scene/scene.js";

/**
 * @typedef {{picture: string, scene: import("../_scene/data.js").SceneData | null, plan: string,
 *   sentence: string, good: boolean, reached: boolean[], idle: string[], facts: Record<string, any>}} Shown
 * @typedef {{onPick?: (pick: [string, number]) => void, onGoal?: (goal: number) => void,
 *   onFollow?: (slider: string, value: number) => void}} StageHooks
 */

export class Stage {
  /** @param {HTMLElement} root @param {string[]} goals as HTML @param {StageHooks} hooks */
  constructor(root, goals, hooks) {
    root.insertAdjacentHTML(
      "beforeend",
      `<div class="bracing-stage"><div hidden></div><div class="bracing-plan" hidden></div>
      <div class="bracing-picture"></div></div><div class="bracing-sentence" role="status"></div>
      <ul class="bracing-goals">${goals.map((goal) => `<li>${goal}</li>`).join("")}</ul>`,
    );
    const find = (/** @type {string} */ selector) =>
      /** @type {HTMLElement} */ (root.querySelector(selector));
    this.holder = find(".bracing-stage > div");
    this.plan = find(".bracing-plan");
    this.picture = find(".bracing-picture");
    this.sentence = find(".bracing-sentence");
    this.goals = find(".bracing-goals");
    this.hooks = hooks;
    /** @type {SceneView | null} */
    this.scene = null;
    this.step = -1;
    /** @type {Shown | null} */
    this.shown = null;
    this.said = "";
  }

  /** @param {Shown} shown */
  show(shown) {
    this.shown = shown;
    this.picture.innerHTML = shown.picture;
    this.plan.innerHTML = shown.plan;
    this.plan.hidden = !shown.plan;
    this.say(shown, null);
    shown.reached.forEach((isReached, goal) => isReached && this.reach(goal));
    this.holder.hidden = !shown.scene;
    this.step = -1;
    if (!shown.scene) return;
    this.scene ??= new SceneView(this.holder, {
      onPick: this.hooks.onPick,
      onStep: (step) => this.showStep(step),
    });
    this.scene.show(shown.scene);
  }

  /** A goal stays ticked once it has been reached. @param {number} goal */
  reach(goal) {
    const item = this.goals.children[goal];
    if (!item || item.classList.contains("bracing-reached")) return;
    item.classList.add("bracing-reached");
    this.hooks.onGoal?.(goal);
  }

  /** @param {Shown} shown @param {string | null} meanwhile the words for a moment on the way to that result */
  say(shown, meanwhile) {
    const { sentence } = this;
    const words = `${shown.good} ${meanwhile ?? shown.sentence}`;
    if (words === this.said) return; // or a screen reader would read it again
    this.said = words;
    // The box keeps its height, or the page would jump at each step.
    sentence.style.minHeight = meanwhile === null ? "" : getComputedStyle(sentence).height;
    if (meanwhile === null) sentence.innerHTML = shown.sentence;
    else sentence.textContent = meanwhile;
    sentence.classList.toggle("bracing-bad", !shown.good && meanwhile === null);
    sentence.classList.toggle("bracing-meanwhile", meanwhile !== null);
  }

  /** The picture, the sentence and the step's slider keep pace with the scene. @param {number} step */
  showStep(step) {
    const { shown } = this;
    if (step === this.step || !shown?.scene) return;
    this.step = step;
    for (const part of this.picture.querySelectorAll("[data-step]")) {
      const from = Number(part.getAttribute("data-step"));
      if (part.hasAttribute("data-passing")) part.setAttribute("opacity", from === step ? "1" : "0");
      else part.setAttribute("opacity", from <= step ? "1" : "0.1");
    }
    const { follows, frames, handle, rest } = shown.scene;
    if (follows && step !== rest) this.hooks.onFollow?.(follows, step + 1);
    // A failure that plays by itself is soon over, and the student has asked for its result.
    const isOnTheWay = step !== rest && !follows && !handle && this.scene?.playback.mode !== "once";
    this.say(shown, isOnTheWay ? frames[step].text : null);
  }
}
