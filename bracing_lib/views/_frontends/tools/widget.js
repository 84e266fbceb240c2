// The anywidget that shows a tool in a notebook, where the kernel answers its questions and keeps its work.
import { TOOLS } from "./tools.js";

const KERNEL_PATIENCE = 120_000; // ms

/**
 * @typedef {{get: (name: string) => string, set: (name: string, value: string) => void, save_changes: () => void,
 *   on: (event: string, listener: (message: any) => void) => void, send: (message: object) => void}} ToolModel
 */

/** @param {ToolModel} model @returns {import("./host.js").Host["ask"]} */
function kernelAsker(model) {
  /** @type {Map<number, (reply: any) => void>} */
  const waiting = new Map();
  model.on("msg:custom", (reply) => waiting.get(reply.id)?.(reply));
  return (question) =>
    new Promise((resolve, reject) => {
      const id = Math.random();
      const finish = (/** @type {any} */ { answer, refusal }) => {
        waiting.delete(id);
        clearTimeout(timer);
        if (refusal) reject(refusal);
        else resolve(JSON.parse(answer));
      };
      const refusal = "The kernel does not answer. Choose Run ▸ Run All Cells.";
      const timer = setTimeout(() => finish({ refusal }), KERNEL_PATIENCE);
      waiting.set(id, finish);
      model.send({ id, question });
    });
}

export default {
  /** @param {{model: ToolModel, el: HTMLElement}} context */
  render({ model, el }) {
    const about = JSON.parse(model.get("about"));
    const gone = new AbortController();
    const work = {
      kept: JSON.parse(model.get("kept")),
      keep(/** @type {Record<string, any>} */ values) {
        Object.assign(this.kept, values);
        model.set("kept", JSON.stringify(this.kept));
        model.save_changes();
        return true;
      },
    };
    el.classList.add("bracing-tool", `bracing-${about.kind}`);
    // JupyterLab would take the keys as commands.
    el.addEventListener(
      "focusin",
      ({ target }) => target instanceof Element && target.setAttribute("data-lm-suppress-shortcuts", "true"),
    );
    el.addEventListener("keydown", (event) => event.stopPropagation());
    el.classList.add("in-notebook");
    const link = (/** @type {string} */ notebook) => `${notebook}.ipynb`;
    el.addEventListener(
      "click",
      ({ target }) => target instanceof HTMLAnchorElement && (target.target = "_blank"),
    );
    TOOLS[about.kind](el, about, {
      ask: kernelAsker(model),
      watch() {},
      onRetry() {},
      work,
      link,
      isBook: false,
      signal: gone.signal,
    });
    return () => gone.abort();
  },
};
