// The anywidget of `bracing present`: the book's lecture, with a kernel for its Python.
import { add } from "../../views/_frontends/dom.js";
import { kernelAsker } from "../../views/_frontends/kernel.js";
import { Lecture } from "./lecture.js";
import { Python } from "../_book/scripts/python.js";

export default {
  /** @param {{model: import("../../views/_frontends/kernel.js").KernelModel}} context */
  render({ model }) {
    const { steps, styles, links, first } = JSON.parse(model.get("about"));
    const gone = new AbortController();
    const python = Object.assign(new Python(), {
      ask: kernelAsker(model),
      canRun: true,
      isStarted: true,
      status: "",
    });
    add(document.head, "style", { textContent: styles });
    document.documentElement.classList.add("awake");
    const lecture = new Lecture(
      steps,
      { python, hasFrames: false, linkAt: (step) => links[step] },
      gone.signal,
    );
    lecture.start(first);
    return () => gone.abort();
  },
};
