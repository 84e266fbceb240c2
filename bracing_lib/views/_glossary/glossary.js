// The glossary's hall. A part is chosen by a tap on it, or by its button.
import { SceneView } from "../_scene/scene.js";
import { add } from "../_frontends/dom.js";
import { lessonLink } from "../_frontends/tool-host.js";

/**
 * @typedef {import("../_scene/data.js").SceneData} SceneData
 * @typedef {{name: string, polish: string, means: string, lesson: string, members: string[], close: string}} Part
 */

const [CHOSEN, FADED] = ["#c2187a", "#c3c9cf"];

/** @param {SceneData} hall @param {Part} part @returns {SceneData} */
function withPartLit(hall, part) {
  const members = hall.members.map((member) =>
    part.members.includes(member.name)
      ? { ...member, colour: CHOSEN, depth: Math.max(member.depth, 170) }
      : { ...member, colour: FADED },
  );
  return { ...hall, members, alt: `The hall, with each ${part.name} picked out.` };
}

/**
 * @param {HTMLElement} root @param {{scene: SceneData, parts: Part[], closeUps: Record<string, SceneData>}} about
 * @param {import("../_frontends/tool-host.js").Host} host
 */
export function wakeGlossary(root, { scene: hall, parts, closeUps }, host) {
  const scene = new SceneView(add(root, "div"), {
    onMember(kind) {
      const having = parts.filter((part) => part.members.includes(kind));
      const part = having.sort((a, b) => a.members.length - b.members.length)[0];
      if (part) choose(part);
      return true;
    },
  });
  const card = add(root, "div", { className: "glossary-card", role: "status" });
  const list = add(root, "div", { className: "glossary-parts", role: "group", ariaLabel: "Parts of a hall" });
  const buttons = parts.map((part) =>
    add(list, "button", { type: "button", textContent: part.name, onclick: () => choose(part) }),
  );
  let shownClose = "";

  /** @param {Part} part */
  function choose(part, isClose = !part.members.length) {
    const close = isClose ? part.close : "";
    const data = close ? closeUps[close] : withPartLit(hall, part);
    scene.show(data);
    if (close !== shownClose) scene.lookFrom(data.view, data.flat);
    shownClose = close;
    buttons.forEach((button, i) => button.setAttribute("aria-pressed", parts[i] === part));
    card.replaceChildren();
    add(card, "b", { textContent: part.name });
    add(card, "i", { textContent: part.polish, lang: "pl" });
    add(card, "p", { innerHTML: `${part.means} ` }).append(lessonLink(host, part.lesson));
    if (part.close && part.members.length)
      add(card, "button", {
        type: "button",
        textContent: isClose ? "Back to the hall" : "See it close up",
        onclick() {
          choose(part, !isClose);
          card.querySelector("button").focus({ preventScroll: true });
        },
      });
    root.querySelector("canvas")?.scrollIntoView({ block: "nearest" });
  }

  scene.show(hall);
  add(card, "p", { textContent: "Tap a part of the hall, or its name." });
  host.signal.addEventListener("abort", () => scene.destroy());
}
