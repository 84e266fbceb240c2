// Each tool, by the `kind` of its class in Python.
import { wakeGlossary } from "../../../views/_glossary/glossary.js";
import { MixedPractice } from "../../_revision/practice.js";
import { Studio } from "../../../views/_studio/studio.js";

/** @type {Record<string, import("../../../views/_frontends/tool-host.js").Waker>} */
export const TOOLS = {
  glossary: wakeGlossary,
  practice: (root, about, host) => void new MixedPractice(root, about, host).next(),
  studio: (root, about, host) => new Studio(root, about, host).start(),
};
