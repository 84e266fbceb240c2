// The practice in a notebook.
import { toolWidget } from "../../views/_frontends/tool-widget.js";
import { wakePractice } from "./practice.js";

export default toolWidget(wakePractice);
