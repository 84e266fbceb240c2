// The anywidget that shows a part of a lesson in a notebook. Only a click on a bay, or a step of Play
// that has a slider, goes back to the kernel.
import { SceneView } from "../_scene/scene.js";
import { Stage } from "./stage.js";

/**
 * @typedef {{get: (name: string) => string, on: (event: string, listener: () => void) => void,
 *   send: (message: object) => void}} Model
 * @typedef {(root: HTMLElement, about: any, model: Model) => {show: (shown: any) => void, destroy?: () => void}} Maker
 */

/** ipywidgets gives a slider's handle no name, so a screen reader would say only its value.
 * @param {Element} root */
function nameControls(root) {
  for (const control of root
    .closest(".bracing-explorer")
    ?.querySelectorAll(".widget-slider, .bracing-bays") ?? []) {
    const label = control.querySelector(".widget-label")?.textContent ?? "";
    control.querySelector(".noUi-handle, .ui-slider-handle")?.setAttribute("aria-label", label);
    for (const button of control.querySelectorAll("button"))
      button.ariaLabel = `${label}: ${button.textContent}`;
  }
}

/** @type {Record<string, Maker>} */
const MAKERS = {
  scene: (root) => new SceneView(root.appendChild(document.createElement("div"))),
  stage(root, about, model) {
    const stage = new Stage(root, about.goals, {
      onPick: (pick) => model.send({ pick }),
      onFollow: (...follow) => model.send({ follow }),
    });
    for (const delay of [0, 300, 2000]) setTimeout(() => nameControls(root), delay); // they may be drawn after us
    return { show: (shown) => stage.show(shown), destroy: () => stage.scene?.destroy() };
  },
};

export default {
  /** @param {{model: Model, el: HTMLElement}} context */
  render({ model, el }) {
    const about = JSON.parse(model.get("about"));
    el.classList.add("bracing-live");
    const part = MAKERS[about.kind](el, about, model);
    const show = () => part.show(JSON.parse(model.get("shown")));
    model.on("change:shown", show);
    show();
    return () => part.destroy?.();
  },
};
