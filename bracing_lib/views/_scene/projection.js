// From points in space to points on the canvas.
import { arrowEnds } from "./data.js";

/**
 * @typedef {import("./data.js").SceneData} SceneData
 * @typedef {{turn: number, tilt: number, zoom: number, flat: boolean, focus: number | null}} Eye it zooms towards its focus
 * @typedef {{x: number, y: number}} Spot on the canvas
 * @typedef {Spot & {nearness: number, scale: number}} Seen
 * @typedef {((x: number, y: number, z: number) => Seen) & {eye: number[]}} Projection with the eye's place
 */

/** @param {number[]} points @returns {number[][]} the lowest and the highest corner */
export function boundsOf(points) {
  const low = [Infinity, Infinity, Infinity];
  const high = low.map((x) => -x);
  points.forEach((x, i) => {
    low[i % 3] = Math.min(low[i % 3], x);
    high[i % 3] = Math.max(high[i % 3], x);
  });
  return [low, high];
}

/**
 * A view that fits the scene's room, or else the unmoved structure and its loads, so that motion never rescales it.
 * @param {SceneData} data @param {Eye} eye @param {number[]} box left, top, right, bottom
 * @param {ArrayLike<number>} moved the points as they are now
 * @returns {Projection}
 */
export function projection(data, eye, box, moved) {
  const extent =
    data.room ?? data.points.concat(...data.arrows.flatMap((arrow) => arrowEnds(arrow, data.points, 1)));
  const [low, high] = boundsOf(extent);
  const middle = low.map((x, k) => (x + high[k]) / 2);
  const distance = eye.flat ? Infinity : 2.2 * Math.hypot(...low.map((x, k) => high[k] - x));
  const a = (eye.turn * Math.PI) / 180;
  const b = (eye.tilt * Math.PI) / 180;
  const sinA = Math.sin(a);
  const cosA = Math.cos(a);
  const sinB = Math.sin(b);
  const cosB = Math.cos(b);
  let scale = 1;
  let left = 0;
  let top = 0;
  /** @type {(x: number, y: number, z: number) => Seen} */
  const project = (x, y, z) => {
    const dx = x - middle[0];
    const dy = y - middle[1];
    const dz = z - middle[2];
    const forward = dx * sinA - dy * cosA;
    const near = forward * cosB + dz * sinB;
    const size = scale / (1 - near / distance);
    return {
      x: left + size * (dx * cosA + dy * sinA),
      y: top + size * (forward * sinB - dz * cosB),
      nearness: near,
      scale: size,
    };
  };
  const seen = [];
  for (let i = 0; i < extent.length; i += 3) {
    const { x, y } = project(extent[i], extent[i + 1], extent[i + 2]);
    seen.push(x, y, 0);
  }
  const [from, to] = boundsOf(seen);
  scale = eye.zoom * Math.min(...[0, 1].map((k) => (box[k + 2] - box[k]) / Math.max(to[k] - from[k], 1)));
  left = (box[0] + box[2] - scale * (from[0] + to[0])) / 2;
  top = (box[1] + box[3] - scale * (from[1] + to[1])) / 2;
  if (eye.focus !== null && eye.zoom > 1 && 3 * eye.focus < moved.length) {
    const at = project(moved[3 * eye.focus], moved[3 * eye.focus + 1], moved[3 * eye.focus + 2]);
    const share = 1 - 1 / eye.zoom ** 2;
    left += share * ((box[0] + box[2]) / 2 - at.x);
    top += share * ((box[1] + box[3]) / 2 - at.y);
  }
  const towards = [sinA * cosB, -cosA * cosB, sinB];
  return Object.assign(project, { eye: middle.map((x, k) => x + Math.min(distance, 1e9) * towards[k]) });
}

/** @param {Projection} project @param {ArrayLike<number>} points */
export function projectAll(project, points) {
  return Array.from({ length: points.length / 3 }, (_, i) =>
    project(points[3 * i], points[3 * i + 1], points[3 * i + 2]),
  );
}

/** How near a member or a face is, on average. @param {number[]} path @param {Seen[]} seen */
export function nearnessOf(path, seen) {
  return path.reduce((sum, i) => sum + seen[i].nearness, 0) / path.length;
}
