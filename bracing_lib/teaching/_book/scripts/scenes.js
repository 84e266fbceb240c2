// A scene that stands in a lesson, or in a step of its lecture.
import { SceneView } from "../../../views/_scene/scene.js";
import { add } from "../../../views/_frontends/dom.js";
import { dataOf } from "./site.js";

/** @param {HTMLElement} holder @param {AbortSignal} signal */
export function wakeScene(holder, signal) {
  const view = new SceneView(add(holder, "div"));
  view.show(dataOf(holder));
  signal.addEventListener("abort", () => view.destroy());
}
