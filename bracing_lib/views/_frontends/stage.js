// What an explorer shows, in every front end: a scene, a picture, a sentence and its goals.
import { SceneView } from "../_scene/scene.js";

/**
 * @typedef {{picture: string, scene: import("../_scene/data.js").SceneData | null, plan: string,
 *   sentence: string, good: boolean, reached: boolean[], idle: string[], facts: object}} Shown
 * @typedef {{onPick?: (pick: [string, number]) => void, onGoal?: (goal: number) => void}} StageHooks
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
  }

  /** @param {Shown} shown */
  show(shown) {
    this.picture.innerHTML = shown.picture;
    this.plan.innerHTML = shown.plan;
    this.plan.hidden = !shown.plan;
    this.sentence.innerHTML = shown.sentence;
    this.sentence.classList.toggle("bracing-bad", !shown.good);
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

  /** The picture's curve keeps pace with the scene. @param {number} step */
  showStep(step) {
    if (step === this.step) return;
    this.step = step;
    for (const part of this.picture.querySelectorAll("[data-step]")) {
      part.setAttribute("opacity", Number(part.getAttribute("data-step")) <= step ? "1" : "0.1");
    }
  }
}
