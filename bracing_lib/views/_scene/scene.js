// The painter of a scene: a plain 2D canvas, with no network and no WebGL.
// Python calculates every shape and force (scene.py). This file projects, sorts, blends and draws.

/**
 * @typedef {[number[], string, number, number, string]} Member path, name, depth, is a rod, colour
 * @typedef {{at: number[], colour: string, role: string, pick?: [string, number]}} Face
 * @typedef {{at: number, by: number[], colour: string, text: string, pulls: boolean}} Arrow
 * @typedef {{text: string, shapes: number[][], values: number[][], loads: number, seconds: number,
 *   lit: number[] | null, gone: number[]}} KeyFrame
 * @typedef {{alt: string, note: string, view: number[], unit: string, ground: number | null,
 *   points: number[], members: Member[], faces: Face[], arrows: Arrow[], supports: number[],
 *   labels: [number, string][], tagged: number[], shapes: number[][], values: number[][],
 *   frames: KeyFrame[], rest: number, plays: boolean}} SceneData
 * @typedef {{turn: number, tilt: number, zoom: number, flat: boolean}} Eye
 * @typedef {(x: number, y: number, z: number) => number[]} Projection to x, y, nearness and scale
 * @typedef {{onStep?: (step: number) => void, onPick?: (pick: [string, number]) => void}} Hooks
 */

const STEEL = [150, 158, 166], TENSION = [0, 114, 178], COMPRESSION = [213, 94, 0];
const USED = ["#1B7837", "#B8860B", "#B2182B"]; // a utilisation up to 0.7, up to 1, and over it
const EDGE_LEAD = 60; // mm by which the edge of a plate counts as nearer than the plate
const VIEWS = { Plan: [90, 90], Side: [90, 0], End: [0, 0] };

/** @param {number[][]} parts @param {number[][]} weights @param {number} share @param {Float64Array} total */
function addMix(parts, weights, share, total) {
  if (!share) return;
  for (const [which, weight] of weights) {
    const part = parts[which], factor = weight * share;
    for (let i = 0; i < part.length; i++) total[i] += factor * part[i];
  }
}

/** The scene between two key frames. @param {SceneData} data @param {number} time in key frames */
function stateAt(data, time) {
  const before = data.frames[Math.floor(time)], after = data.frames[Math.ceil(time)], share = time % 1;
  const points = Float64Array.from(data.points), values = new Float64Array(data.members.length);
  addMix(data.shapes, before.shapes, 1 - share, points);
  addMix(data.shapes, after.shapes, share, points);
  addMix(data.values, before.values, 1 - share, values);
  addMix(data.values, after.values, share, values);
  return { points, values, frame: after, loads: before.loads + share * (after.loads - before.loads) };
}

/** @param {Arrow} arrow @param {ArrayLike<number>} points @param {number} size @returns {number[][]} */
function arrowEnds(arrow, points, size) {
  const at = [0, 1, 2].map((k) => points[3 * arrow.at + k]);
  const other = at.map((x, k) => x + (arrow.pulls ? size : -size) * arrow.by[k]);
  return arrow.pulls ? [at, other] : [other, at];
}

/** @param {number[]} points @returns {number[][]} the lowest and the highest corner */
function boundsOf(points) {
  const low = [Infinity, Infinity, Infinity], high = low.map((x) => -x);
  points.forEach((x, i) => {
    low[i % 3] = Math.min(low[i % 3], x);
    high[i % 3] = Math.max(high[i % 3], x);
  });
  return [low, high];
}

/**
 * A view that fits the unmoved structure and its loads, so that motion never rescales it.
 * @param {SceneData} data @param {Eye} eye @param {number[]} box left, top, right, bottom
 * @returns {Projection}
 */
function projection(data, eye, box) {
  const extent = data.points.concat(...data.arrows.flatMap((arrow) => arrowEnds(arrow, data.points, 1)));
  const [low, high] = boundsOf(extent), middle = low.map((x, k) => (x + high[k]) / 2);
  const distance = eye.flat ? Infinity : 2.2 * Math.hypot(...low.map((x, k) => high[k] - x));
  const a = (eye.turn * Math.PI) / 180, b = (eye.tilt * Math.PI) / 180;
  const sinA = Math.sin(a), cosA = Math.cos(a), sinB = Math.sin(b), cosB = Math.cos(b);
  let scale = 1, left = 0, top = 0;
  /** @type {Projection} */
  const project = (x, y, z) => {
    const dx = x - middle[0], dy = y - middle[1], dz = z - middle[2], forward = dx * sinA - dy * cosA;
    const near = forward * cosB + dz * sinB, size = scale / (1 - near / distance);
    return [left + size * (dx * cosA + dy * sinA), top + size * (forward * sinB - dz * cosB), near, size];
  };
  const seen = [];
  for (let i = 0; i < extent.length; i += 3) {
    const [x, y] = project(extent[i], extent[i + 1], extent[i + 2]);
    seen.push(x, y, 0);
  }
  const [from, to] = boundsOf(seen);
  scale = eye.zoom * Math.min(...[0, 1].map((k) => (box[k + 2] - box[k]) / Math.max(to[k] - from[k], 1)));
  left = (box[0] + box[2] - scale * (from[0] + to[0])) / 2;
  top = (box[1] + box[3] - scale * (from[1] + to[1])) / 2;
  return project;
}

/** @param {Projection} project @param {ArrayLike<number>} points */
function projectAll(project, points) {
  return Array.from({ length: points.length / 3 }, (_, i) => project(points[3 * i], points[3 * i + 1], points[3 * i + 2]));
}

/** @param {CanvasRenderingContext2D} pen @param {number[][]} points */
function trace(pen, points) {
  pen.moveTo(points[0][0], points[0][1]);
  for (let i = 1; i < points.length; i++) pen.lineTo(points[i][0], points[i][1]);
}

/** @param {number} value @param {number} largest @param {string} unit */
function memberColour(value, largest, unit) {
  if (!unit && value > 0) return USED[Number(value > 0.7) + Number(value > 1)];
  const share = Math.abs(value) < 0.004 * largest ? 0 : Math.min(0.3 + 1.2 * Math.sqrt(Math.abs(value) / largest), 1);
  return `rgb(${STEEL.map((x, k) => Math.round(x + share * ((value > 0 ? TENSION : COMPRESSION)[k] - x)))})`;
}

/** @param {number} value @param {string} unit */
function valueText(value, unit) {
  const decimals = unit ? Number(Math.abs(value) < 100) + Number(Math.abs(value) < 2) : 2;
  return value.toFixed(decimals).replace("-", "−");
}

/** @param {CanvasRenderingContext2D} pen @param {SceneData} data @param {Projection} project */
function paintGround(pen, data, project) {
  const z = data.ground;
  if (z === null) return;
  const [low, high] = boundsOf(data.points), margin = 0.07 * Math.max(high[0] - low[0], high[1] - low[1]);
  const [x0, y0, x1, y1] = [low[0] - margin, low[1] - margin, high[0] + margin, high[1] + margin];
  pen.beginPath();
  trace(pen, [project(x0, y0, z), project(x1, y0, z), project(x1, y1, z), project(x0, y1, z)]);
  pen.closePath();
  Object.assign(pen, { fillStyle: "#EEF1E8", strokeStyle: "#D3D9C7", lineWidth: 1.5 });
  pen.fill();
  pen.stroke();
}

/** @param {CanvasRenderingContext2D} pen @param {Face} face @param {number[][]} flat @param {Float64Array} points */
function paintFace(pen, face, flat, points) {
  pen.beginPath();
  trace(pen, face.at.map((i) => flat[i]));
  pen.closePath();
  pen.fillStyle = face.colour;
  pen.globalAlpha = { plate: 1, cladding: 0.93, pick: 0.16 }[face.role] ?? 0.3;
  pen.fill();
  if (face.role === "plate" || face.role === "cladding") { // light comes from above, and a little aside
    const [u, v] = [face.at[1], face.at[face.at.length - 1]].map(
      (i) => [0, 1, 2].map((k) => points[3 * i + k] - points[3 * face.at[0] + k]));
    const normal = [0, 1, 2].map((k) => u[(k + 1) % 3] * v[(k + 2) % 3] - u[(k + 2) % 3] * v[(k + 1) % 3]);
    const light = Math.abs(0.45 * normal[0] + 0.2 * normal[1] + 0.87 * normal[2]) / (Math.hypot(...normal) || 1);
    Object.assign(pen, { fillStyle: "#000", globalAlpha: 0.3 * (1 - light) });
    pen.fill();
  }
  pen.globalAlpha = 1;
}

/** @param {CanvasRenderingContext2D} pen @param {number[]} tail @param {number[]} tip @param {string} colour */
function paintArrow(pen, tail, tip, colour) {
  const length = Math.hypot(tip[0] - tail[0], tip[1] - tail[1]), head = Math.min(8, length);
  if (length < 2) return;
  const [dx, dy] = [0, 1].map((k) => (head * (tip[k] - tail[k])) / length), x = tip[0] - dx, y = tip[1] - dy;
  Object.assign(pen, { strokeStyle: colour, fillStyle: colour, lineWidth: 2 });
  pen.beginPath();
  trace(pen, [tail, [x, y]]);
  pen.stroke();
  pen.beginPath();
  trace(pen, [tip, [x + 0.42 * dy, y - 0.42 * dx], [x - 0.42 * dy, y + 0.42 * dx]]);
  pen.fill();
}

/** Writes each text that has room. @param {CanvasRenderingContext2D} pen @param {[number[], string, string][]} texts @param {number} size @param {number} width */
function paintTexts(pen, texts, size, width) {
  Object.assign(pen, { font: `${size}px Arial, sans-serif`, textAlign: "center", textBaseline: "middle" });
  /** @type {number[][]} */
  const taken = [];
  for (const [[across, y], text, colour] of texts) {
    const half = pen.measureText(text).width / 2 + 2, x = Math.min(Math.max(across, half), width - half);
    if (taken.some((other) => Math.abs(other[0] - x) < half + other[2] && Math.abs(other[1] - y) < size)) continue;
    taken.push([x, y, half]);
    pen.fillStyle = "rgba(255,255,255,.85)";
    pen.fillRect(x - half, y - 0.58 * size, 2 * half, 1.12 * size);
    pen.fillStyle = colour;
    pen.fillText(text, x, y);
  }
}

/** @param {number[]} a @param {number[]} b @param {number} x @param {number} y */
function distanceToLine(a, b, x, y) {
  const dx = b[0] - a[0], dy = b[1] - a[1];
  const share = Math.min(Math.max(((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy || 1), 0), 1);
  return Math.hypot(a[0] + share * dx - x, a[1] + share * dy - y);
}

/** @param {number[][]} corners @param {number} x @param {number} y */
function isInside(corners, x, y) {
  const sides = corners.map((a, i) => {
    const b = corners[(i + 1) % corners.length];
    return Math.sign((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]));
  });
  return sides.every((side) => side === sides[0]);
}

/** A scene that can be turned and played. `show` gives it new data, and keeps the point of view. */
export class SceneView {
  /** @param {HTMLElement} root @param {Hooks} hooks */
  constructor(root, hooks = {}) {
    this.root = root;
    this.hooks = hooks;
    root.classList.add("bracing-scene");
    root.innerHTML = `<canvas tabindex="0" role="img" data-lm-suppress-shortcuts="true"></canvas>
      <div class="bracing-scene-text"></div><div class="bracing-scene-tip" hidden></div>
      <div class="bracing-scene-foot"><div class="bracing-scene-note"></div><div class="bracing-scene-bar"></div></div>`;
    this.canvas = /** @type {HTMLCanvasElement} */ (root.querySelector("canvas"));
    const find = (/** @type {string} */ name) => /** @type {HTMLElement} */ (root.querySelector(`.bracing-scene-${name}`));
    this.text = find("text");
    this.tip = find("tip");
    this.note = find("note");
    /** @type {HTMLElement} */
    this.bar = find("bar");
    /** @type {SceneData | null} */
    this.data = null;
    /** @type {Eye} */
    this.eye = { turn: 0, tilt: 0, zoom: 1, flat: false };
    /** @type {number[][]} where each point was last drawn */
    this.flat = [];
    this.values = new Float64Array();
    /** @type {"" | "once" | "loop"} */
    this.playing = "";
    this.time = this.lastTick = this.waitUntil = this.request = 0;
    this.pointed = -1;
    this.isClad = this.isVisible = false;
    this.size = [0, 0, 13]; // width, height and font size
    this.playButton = this.addButton("▶ Play", "Play", () => this.setPlaying(this.playing === "loop" ? "" : "loop"));
    this.addButton("3D", "3D view", () => this.lookFrom(this.data?.view ?? [0, 0], false));
    for (const [name, angles] of Object.entries(VIEWS)) this.addButton(name, name, () => this.lookFrom(angles, true));
    this.cladButton = this.addButton("Cladding", "Cladding", () => {
      this.isClad = !this.isClad;
      this.cladButton.setAttribute("aria-pressed", String(this.isClad));
      this.redraw();
    });
    this.listen();
    this.observers = [
      new ResizeObserver(([{ contentRect }]) => {
        this.size = [contentRect.width, contentRect.height, parseFloat(getComputedStyle(root).fontSize)];
        this.redraw();
      }),
      new IntersectionObserver((entries) => {
        this.isVisible = entries[entries.length - 1].intersectionRatio > 0.2;
        this.lastTick = 0;
        this.redraw();
      }, { threshold: [0, 0.25] }),
    ];
    for (const observer of this.observers) observer.observe(this.canvas);
  }

  /** @param {SceneData} data */
  show(data) {
    const before = this.data, last = data.frames.length - 1;
    this.data = data;
    if (!before) this.lookFrom(data.view, false);
    this.canvas.setAttribute("aria-label", `${data.alt} Drag, or use the arrow keys, to turn it; + and − zoom.`);
    this.note.textContent = data.note;
    this.playButton.hidden = !last;
    this.cladButton.hidden = !data.faces.some((face) => face.role === "cladding");
    this.pointAt(-1, 0, 0);
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const isNews = !before?.plays || before.alt !== data.alt;
    if (this.playing === "loop" && last) this.time = Math.min(this.time, last);
    else if (data.plays && last && !isCalm && isNews) this.setPlaying("once");
    else {
      this.setPlaying("");
      this.time = data.rest;
    }
    this.redraw();
  }

  destroy() {
    cancelAnimationFrame(this.request);
    for (const observer of this.observers) observer.disconnect();
  }

  /** @param {string} text @param {string} label @param {() => void} action */
  addButton(text, label, action) {
    const button = this.bar.appendChild(document.createElement("button"));
    Object.assign(button, { type: "button", textContent: text, ariaLabel: label, onclick: action });
    return button;
  }

  /** @param {number[]} angles @param {boolean} flat */
  lookFrom([turn, tilt], flat) {
    this.eye = { turn, tilt, zoom: 1, flat };
    this.redraw();
  }

  /** @param {number} turn @param {number} tilt @param {number} zoom a factor */
  moveEye(turn, tilt, zoom) {
    const eye = this.eye;
    eye.turn += turn;
    eye.tilt = Math.min(Math.max(eye.tilt + tilt, -10), 90);
    eye.zoom = Math.min(Math.max(eye.zoom * zoom, 0.5), 6);
    this.redraw();
  }

  /** @param {"" | "once" | "loop"} playing */
  setPlaying(playing) {
    if (playing) this.time = this.lastTick = this.waitUntil = 0;
    this.playing = playing;
    this.playButton.textContent = playing === "loop" ? "❚❚ Pause" : "▶ Play";
    this.playButton.setAttribute("aria-pressed", String(playing === "loop"));
    this.redraw();
  }

  listen() {
    const canvas = this.canvas;
    /** @type {Map<number, number[]>} */
    const fingers = new Map();
    let travelled = 0;
    canvas.onpointerdown = (event) => {
      fingers.set(event.pointerId, [event.clientX, event.clientY]);
      travelled = 0;
      if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    };
    canvas.onpointermove = (event) => {
      const from = fingers.get(event.pointerId), to = [event.clientX, event.clientY];
      if (!from) return this.pointAt(this.memberAt(event.offsetX, event.offsetY), event.offsetX, event.offsetY);
      const other = [...fingers.values()].find((each) => each !== from);
      fingers.set(event.pointerId, to);
      travelled += Math.hypot(to[0] - from[0], to[1] - from[1]);
      if (other) {
        const [before, now] = [from, to].map((at) => Math.hypot(at[0] - other[0], at[1] - other[1]) || 1);
        this.moveEye(0, 0, now / before);
      } else this.moveEye(0.4 * (from[0] - to[0]), 0.4 * (to[1] - from[1]), 1);
    };
    canvas.onpointerup = canvas.onpointercancel = (event) => {
      if (fingers.delete(event.pointerId) && event.type === "pointerup" && travelled < 6) this.tap(event.offsetX, event.offsetY);
    };
    canvas.onpointerleave = (event) => event.pointerType === "mouse" && this.pointAt(-1, 0, 0);
    canvas.addEventListener("wheel", (event) => { // until it is clicked, the wheel scrolls the page
      if (!event.ctrlKey && document.activeElement !== canvas) return;
      event.preventDefault();
      this.moveEye(0, 0, Math.exp(-event.deltaY / 600));
    }, { passive: false });
    canvas.onkeydown = (event) => {
      const [turn, tilt, zoom] = {
        ArrowLeft: [8, 0, 1], ArrowRight: [-8, 0, 1], ArrowUp: [0, -6, 1], ArrowDown: [0, 6, 1],
        "+": [0, 0, 1.2], "=": [0, 0, 1.2], "-": [0, 0, 1 / 1.2],
      }[event.key] ?? [];
      if (!zoom || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      event.stopPropagation();
      this.moveEye(turn, tilt, zoom);
    };
  }

  /** @param {number} x @param {number} y */
  tap(x, y) {
    const nearness = (/** @type {Face} */ face) => face.at.reduce((sum, i) => sum + this.flat[i][2], 0);
    const [face] = (this.data?.faces ?? [])
      .filter((each) => each.pick && isInside(each.at.map((i) => this.flat[i]), x, y))
      .sort((a, b) => nearness(b) - nearness(a));
    if (face?.pick) this.hooks.onPick?.(face.pick);
    else this.pointAt(this.memberAt(x, y), x, y);
  }

  /** @param {number} x @param {number} y */
  memberAt(x, y) {
    let found = -1, least = 8;
    if (this.flat.length * 3 !== this.data?.points.length) return found;
    this.data.members.forEach(([path, name], member) => {
      for (let i = 1; name && i < path.length; i++) {
        const distance = distanceToLine(this.flat[path[i - 1]], this.flat[path[i]], x, y);
        if (distance < least) [found, least] = [member, distance];
      }
    });
    return found;
  }

  /** @param {number} member @param {number} x @param {number} y */
  pointAt(member, x, y) {
    if (member !== this.pointed) this.redraw();
    this.pointed = member;
    this.tip.hidden = member < 0;
    if (member < 0 || !this.data) return;
    const [, name, , isRod, colour] = this.data.members[member], value = this.values[member], unit = this.data.unit;
    let words = value ? `utilisation ${valueText(value, unit)}` : "not checked";
    if (unit) words = `${valueText(Math.abs(value), unit)} ${unit} ${value < 0 ? "compression" : "tension"}`;
    if (unit && !value) words = isRod ? "slack" : "no axial force";
    this.tip.textContent = colour || !this.data.values.length ? name : `${name}: ${words}`;
    this.tip.style.left = `${Math.max(Math.min(x + 12, this.size[0] - this.tip.offsetWidth - 4), 0)}px`;
    this.tip.style.top = `${Math.max(y - 32, 0)}px`;
  }

  /** Asks for one drawing, however often it is called. Nothing runs while the scene is off screen. */
  redraw() {
    this.request ||= requestAnimationFrame((now) => {
      this.request = 0;
      if (!this.data || !this.size[0]) return;
      const isMoving = this.playing && this.isVisible;
      if (isMoving) this.advance(this.data, now);
      this.paint(this.data, this.playing === "once" && !this.isVisible && !this.time ? this.data.rest : this.time);
      if (isMoving) this.redraw();
    });
  }

  /** @param {SceneData} data @param {number} now */
  advance(data, now) {
    const last = data.frames.length - 1, elapsed = this.lastTick ? Math.min(now - this.lastTick, 100) : 0;
    this.lastTick = now;
    if (now < this.waitUntil) return;
    if (this.time >= last) this.time = 0;
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) { // step from picture to picture
      this.time = Math.floor(this.time) + 1;
      this.waitUntil = now + 1200;
    } else this.time += elapsed / 1000 / data.frames[Math.floor(this.time) + 1].seconds;
    if (this.time < last) return;
    this.time = this.playing === "once" ? data.rest : last;
    this.waitUntil = now + 1200;
    if (this.playing === "once") this.playing = "";
  }

  /** @param {SceneData} data @param {number} time */
  paint(data, time) {
    const [width, height, fontSize] = this.size, sharpness = Math.min(devicePixelRatio, 2), canvas = this.canvas;
    const pixels = [Math.round(width * sharpness), Math.round(height * sharpness)];
    if (canvas.width !== pixels[0] || canvas.height !== pixels[1]) [canvas.width, canvas.height] = pixels;
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { alpha: false }));
    pen.setTransform(sharpness, 0, 0, sharpness, 0, 0);
    Object.assign(pen, { fillStyle: "#fff", lineCap: "butt", lineJoin: "round" });
    pen.fillRect(0, 0, width + 1, height + 1); // the last row of pixels may be only partly inside
    const state = stateAt(data, time);
    const project = projection(data, this.eye, [14, 1.9 * fontSize, width - 14, height - 0.9 * fontSize]);
    const flat = (this.flat = projectAll(project, state.points));
    this.values = state.values;
    paintGround(pen, data, project);
    if (state.frame.shapes.length) { // the unmoved outline
      const unmoved = projectAll(project, data.points);
      pen.beginPath();
      for (const [path, , , isRod] of data.members) if (!isRod) trace(pen, path.map((i) => unmoved[i]));
      Object.assign(pen, { strokeStyle: "#DCDFE2", lineWidth: 1 });
      pen.stroke();
    }
    pen.fillStyle = "#4A4A4A";
    for (const [x, y] of data.supports.map((i) => flat[i])) {
      pen.beginPath();
      trace(pen, [[x, y - 1], [x - 5, y + 7], [x + 5, y + 7]]);
      pen.fill();
    }
    this.paintStructure(pen, data, state);

    /** @type {[number[], string, string][]} */
    const texts = data.labels.map(([i, text]) => [flat[i], text, "#222"]);
    for (const arrow of data.arrows) {
      const [tail, tip] = arrowEnds(arrow, state.points, state.loads).map(([x, y, z]) => project(x, y, z));
      paintArrow(pen, tail, tip, arrow.colour);
      const end = arrow.pulls ? tip : tail;
      if (arrow.text && state.loads === 1) texts.push([[end[0], end[1] - 0.7 * fontSize], arrow.text, arrow.colour]);
    }
    for (const member of data.tagged.filter((each) => state.values[each] && (state.frame.lit?.includes(each) ?? true))) {
      const path = data.members[member][0], [a, b] = [flat[path[0]], flat[path[path.length - 1]]];
      const value = state.values[member], at = [0.6 * a[0] + 0.4 * b[0], 0.6 * a[1] + 0.4 * b[1]];
      texts.push([at, valueText(value, data.unit), memberColour(value, Math.abs(value), data.unit)]);
    }
    paintTexts(pen, texts, fontSize, width);
    if (this.text.textContent !== state.frame.text) this.text.textContent = state.frame.text;
    this.hooks.onStep?.(Math.ceil(time));
  }

  /** Faces and members, the farthest first.
   * @param {CanvasRenderingContext2D} pen @param {SceneData} data @param {ReturnType<typeof stateAt>} state */
  paintStructure(pen, data, { points, values, frame }) {
    const flat = this.flat, gone = new Set(frame.gone), lit = frame.lit && new Set(frame.lit);
    const nearness = (/** @type {number[]} */ path) => path.reduce((sum, i) => sum + flat[i][2], 0) / path.length;
    const order = data.members.map(([path, , depth], i) => [nearness(path) + (depth ? 0 : EDGE_LEAD), i]).filter(([, i]) => !gone.has(i));
    data.faces.forEach((face, i) => {
      if (face.role !== "cladding") order.push([nearness(face.at), -1 - i]);
      else if (this.isClad) order.push([1e9 + nearness(face.at), -1 - i]);
    });
    // Colours keep one scale through the whole motion, so that a rising force is seen to rise.
    const end = stateAt(data, data.rest).values;
    const largest = end.reduce((most, value, i) => (lit && !lit.has(i) ? most : Math.max(most, Math.abs(value))), 1e-9);
    for (const [, i] of order.sort((a, b) => a[0] - b[0])) {
      if (i < 0) {
        paintFace(pen, data.faces[-1 - i], flat, points);
        continue;
      }
      const [path, , depth, isRod, colour] = data.members[i], isLit = !lit || lit.has(i);
      const isSlack = isRod && data.unit && frame.values.length && values[i] <= 0;
      const least = (isLit && values[i] && (lit || isRod) ? 2.6 : 1.1) + (i === this.pointed || (isLit && lit?.size === 1) ? 4 : 0);
      const thickness = Math.max(depth * flat[path[0]][3], least);
      pen.beginPath();
      trace(pen, path.map((at) => flat[at]));
      if (isSlack) pen.setLineDash([4, 4]);
      if (thickness > 3) { // an edge, which sets it off from what is behind
        Object.assign(pen, { strokeStyle: "rgba(25,30,35,.55)", lineWidth: thickness + 1.2 });
        pen.stroke();
      }
      pen.strokeStyle = isLit ? colour || memberColour(values[i], largest, data.unit) : "#BCC2C8";
      pen.lineWidth = thickness;
      pen.stroke();
      if (isSlack) pen.setLineDash([]);
    }
  }
}
