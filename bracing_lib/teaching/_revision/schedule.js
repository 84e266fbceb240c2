// Which question comes next. Time is counted in questions, so that a wrong one returns in the same sitting.

const AFTER_A_WRONG_ONE = 3;
const AFTER_A_RIGHT_ONE = 30; // and twice as many after each further right one

/** @typedef {{streak: number, due: number, tries: number}} Standing */

/** @param {number} streak of right answers @returns {number} questions until it is due again */
function waitAfter(streak) {
  return streak ? AFTER_A_RIGHT_ONE * 2 ** Math.min(streak - 1, 10) : AFTER_A_WRONG_ONE;
}

export class Schedule {
  /** @param {import("../../views/_frontends/tool-host.js").Host["work"]} work */
  constructor(work) {
    this.work = work;
    this.kept = { ...work.kept }; // so that it works where nothing can be kept
  }

  /** That of the latest answer. It is not counted apart, since answers may come from another device's file. */
  get turn() {
    const standings = Object.keys(this.kept).map((name) => this.standing(name.replace(/^practice /, "")));
    return Math.max(0, ...standings.map((each) => (each ? each.due - waitAfter(each.streak) : 0)));
  }

  /** @param {string} id @returns {Standing | null} null if it has not been met */
  standing(id) {
    const found = /^(\d+) (\d+) (\d+)$/.exec(this.kept[`practice ${id}`] ?? "");
    return found && { streak: Number(found[1]), due: Number(found[2]), tries: Number(found[3]) };
  }

  /** @param {string} id @param {boolean} isRight at the first try */
  record(id, isRight) {
    const before = this.standing(id) ?? { streak: 0, tries: 0 };
    const streak = isRight ? before.streak + 1 : 0;
    const due = this.turn + 1 + waitAfter(streak);
    const news = { [`practice ${id}`]: `${streak} ${due} ${before.tries + 1}` };
    Object.assign(this.kept, news);
    this.work.keep(news);
  }

  /**
   * A wrong one that is due; else a new one, from another lesson than the last; else the one that is due first.
   * @template {{id: string, lesson: string}} Question @param {Question[]} questions @param {Question | null} last
   */
  next(questions, last) {
    const others = questions.length > 1 ? questions.filter((each) => each !== last) : questions;
    const dueOf = (/** @type {Question} */ { id }) => this.standing(id)?.due ?? 0;
    const met = others.filter(({ id }) => this.standing(id)).sort((a, b) => dueOf(a) - dueOf(b));
    const { turn } = this;
    const wrong = met.find((each) => !this.standing(each.id)?.streak && dueOf(each) <= turn);
    const unmet = others.filter(({ id }) => !this.standing(id));
    const elsewhere = unmet.filter(({ lesson }) => lesson !== last?.lesson);
    const fresh = elsewhere.length ? elsewhere : unmet;
    return wrong ?? fresh[Math.floor(Math.random() * fresh.length)] ?? met[0];
  }
}
