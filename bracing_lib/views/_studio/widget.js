// The studio in a notebook.
import { toolWidget } from "../_frontends/tool-widget.js";
import { wakeStudio } from "./studio.js";

export default toolWidget(wakeStudio);
