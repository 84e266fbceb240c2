// Read an answer as a person types it: a decimal comma, a sum, a unit. Nothing is run as code.

/** @type {Record<string, (x: number) => number>} */
const FUNCTIONS = {
  sqrt: Math.sqrt,
  "√": Math.sqrt,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  atan: Math.atan,
  abs: Math.abs,
  ln: Math.log,
  exp: Math.exp,
};

/** @param {string} text @param {Record<string, number>} symbols @returns {number} NaN, if it is not arithmetic */
function arithmetic(text, symbols) {
  const tokens = text.match(/(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[a-z]\w*|\S/gi) ?? [];
  const known = new Map(Object.entries({ pi: Math.PI, π: Math.PI, ...symbols }));
  let at = 0;
  const take = (/** @type {string} */ token) => tokens[at] === token && ++at;
  /** @returns {number} */
  function atom() {
    const token = tokens[at++] ?? "?";
    if (Object.hasOwn(FUNCTIONS, token)) return FUNCTIONS[token](atom());
    if (token !== "(") return known.get(token) ?? Number(token);
    const value = sum();
    return take(")") ? value : NaN;
  }
  /** @returns {number} */
  function power() {
    if (take("-")) return -power();
    take("+");
    const base = atom() * (take("°") ? Math.PI / 180 : 1);
    return take("^") ? base ** power() : base;
  }
  function product() {
    for (let value = power(); ; ) {
      if (take("*") || ["(", "√", "π"].includes(tokens[at])) value *= power();
      else if (take("/")) value /= power();
      else return value;
    }
  }
  function sum() {
    for (let value = product(); ; ) {
      if (take("+")) value += product();
      else if (take("-")) value -= product();
      else return value;
    }
  }
  const value = sum();
  return at === tokens.length ? value : NaN;
}

/**
 * @param {string} typed @param {Record<string, number>[]} places @param {Record<string, number>} units
 * @returns {number[][]} each way to read it, as its value at each place; "1,287" has two
 */
export function readings(typed, places, units) {
  const whole = typed
    .slice(0, 200)
    .replace(/^.*[=≈]/, "")
    .replace(/[−–]/g, "-")
    .trim();
  const [, before, word] = whole.match(/^(.*?[\d)])\s*([a-z%][a-z·/²\s]*2?)$/i) ?? [];
  const unit = word?.toLowerCase().replace("²", "2").replace(/[\s·]/g, "");
  const hasUnit = Object.hasOwn(units, unit ?? "");
  const text = (hasUnit ? before : whole)
    .replace(/\*\*/g, "^")
    .replace(/²/g, "^2")
    .replace(/³/g, "^3")
    .replace(/÷/g, "/")
    .replace(/[×·]/g, "*")
    .replace(/([\d)]) ?x ?(?=[\d(])/g, "$1*")
    .replace(/(\d)\s(?=\d{3}\b)/g, "$1");
  const ways = [
    text.replace(/,/g, "."),
    ...(/^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text) ? [text.replace(/,/g, "")] : []),
  ];
  return ways
    .map((way) => places.map((symbols) => (hasUnit ? units[unit] : 1) * arithmetic(way, symbols)))
    .filter((values) => values.every(Number.isFinite));
}
