// The anywidget that shows a tool in a notebook, where the kernel answers its questions and keeps its work.
import { kernelAsker } from "./kernel.js";

/** @param {import("./tool-host.js").Waker} start */
export const toolWidget = (start) => ({
  /** @param {{model: import("./kernel.js").KernelModel, el: HTMLElement}} context */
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
    start(el, about, {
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
});
