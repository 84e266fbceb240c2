// A scene on a page, with its buttons. It needs no network and no WebGL.
// Python calculates every shape and force (scene.py); the scripts here only blend, project and draw.
import { listenForGestures } from "./gestures.js";
import { Handle } from "./handle.js";
import { Painting } from "./painting.js";
import { memberAt, nearestOf, pickAt } from "./picking.js";
import { isMotionReduced, Playback } from "./playback.js";
import { valueWords } from "./values.js";

/**
 * @typedef {import("./data.js").SceneData} SceneData
 * @typedef {import("./projection.js").Spot} Spot
 * @typedef {{onStep?: (step: number) => void, onPick?: (pick: [string, number]) => void,
 *   onMember?: (name: string, isOnBay: boolean) => boolean}} Hooks `onMember` says whether it took the tap
 */

const FLAT_VIEWS = { Plan: { turn: 90, tilt: 90 }, Side: { turn: 90, tilt: 0 }, End: { turn: 0, tilt: 0 } };
const CLOSE_UP_WIDTH = 5000; // mm across the picture
const SCENE_PARTS = `<canvas tabindex="0" role="img" data-lm-suppress-shortcuts="true"></canvas>
  <div class="bracing-scene-text"></div><div class="bracing-scene-tip" hidden></div>
  <div class="bracing-scene-handle" role="slider" tabindex="0" aria-valuemin="0" data-lm-suppress-shortcuts="true" hidden>✥</div>
  <div class="bracing-scene-foot"><div class="bracing-scene-note"></div><div class="bracing-scene-bar"></div></div>`;

/** A scene that can be turned and played. `show` gives it new data, and keeps the point of view. */
export class SceneView {
  /** @type {SceneData | null} */
  data = null;
  /** @type {Painting | null} the one that is on the canvas */
  painting = null;
  /** @type {import("./painting.js").Look} */
  look = {
    eye: { turn: 0, tilt: 0, zoom: 1, flat: false, focus: null },
    size: { width: 0, height: 0, fontSize: 13 },
    pointed: -1,
    isClad: false,
  };
  playback = new Playback();
  isVisible = false;
  request = 0;

  /** @param {HTMLElement} root @param {Hooks} hooks */
  constructor(root, hooks = {}) {
    this.root = root;
    this.hooks = hooks;
    root.classList.add("bracing-scene");
    root.innerHTML = SCENE_PARTS;
    this.canvas = /** @type {HTMLCanvasElement} */ (root.querySelector("canvas"));
    this.playButton = this.addButton("▶ Play", "Play", () =>
      this.play(this.playback.mode === "loop" ? "" : "loop"),
    );
    this.addButton("3D", "3D view", () => this.data && this.lookFrom(this.data.view, this.data.flat));
    for (const [name, angles] of Object.entries(FLAT_VIEWS))
      this.addButton(name, name, () => this.lookFrom(angles, true));
    this.cladButton = this.addButton("Cladding", "Cladding", () => this.toggleCladding());
    this.closeButton = this.addButton("Close up", "Close up", () => this.lookClose());
    this.handle = new Handle(this.part("handle"), this.canvas, (step) => {
      this.play("");
      this.playback.time = step;
    });
    listenForGestures(this.canvas, {
      onMove: (move) => this.moveEye(move),
      onHover: (spot) => this.pointAt(spot),
      onTap: (spot) => this.tap(spot),
    });
    this.observers = this.observe();
  }

  /** @param {SceneData} data */
  show(data) {
    const before = this.data;
    const last = data.frames.length - 1;
    this.data = data;
    this.painting = null;
    if (!before) this.lookFrom(data.view, data.flat);
    this.canvas.setAttribute(
      "aria-label",
      `${data.alt} Drag, or use the arrow keys, to turn it; + and − zoom.`,
    );
    this.part("note").textContent = data.note;
    this.playButton.hidden = !last;
    this.cladButton.hidden = !data.faces.some((face) => face.role === "cladding");
    this.closeButton.hidden = data.closeUp === null;
    this.pointAt(null);
    const isNews = !before?.plays || before.alt !== data.alt;
    const keepsItsPlace = this.playback.mode === "loop" || (data.handle && before?.handle);
    if (keepsItsPlace && last) this.playback.time = Math.min(this.playback.time, last);
    else if (data.plays && last && isNews && !isMotionReduced()) this.play("once");
    else {
      this.play("");
      this.playback.time = data.rest;
    }
    this.redraw();
  }

  destroy() {
    cancelAnimationFrame(this.request);
    for (const observer of this.observers) observer.disconnect();
  }

  /** @param {string} name @returns {HTMLElement} */
  part(name) {
    return /** @type {HTMLElement} */ (this.root.querySelector(`.bracing-scene-${name}`));
  }

  /** @param {string} text @param {string} label @param {() => void} action */
  addButton(text, label, action) {
    const button = this.part("bar").appendChild(document.createElement("button"));
    Object.assign(button, { type: "button", textContent: text, ariaLabel: label, onclick: action });
    return button;
  }

  /** Follow the canvas's size, and whether it is on the screen. */
  observe() {
    const resizing = new ResizeObserver(([{ contentRect }]) => {
      const fontSize = parseFloat(getComputedStyle(this.root).fontSize);
      this.look.size = { width: contentRect.width, height: contentRect.height, fontSize };
      this.redraw();
    });
    const onScroll = (/** @type {IntersectionObserverEntry[]} */ entries) => {
      this.isVisible = entries[entries.length - 1].intersectionRatio > 0.2;
      this.playback.lastTick = 0;
      this.redraw();
    };
    const observers = [resizing, new IntersectionObserver(onScroll, { threshold: [0, 0.25] })];
    for (const observer of observers) observer.observe(this.canvas);
    return observers;
  }

  /** @param {import("./data.js").Angles} angles @param {boolean} flat with no perspective */
  lookFrom(angles, flat) {
    this.look.eye = { ...angles, zoom: 1, flat, focus: null };
    this.redraw();
  }

  /** Go near enough to see the members' shapes, or back again. */
  lookClose() {
    const { data, painting, look } = this;
    if (!data || !painting || data.closeUp === null) return;
    if (painting.near) return this.lookFrom(data.view, data.flat);
    const zoom = (look.eye.zoom * look.size.width) / CLOSE_UP_WIDTH / painting.seen[data.closeUp].scale;
    look.eye = { ...data.view, zoom: Math.max(zoom, 4), flat: false, focus: data.closeUp };
    this.redraw();
  }

  /** @param {import("./gestures.js").Move} move */
  moveEye({ turn = 0, tilt = 0, zoom = 1, at }) {
    const { eye } = this.look;
    if (zoom > 1 && (eye.zoom <= 1 || eye.focus === null) && this.painting)
      eye.focus = at ? nearestOf(this.painting.seen, at) : this.painting.data.closeUp;
    eye.turn += turn;
    eye.tilt = Math.min(Math.max(eye.tilt + tilt, -10), 90);
    eye.zoom = Math.min(Math.max(eye.zoom * zoom, 0.5), this.data?.profiles.length ? 40 : 6);
    this.redraw();
  }

  toggleCladding() {
    this.look.isClad = !this.look.isClad;
    this.cladButton.setAttribute("aria-pressed", String(this.look.isClad));
    this.redraw();
  }

  /** @param {"" | "once" | "loop"} mode */
  play(mode) {
    this.playback.setMode(mode);
    this.playButton.textContent = mode === "loop" ? "❚❚ Pause" : "▶ Play";
    this.playButton.setAttribute("aria-pressed", String(mode === "loop"));
    this.redraw();
  }

  /** @param {Spot} spot */
  tap(spot) {
    const { painting } = this;
    if (!painting) return;
    const pick = pickAt(painting, spot);
    const member = painting.data.members[memberAt(painting, spot)];
    const isTaken = member && this.hooks.onMember?.(member.name, Boolean(pick));
    if (pick && !isTaken) this.hooks.onPick?.(pick);
    else this.pointAt(spot);
  }

  /** Name the member at this spot, with its value. @param {Spot | null} spot */
  pointAt(spot) {
    const { painting } = this;
    const tip = this.part("tip");
    const pointed = spot && painting ? memberAt(painting, spot) : -1;
    if (pointed !== this.look.pointed) this.redraw();
    this.look.pointed = pointed;
    tip.hidden = pointed < 0;
    if (!spot || !painting || pointed < 0) return;
    const { members, values, unit } = painting.data;
    const member = members[pointed];
    const hasValue = !member.colour && values.length;
    tip.textContent = hasValue
      ? `${member.name}: ${valueWords(member, painting.state.values[pointed], unit)}`
      : member.name;
    tip.style.left = `${Math.max(Math.min(spot.x + 12, this.look.size.width - tip.offsetWidth - 4), 0)}px`;
    tip.style.top = `${Math.max(spot.y - 32, 0)}px`;
  }

  /** Asks for one drawing, however often it is called. Nothing runs while the scene is off screen. */
  redraw() {
    this.request ||= requestAnimationFrame((now) => {
      this.request = 0;
      const { data, playback } = this;
      if (!data || !this.look.size.width) return;
      const isMoving = playback.mode && this.isVisible;
      if (isMoving) playback.advance(data, now);
      const isWaitingToPlay = playback.mode === "once" && !this.isVisible && !playback.time;
      this.paint(data, isWaitingToPlay ? data.rest : playback.time);
      if (isMoving) this.redraw();
    });
  }

  /** @param {SceneData} data @param {number} time */
  paint(data, time) {
    this.painting = new Painting(data, time, this.look);
    this.painting.paintOn(this.canvas);
    const caption = this.part("text");
    if (caption.textContent !== this.painting.state.frame.text)
      caption.textContent = this.painting.state.frame.text;
    this.closeButton.setAttribute("aria-pressed", String(Boolean(this.painting.near)));
    this.handle.follow(this.painting, Math.ceil(time));
    this.hooks.onStep?.(Math.ceil(time));
  }
}
