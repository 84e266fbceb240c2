// Single marks on the canvas: lines, faces, failures, arrows and texts.
import { cross, pointOf } from "./shapes.js";

/**
 * @typedef {CanvasRenderingContext2D} Pen
 * @typedef {{x: number, y: number}} Point
 * @typedef {{at: Point, text: string, colour: string}} Caption
 */

/** @type {Record<string, number>} */
const OPACITY = { plate: 1, cladding: 0.93, glass: 0.3, pick: 0.16 };

/** @param {Pen} pen @param {Point[]} points */
export function trace(pen, points) {
  pen.moveTo(points[0].x, points[0].y);
  for (let i = 1; i < points.length; i++) pen.lineTo(points[i].x, points[i].y);
}

/** @param {Pen} pen @param {Point[]} corners */
export function outline(pen, corners) {
  pen.beginPath();
  trace(pen, corners);
  pen.closePath();
}

/** How dark a plate is, from 0 to 1. The light comes from above, and a little aside. @param {number[][]} corners */
function shadeOf(corners) {
  const edgeTo = (/** @type {number[]} */ corner) => corner.map((x, k) => x - corners[0][k]);
  const normal = cross(edgeTo(corners[1]), edgeTo(corners[corners.length - 1]));
  return 1 - Math.abs(0.45 * normal[0] + 0.2 * normal[1] + 0.87 * normal[2]) / (Math.hypot(...normal) || 1);
}

/** With an edge of its own colour, which hides the seams. @param {Pen} pen @param {Point[]} corners @param {string} colour */
export function paintSolid(pen, corners, colour) {
  outline(pen, corners);
  Object.assign(pen, { fillStyle: colour, strokeStyle: colour, lineWidth: 0.7 });
  pen.fill();
  pen.stroke();
}

/** A piece of a member's wall. @param {Pen} pen @param {Point[]} seen @param {number[][]} corners @param {string} colour */
export function paintWall(pen, seen, corners, colour) {
  paintSolid(pen, seen, colour);
  pen.fillStyle = `rgba(0,0,0,${0.42 * shadeOf(corners)})`;
  pen.fill();
  pen.beginPath();
  trace(pen, seen.slice(0, 2));
  trace(pen, seen.slice(2));
  pen.strokeStyle = "rgba(20,25,30,.4)";
  pen.stroke();
}

/**
 * A bar that has snapped hangs in two pieces, and one that has buckled bows. Each gets a cross.
 * @param {Pen} pen @param {Point} start @param {Point} end @param {string} how @param {number} thickness
 */
export function paintFailure(pen, start, end, how, thickness) {
  const dx = end.x - start.x;
  const dy = end.y - start.y;
  const down = dx < 0 ? -1 : 1;
  const at = (/** @type {number} */ share, /** @type {number} */ aside) => ({
    x: start.x + share * dx - down * aside * dy,
    y: start.y + share * dy + down * aside * dx,
  });
  const shares = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((i) => i / 8);
  const bowed = [shares.map((s) => at(s, 0.16 * Math.sin(Math.PI * s)))];
  const snapped = [
    shares.map((s) => at(0.36 * s, 0.1 * s ** 2)),
    shares.map((s) => at(1 - 0.36 * s, 0.1 * s ** 2)),
  ];
  pen.beginPath();
  for (const piece of how === "bows" ? bowed : snapped) trace(pen, piece);
  const { x, y } = at(0.5, 0);
  for (const way of [-4, 4]) {
    pen.moveTo(x - 4, y - way);
    pen.lineTo(x + 4, y + way);
  }
  Object.assign(pen, { strokeStyle: "#B2182B", lineWidth: Math.min(Math.max(thickness, 2.6), 4) });
  pen.stroke();
}

/** @param {Pen} pen @param {import("./data.js").Face} face @param {Point[]} seen @param {Float64Array} points */
export function paintFace(pen, face, seen, points) {
  outline(
    pen,
    face.at.map((i) => seen[i]),
  );
  pen.fillStyle = face.colour;
  pen.globalAlpha = OPACITY[face.role] ?? OPACITY.glass;
  pen.fill();
  if (face.role === "plate" || face.role === "cladding") {
    pen.fillStyle = "#000";
    pen.globalAlpha = 0.3 * shadeOf(face.at.map((i) => pointOf(points, i)));
    pen.fill();
  }
  pen.globalAlpha = 1;
}

/** @param {Pen} pen @param {Point} tail @param {Point} tip @param {string} colour */
export function paintArrow(pen, tail, tip, colour) {
  const length = Math.hypot(tip.x - tail.x, tip.y - tail.y);
  if (length < 2) return;
  const headShare = Math.min(8, length) / length;
  const dx = headShare * (tip.x - tail.x);
  const dy = headShare * (tip.y - tail.y);
  const neck = { x: tip.x - dx, y: tip.y - dy };
  Object.assign(pen, { strokeStyle: colour, fillStyle: colour, lineWidth: 2 });
  pen.beginPath();
  trace(pen, [tail, neck]);
  pen.stroke();
  const barb = (/** @type {number} */ side) => ({ x: neck.x + side * dy, y: neck.y - side * dx });
  outline(pen, [tip, barb(0.42), barb(-0.42)]);
  pen.fill();
}

/** @param {Pen} pen @param {Point} at */
export function paintSupport(pen, { x, y }) {
  pen.fillStyle = "#4A4A4A";
  outline(pen, [
    { x, y: y - 1 },
    { x: x - 5, y: y + 7 },
    { x: x + 5, y: y + 7 },
  ]);
  pen.fill();
}

/** Writes each one that has room. @param {Pen} pen @param {Caption[]} captions @param {number} size @param {number} width */
export function paintCaptions(pen, captions, size, width) {
  Object.assign(pen, {
    font: `${size}px "Bracing Label", Arial, sans-serif`,
    textAlign: "center",
    textBaseline: "middle",
  });
  /** @type {{x: number, y: number, half: number}[]} */
  const taken = [];
  for (const { at, text, colour } of captions) {
    const half = pen.measureText(text).width / 2 + 2;
    const x = Math.min(Math.max(at.x, half), width - half);
    if (taken.some((other) => Math.abs(other.x - x) < half + other.half && Math.abs(other.y - at.y) < size))
      continue;
    taken.push({ x, y: at.y, half });
    pen.fillStyle = "rgba(255,255,255,.85)";
    pen.fillRect(x - half, at.y - 0.58 * size, 2 * half, 1.12 * size);
    pen.fillStyle = colour;
    pen.fillText(text, x, at.y);
  }
}
