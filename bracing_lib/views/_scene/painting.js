// One picture of a scene, on a plain 2D canvas, painted from the back to the front.
import { arrowEnds, stateAt } from "./data.js";
import {
  outline,
  paintArrow,
  paintCaptions,
  paintFace,
  paintFailure,
  paintSolid,
  paintSupport,
  paintWall,
  trace,
} from "./marks.js";
import { boundsOf, nearnessOf, projectAll, projection } from "./projection.js";
import { pointOf, solidFaces, wallsAlong } from "./shapes.js";
import { memberColour, valueText } from "./values.js";

/**
 * @typedef {object} Look how the reader has the scene at present
 * @property {import("./projection.js").Eye} eye
 * @property {{width: number, height: number, fontSize: number}} size
 * @property {number} pointed the member under the pointer, or -1
 * @property {boolean} isClad
 */

const EDGE_LEAD = 60; // mm by which the edge of a plate counts as nearer than the plate
const IN_FRONT = 1e9;
const CLOSE = 4; // the zoom from which members have their real shapes
const UNLIT = "#BCC2C8";

export class Painting {
  /** @param {import("./data.js").SceneData} data @param {number} time in key frames @param {Look} look */
  constructor(data, time, look) {
    const { width, height, fontSize } = look.size;
    this.data = data;
    this.look = look;
    this.state = stateAt(data, time);
    const box = [14, 1.9 * fontSize, width - 14, height - 0.9 * fontSize];
    this.project = projection(data, look.eye, box, this.state.points);
    this.seen = projectAll(this.project, this.state.points);
    this.lit = this.state.frame.lit && new Set(this.state.frame.lit);
    const { focus, zoom } = look.eye;
    const isClose = focus !== null && focus < this.seen.length && zoom >= CLOSE && data.profiles.length > 0;
    // Around the focus, as far as the picture reaches.
    this.near = isClose && {
      at: pointOf(this.state.points, focus),
      reach: (0.9 * width) / this.seen[focus].scale,
    };
  }

  /** @param {HTMLCanvasElement} canvas */
  paintOn(canvas) {
    const { width, height, fontSize } = this.look.size;
    const sharpness = Math.min(devicePixelRatio, 2);
    const pixels = [Math.round(width * sharpness), Math.round(height * sharpness)];
    if (canvas.width !== pixels[0] || canvas.height !== pixels[1]) [canvas.width, canvas.height] = pixels;
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { alpha: false }));
    pen.setTransform(sharpness, 0, 0, sharpness, 0, 0);
    Object.assign(pen, { fillStyle: "#fff", lineCap: "butt", lineJoin: "round" });
    pen.fillRect(0, 0, width + 1, height + 1); // the last row of pixels may be only partly inside

    this.paintGround(pen);
    if (!this.near) this.paintGhost(pen);
    for (const point of this.data.supports) paintSupport(pen, this.seen[point]);
    for (const { at, colour } of solidFaces(this.data, this.project.eye))
      paintSolid(pen, this.line(at), colour);
    this.paintStructure(pen);
    paintCaptions(pen, [...this.paintLabels(pen), ...this.paintLoads(pen), ...this.tags()], fontSize, width);
  }

  /** @param {number[]} path */
  line(path) {
    return path.map((i) => this.seen[i]);
  }

  /** @param {number} member */
  isLit(member) {
    return !this.lit || this.lit.has(member);
  }

  /** @param {CanvasRenderingContext2D} pen */
  paintGround(pen) {
    const z = this.data.ground;
    if (z === null) return;
    const [low, high] = boundsOf(this.data.points);
    const margin = 0.07 * Math.max(high[0] - low[0], high[1] - low[1]);
    const [x0, y0, x1, y1] = [low[0] - margin, low[1] - margin, high[0] + margin, high[1] + margin];
    outline(pen, [
      this.project(x0, y0, z),
      this.project(x1, y0, z),
      this.project(x1, y1, z),
      this.project(x0, y1, z),
    ]);
    Object.assign(pen, { fillStyle: "#EEF1E8", strokeStyle: "#D3D9C7", lineWidth: 1.5 });
    pen.fill();
    pen.stroke();
  }

  /** A faint outline of the state to compare with, or else of the structure before it moved.
   * @param {CanvasRenderingContext2D} pen */
  paintGhost(pen) {
    const { ghost, members, points } = this.data;
    pen.beginPath();
    for (const line of ghost) trace(pen, projectAll(this.project, line));
    if (!ghost.length && this.state.frame.shapes.length) {
      const unmoved = projectAll(this.project, points);
      for (const { path } of members.filter((member) => !member.rod))
        trace(
          pen,
          path.map((i) => unmoved[i]),
        );
    }
    Object.assign(pen, {
      strokeStyle: ghost.length ? "#C3BBDD" : "#DCDFE2",
      lineWidth: ghost.length ? 1.6 : 1,
    });
    pen.stroke();
  }

  /** Faces and members, the farthest first. @param {CanvasRenderingContext2D} pen */
  paintStructure(pen) {
    const { data, seen, state } = this;
    // Colours keep one scale through the whole motion, so that a rising force is seen to rise.
    const atRest = stateAt(data, data.rest).values;
    const largest = atRest.reduce(
      (most, value, i) => (this.isLit(i) ? Math.max(most, Math.abs(value)) : most),
      1e-9,
    );
    const gone = new Set(state.frame.gone);
    /** @type {{nearness: number, paint: () => void}[]} */
    const parts = [];
    data.members.forEach(({ path, depth, colour }, i) => {
      if (gone.has(i)) return;
      const own = this.isLit(i) ? colour || memberColour(state.values[i], largest, data.unit) : UNLIT;
      const nearness = nearnessOf(path, seen) + (depth ? 0 : EDGE_LEAD);
      if (this.near && !state.frame.failing[i]) parts.push(...this.wallsOf(pen, i, own, this.near));
      else parts.push({ nearness, paint: () => this.paintMember(pen, i, own) });
    });
    for (const face of data.faces) {
      if (face.role === "solid" || (this.near && face.role === "glass")) continue;
      const isCladding = face.role === "cladding";
      const nearness = nearnessOf(face.at, seen) + (isCladding ? IN_FRONT : 0);
      if (!isCladding || this.look.isClad)
        parts.push({ nearness, paint: () => paintFace(pen, face, seen, state.points) });
    }
    for (const part of parts.sort((a, b) => a.nearness - b.nearness)) part.paint();
  }

  /**
   * Close up, a member's real shape. What is further off is left out, or it would be a tangle.
   * @param {CanvasRenderingContext2D} pen @param {number} i @param {string} colour @param {{at: number[], reach: number}} near
   */
  *wallsOf(pen, i, colour, { at, reach }) {
    const { path, profile } = this.data.members[i];
    if (profile === undefined) return;
    const isNear = (/** @type {number[]} */ [x, y, z]) => Math.hypot(x - at[0], y - at[1], z - at[2]) < reach;
    const ends = path.map((point) => pointOf(this.state.points, point));
    for (let k = 1; k < ends.length; k++) {
      for (const corners of wallsAlong(this.data.profiles[profile], ends[k - 1], ends[k], isNear)) {
        const seen = corners.map(([x, y, z]) => this.project(x, y, z));
        yield {
          nearness: nearnessOf([0, 1, 2, 3], seen),
          paint: () => paintWall(pen, seen, corners, colour),
        };
      }
    }
  }

  /** @param {CanvasRenderingContext2D} pen @param {number} i @param {string} colour */
  paintMember(pen, i, colour) {
    const { path, depth, rod } = this.data.members[i];
    const value = this.state.values[i];
    const isLit = this.isLit(i);
    const isSlack = rod && this.data.unit && this.state.frame.values.length && value <= 0;
    const standsOut = isLit && value && (this.lit || rod);
    const isSingledOut = i === this.look.pointed || (isLit && this.lit?.size === 1);
    const thinnest = (standsOut ? 2.6 : 1.1) + (isSingledOut ? 4 : 0);
    const thickness = Math.max(depth * this.seen[path[0]].scale, thinnest);
    const line = this.line(path);
    const failure = this.state.frame.failing[i];
    if (failure) return paintFailure(pen, line[0], line[line.length - 1], failure, thickness);
    pen.beginPath();
    trace(pen, line);
    if (isSlack) pen.setLineDash([4, 4]);
    if (thickness > 3) {
      // An edge sets it off from what is behind.
      Object.assign(pen, { strokeStyle: "rgba(25,30,35,.55)", lineWidth: thickness + 1.2 });
      pen.stroke();
    }
    pen.strokeStyle = colour;
    pen.lineWidth = thickness;
    pen.stroke();
    if (isSlack) pen.setLineDash([]);
  }

  /** Draws their lines, and returns their captions. @param {CanvasRenderingContext2D} pen */
  paintLabels(pen) {
    pen.beginPath();
    for (const { at, to } of this.data.labels) if (to !== null) trace(pen, this.line([at, to]));
    Object.assign(pen, { strokeStyle: "#222", lineWidth: 1 });
    pen.stroke();
    return this.data.labels.map(({ at, text }) => ({ at: this.seen[at], text, colour: "#222" }));
  }

  /** Returns the arrows' captions. @param {CanvasRenderingContext2D} pen */
  paintLoads(pen) {
    const { points, loads } = this.state;
    const captions = [];
    for (const arrow of this.data.arrows) {
      const [tail, tip] = arrowEnds(arrow, points, loads).map(([x, y, z]) => this.project(x, y, z));
      paintArrow(pen, tail, tip, arrow.colour);
      const freeEnd = arrow.pulls ? tip : tail;
      const at = { x: freeEnd.x, y: freeEnd.y - 0.7 * this.look.size.fontSize };
      if (arrow.text && loads === 1) captions.push({ at, text: arrow.text, colour: arrow.colour });
    }
    return captions;
  }

  /** The values that are written beside their members. */
  tags() {
    const { members, tagged, unit } = this.data;
    return tagged
      .filter((i) => this.state.values[i] && this.isLit(i))
      .map((i) => {
        const { path } = members[i];
        const [start, end] = [this.seen[path[0]], this.seen[path[path.length - 1]]];
        const share = this.state.frame.failing[i] ? 0.12 : 0.4; // clear of the cross
        const at = { x: start.x + share * (end.x - start.x), y: start.y + share * (end.y - start.y) };
        const value = this.state.values[i];
        return { at, text: valueText(value, unit), colour: memberColour(value, Math.abs(value), unit) };
      });
  }
}
