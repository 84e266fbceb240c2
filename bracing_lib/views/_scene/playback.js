// The clock of a scene's motion. Time is counted in key frames.

const PAUSE = 1200; // ms at the end of a loop, and between pictures when motion is reduced

export function isMotionReduced() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

export class Playback {
  /** @type {"" | "once" | "loop"} */
  mode = "";
  time = 0;
  lastTick = 0;
  waitUntil = 0;

  /** @param {"" | "once" | "loop"} mode "" stops it where it is */
  setMode(mode) {
    this.mode = mode;
    if (mode) this.time = this.lastTick = this.waitUntil = 0;
  }

  /** @param {import("./data.js").SceneData} data @param {number} now in ms */
  advance(data, now) {
    const last = data.frames.length - 1;
    const elapsed = this.lastTick ? Math.min(now - this.lastTick, 100) : 0;
    this.lastTick = now;
    if (now < this.waitUntil) return;
    if (this.time >= last) Object.assign(this, { time: 0, waitUntil: 0 });
    if (data.follows && !this.waitUntil) {
      this.waitUntil = now + PAUSE; // the first step has words to read too
      return;
    }
    const next = Math.floor(this.time) + 1;
    if (isMotionReduced()) {
      this.time = next;
      this.waitUntil = now + PAUSE;
    } else this.time += elapsed / 1000 / data.frames[next].seconds;
    if (this.time < last) return;
    this.time = this.mode === "once" ? data.rest : last;
    this.waitUntil = now + PAUSE;
    if (this.mode === "once") this.mode = "";
  }
}
