// Numbers and sums as they are written on paper. Nothing is run as code. `_inputs/sums.py` has the grammar.

/** @type {Record<string, (...values: number[]) => number>} */
const SUM_FUNCTIONS = {
  sqrt: Math.sqrt,
  "√": Math.sqrt,
  atan: Math.atan,
  arctan: Math.atan,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  exp: Math.exp,
  ln: Math.log,
  abs: Math.abs,
  ceil: Math.ceil,
  floor: Math.floor,
  min: Math.min,
  max: Math.max,
  round: (value, digits = 0, ...more) =>
    more.length ? NaN : Math.floor(value * 10 ** digits + 0.5) / 10 ** digits,
};
const WITH_A_LIST = ["min", "max", "round"];
/** @type {Record<string, string>} */
const PLAIN_SIGNS = {
  "−": "-",
  "–": "-",
  "×": "*",
  "·": "*",
  "⋅": "*",
  "∙": "*",
  "÷": "/",
  "’": "'",
  π: "pi",
  º: "°",
};
/** The ways to write a number, each with its mark between thousands. @type {[string, RegExp][]} */
const GROUPED_DIGITS = [
  ["[0-9]{1,3}(?:[ '_][0-9]{3})+(?![0-9])(?:[.,][0-9]+)?", /[ '_]/g],
  ["[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+\\.[0-9]+|(?:,[0-9]{3}){2,}(?![0-9]))", /,/g],
  ["[1-9][0-9]{0,2}(?:(?:\\.[0-9]{3})+,[0-9]+|(?:\\.[0-9]{3}){2,}(?![0-9]))", /\./g],
];

export class NotASum extends Error {}

/** With one spelling for each sign, and one space for any run of them. @param {string} typed */
export function plainSigns(typed) {
  const raised = [...typed]
    .slice(0, 200)
    .join("")
    .replace(/[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+/g, "^$&");
  const text = [...raised].map((sign) => PLAIN_SIGNS[sign] ?? sign).join("");
  return text
    .normalize("NFKC")
    .replace(/−/g, "-")
    .replace(/\*\*/g, "^")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/\b(?:math|numpy|np|sp)\./g, "")
    .replace(/ ?\* ?u\.deg\b/g, "°");
}

/** @param {number} value */
function finiteValue(value) {
  if (!Number.isFinite(value)) throw new NotASum();
  return value;
}

/** N_Ed may be typed as NEd, Ned or N_{Ed}. @param {string} symbol */
function spellingsOf(symbol) {
  const letters = [...symbol.replace(/_/g, "")].map((each) => `[${each.toLowerCase()}${each.toUpperCase()}]`);
  return `${letters.join("[_{,]*")}\\}?`;
}

/** Reads as much of the start of a text as is a sum. `rest` is then what follows it, such as a unit. */
export class Sum {
  isInAFunction = false;

  /** @param {string} text @param {Record<string, number>} symbols @param {boolean} hasThousands in 1,250 */
  constructor(text, symbols, hasThousands) {
    this.rest = text;
    this.symbols = symbols;
    this.hasThousands = hasThousands;
    this.commasPartAList = WITH_A_LIST.some((name) => text.replace(/ /g, "").includes(`${name}(`));
  }

  /** @param {string} pattern */
  take(pattern) {
    const found = this.rest.match(`^ ?(${pattern})`);
    if (found) this.rest = this.rest.slice(found[0].length);
    return found?.[1] ?? "";
  }

  /** Throws NotASum, also if it has no finite value. @returns {number} */
  value() {
    let value = this.product();
    for (let sign; (sign = this.take("[-+](?=.)")); )
      value = finiteValue(value + this.product() * (sign === "+" ? 1 : -1));
    return value;
  }

  product() {
    for (let value = this.signed(); ; ) {
      const before = this.rest;
      const sign = this.take("[*/]|x(?= ?[0-9(])");
      if (!sign && /^ ?[-+0-9.,]/.test(this.rest)) return value;
      let operand;
      try {
        operand = this.signed();
      } catch (reason) {
        if (!(reason instanceof NotASum)) throw reason;
        this.rest = before; // so the product has ended, perhaps at its unit
        return value;
      }
      value = finiteValue(sign === "/" ? value / operand : value * operand);
    }
  }

  /** @returns {number} */
  signed() {
    const sign = this.take("[-+]");
    if (sign) return this.signed() * (sign === "+" ? 1 : -1);
    const base = this.atom();
    return this.take("\\^") ? finiteValue(base ** this.signed()) : base;
  }

  /** @returns {number} */
  atom() {
    const value = this.bareAtom();
    const isAnAngle = this.rest.trim() !== "°" || this.isInAFunction; // or else the degree is its unit
    return isAnAngle && this.take("°") ? value * (Math.PI / 180) : value;
  }

  /** @returns {number} */
  bareAtom() {
    if (/^ ?[.,]?[0-9]/.test(this.rest)) return this.number();
    if (this.take("\\(")) return this.closed([this.value()])[0];
    const name = this.take(Object.keys(SUM_FUNCTIONS).join("|"));
    if (name) {
      this.isInAFunction = true;
      return finiteValue(SUM_FUNCTIONS[name](...(WITH_A_LIST.includes(name) ? this.list() : [this.atom()])));
    }
    if (this.take("pi")) return Math.PI;
    const longestFirst = Object.keys(this.symbols).sort((a, b) => b.length - a.length);
    for (const symbol of longestFirst) if (this.take(spellingsOf(symbol))) return this.symbols[symbol];
    throw new NotASum();
  }

  list() {
    if (!this.take("\\(")) throw new NotASum();
    const values = [this.value()];
    while (this.take("[,;]")) values.push(this.value());
    return this.closed(values);
  }

  /** @param {number[]} values */
  closed(values) {
    if (!this.take("\\)")) throw new NotASum();
    return values;
  }

  number() {
    const digits = this.digits();
    const hasE = Object.keys(this.symbols).some((name) => /^e/i.test(name)); // as in 4e0
    const exponent = hasE ? "" : this.take("[eE] ?[-+]?[0-9]{1,3}(?![0-9])");
    return finiteValue(digits ? Number(digits.replace(",", ".") + exponent.replace(" ", "")) : NaN);
  }

  digits() {
    if (this.commasPartAList) return this.take("[0-9]+\\.?[0-9]*|\\.[0-9]+");
    for (const [pattern, betweenThousands] of GROUPED_DIGITS) {
      const grouped = this.take(pattern);
      if (grouped) return grouped.replace(betweenThousands, "");
    }
    const digits = this.take("[0-9]*[.,][0-9]+|[0-9]+\\.?");
    return this.hasThousands && /^[1-9][0-9]{0,2},[0-9]{3}$/.test(digits) ? digits.replace(",", "") : digits;
  }
}
