// A grip on the structure. Dragging it, or its arrow keys, choose among the key frames that Python has calculated.
import { stateAt } from "./data.js";
import { nearestOf } from "./picking.js";
import { pointOf } from "./shapes.js";

/** @type {Record<string, number>} */
const KEY_STEPS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, Home: -Infinity, End: Infinity };

export class Handle {
  /** @type {import("./painting.js").Painting | null} */
  painting = null;
  step = 0;

  /** @param {HTMLElement} element @param {HTMLCanvasElement} canvas @param {(step: number) => void} onStep */
  constructor(element, canvas, onStep) {
    this.element = element;
    element.onpointerdown = (event) => element.setPointerCapture(event.pointerId);
    element.onpointermove = (event) => {
      if (!element.hasPointerCapture(event.pointerId)) return;
      const { left, top } = canvas.getBoundingClientRect();
      onStep(nearestOf(this.places(), { x: event.clientX - left, y: event.clientY - top }));
    };
    element.onkeydown = (event) => {
      if (!(event.key in KEY_STEPS)) return;
      event.preventDefault();
      event.stopPropagation();
      this.step = Math.min(Math.max(this.step + KEY_STEPS[event.key], 0), this.places().length - 1);
      onStep(this.step);
    };
  }

  /** Where it is on the canvas in each key frame. */
  places() {
    if (!this.painting) return [];
    const { data, project } = this.painting;
    return data.frames.map((_, step) => {
      const [x, y, z] = pointOf(stateAt(data, step).points, data.handle?.at ?? 0);
      return project(x, y, z);
    });
  }

  /** @param {import("./painting.js").Painting} painting @param {number} step */
  follow(painting, step) {
    const { handle, frames } = painting.data;
    Object.assign(this, { painting, step });
    this.element.hidden = !handle;
    if (!handle) return;
    const { x, y } = painting.seen[handle.at];
    Object.assign(this.element.style, { left: `${x}px`, top: `${y}px` });
    const told = {
      label: handle.name,
      valuemax: frames.length - 1,
      valuenow: step,
      valuetext: frames[step].text,
    };
    for (const [name, value] of Object.entries(told))
      this.element.setAttribute(`aria-${name}`, String(value));
  }
}
