// Each tool, by the `kind` of its class in Python.
import { wakeGlossary } from "../../../views/_glossary/glossary.js";
import { wakePractice } from "../../_revision/practice.js";
import { wakeStudio } from "../../../views/_studio/studio.js";

/** @type {Record<string, import("../../../views/_frontends/tool-host.js").Waker>} */
export const TOOLS = { glossary: wakeGlossary, practice: wakePractice, studio: wakeStudio };
