// The glossary in a notebook.
import { toolWidget } from "../_frontends/tool-widget.js";
import { wakeGlossary } from "./glossary.js";

export default toolWidget(wakeGlossary);
