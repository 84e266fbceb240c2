// Frames that were made with the book. They come as scripts, which a page may load even from a file.
import { add } from "../../../views/_frontends/dom.js";
import { root, version } from "./site.js";

/** @typedef {[any, import("../../../views/_frontends/stage.js").Shown][]} Frames each with its control's value */

/** @type {Map<string, Promise<Frames>>} */
const loading = new Map();
/** @type {Map<string, (frames: Frames) => void>} */
const arrivals = new Map();
Object.assign(window, {
  bracingFrames(/** @type {string} */ path, /** @type {Frames} */ frames) {
    arrivals.get(path)?.(frames);
    arrivals.delete(path);
  },
});

/** When their page has gone. */
export function forgetFrames() {
  loading.clear();
}

/** @param {string} path @returns {Promise<Frames>} none, if they cannot be had */
export function framesAt(path) {
  const frames =
    loading.get(path) ??
    new Promise((done) => {
      arrivals.set(path, done);
      // It has either given its frames by then, or failed.
      const finish = () => {
        if (arrivals.delete(path)) loading.delete(path);
        script.remove();
        done([]);
      };
      const src = `${root}frames/${version}/${path}`;
      const script = add(document.head, "script", { src, onload: finish, onerror: finish });
    });
  loading.set(path, frames);
  return frames;
}

/** @param {any} a @param {any} b */
export function isSame(a, b) {
  return typeof a === "number" ? Math.abs(a - b) < 1e-6 : String(a) === String(b);
}

/** @param {Frames} frames @param {any} value @returns {Frames[0] | undefined} */
export function nearest(frames, value) {
  if (typeof value !== "number") return frames.find(([each]) => isSame(each, value));
  return [...frames].sort((a, b) => Math.abs(a[0] - value) - Math.abs(b[0] - value))[0];
}
