// Dragging, pinching, the wheel and the keys, as movements of the eye.

/** @typedef {{turn?: number, tilt?: number, zoom?: number, at?: {x: number, y: number}}} Move zoom is a factor */

/**
 * @typedef {object} Gestures
 * @property {(move: Move) => void} onMove
 * @property {(spot: {x: number, y: number} | null) => void} onHover null when the mouse leaves
 * @property {(spot: {x: number, y: number}) => void} onTap
 */

const DEGREES_PER_PIXEL = 0.4;
const LONGEST_TAP = 6; // px
/** @type {Record<string, Move>} */
const KEY_MOVES = {
  ArrowLeft: { turn: 8 },
  ArrowRight: { turn: -8 },
  ArrowUp: { tilt: -6 },
  ArrowDown: { tilt: 6 },
  "+": { zoom: 1.2 },
  "=": { zoom: 1.2 },
  "-": { zoom: 1 / 1.2 },
};

/** @param {HTMLCanvasElement} canvas @param {Gestures} gestures */
export function listenForGestures(canvas, { onMove, onHover, onTap }) {
  /** @type {Map<number, {x: number, y: number}>} */
  const fingers = new Map();
  let travelled = 0;
  canvas.onpointerdown = (event) => {
    fingers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    travelled = 0;
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event) => {
    const from = fingers.get(event.pointerId);
    if (!from) return onHover({ x: event.offsetX, y: event.offsetY });
    const to = { x: event.clientX, y: event.clientY };
    const other = [...fingers.values()].find((finger) => finger !== from);
    fingers.set(event.pointerId, to);
    travelled += Math.hypot(to.x - from.x, to.y - from.y);
    if (!other)
      return onMove({ turn: DEGREES_PER_PIXEL * (from.x - to.x), tilt: DEGREES_PER_PIXEL * (to.y - from.y) });
    const [before, now] = [from, to].map(({ x, y }) => Math.hypot(x - other.x, y - other.y) || 1);
    const between = { x: event.offsetX + (other.x - to.x) / 2, y: event.offsetY + (other.y - to.y) / 2 };
    onMove({ zoom: now / before, at: between });
  };
  canvas.onpointercancel = (event) => fingers.delete(event.pointerId);
  canvas.onpointerup = (event) => {
    if (fingers.delete(event.pointerId) && travelled < LONGEST_TAP)
      onTap({ x: event.offsetX, y: event.offsetY });
  };
  canvas.onpointerleave = (event) => {
    if (event.pointerType === "mouse") onHover(null);
  };
  const onWheel = (/** @type {WheelEvent} */ event) => {
    if (!event.ctrlKey && document.activeElement !== canvas) return; // until it is clicked, the page scrolls
    event.preventDefault();
    onMove({ zoom: Math.exp(-event.deltaY / 400), at: { x: event.offsetX, y: event.offsetY } });
  };
  canvas.addEventListener("wheel", onWheel, { passive: false });
  canvas.onkeydown = (event) => {
    const move = KEY_MOVES[event.key];
    if (!move || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    onMove(move);
  };
}
