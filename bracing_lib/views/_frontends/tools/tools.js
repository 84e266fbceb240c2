// Each tool, by the `kind` of its class in Python.
import { wakeGlossary } from "../../_glossary/glossary.js";
import { MixedPractice } from "../../../teaching/_revision/practice.js";
import { Studio } from "../../_studio/studio.js";

/** @type {Record<string, import("./host.js").Waker>} */
export const TOOLS = {
  glossary: wakeGlossary,
  practice: (root, about, host) => void new MixedPractice(root, about, host).next(),
  studio: (root, about, host) => new Studio(root, about, host).start(),
};
