// Single marks on the canvas: lines, faces, arrows and texts.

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

/** From 0 to 1. The light comes from above, and a little aside. @param {number[]} corners @param {Float64Array} points */
function lightOn(corners, points) {
  const edgeTo = (/** @type {number} */ corner) =>
    [0, 1, 2].map((k) => points[3 * corner + k] - points[3 * corners[0] + k]);
  const u = edgeTo(corners[1]);
  const v = edgeTo(corners[corners.length - 1]);
  const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  return Math.abs(0.45 * normal[0] + 0.2 * normal[1] + 0.87 * normal[2]) / (Math.hypot(...normal) || 1);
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
    pen.globalAlpha = 0.3 * (1 - lightOn(face.at, points));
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
  Object.assign(pen, { font: `${size}px Arial, sans-serif`, textAlign: "center", textBaseline: "middle" });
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
