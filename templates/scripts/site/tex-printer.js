/* global Expression, LineBreaks */
/* exported TexPrinter */

/** Prints equations as a display that LaTeX with amsmath sets within the margins. */
const TexPrinter = (() => {
  // In ems. The standard classes have a line of 32 or more.
  const LINE = 30;
  const LONGEST_LEFT_SIDE = 9;
  const RIGHT_SIDE = LINE - LONGEST_LEFT_SIDE - 2;
  // TeX holds a whole environment in memory, and the longest formulas have 50,000 lines.
  const LINES_PER_ENVIRONMENT = 200;
  const SPELLINGS = { "−": "-", "⋅": "\\cdot ", "⋯": "\\cdots ", "∞": "\\infty " };

  const spell = (text) => SPELLINGS[text] ?? text;
  const brackets = (node) =>
    Expression.hasFraction(node) ? `\\left(${tex(node)}\\right)` : `(${tex(node)})`;
  const factor = (node) => (node.type === "terms" ? brackets(node) : tex(node));

  const printers = {
    number: ({ digits }) => digits,
    symbol: ({ name }) => spell(name),
    subscript: ({ name, script }) => `${name}_{${tex(script)}}`,
    raised: ({ base, exponent }) =>
      `${Expression.isAtom(base) ? tex(base) : brackets(base)}^{${tex(exponent)}}`,
    fraction: ({ top, bottom }) => `\\frac{${tex(top)}}{${tex(bottom)}}`,
    binomial: ({ top, bottom }) => `\\binom{${tex(top)}}{${tex(bottom)}}`,
    call: ({ callee, argument }) => `${tex(callee)}(${tex(argument)})`,
    sum: ({ variable, first, last, body }) =>
      `\\sum_{${tex(variable)}=${tex(first)}}^{${tex(last)}} ${factor(body)}`,
    equation: ({ sides }) => sides.map(tex).join(" = "),
    product: ({ factors }) =>
      factors
        .map((node, at) => (at > 0 && LineBreaks.needsDot(node) ? " \\cdot " : "") + factor(node))
        .join(""),
    terms: ({ terms }) => Expression.joinTerms(terms, factor),
  };

  const tex = (node) => (typeof node === "string" ? spell(node) : printers[node.type](node));

  /** Fills lines with the pieces of `node`. */
  function lines(node) {
    const filled = [];
    let room = 0;
    for (const piece of LineBreaks.pieces(node, RIGHT_SIDE)) {
      const width = LineBreaks.total(piece.map(LineBreaks.width));
      if (width > room) {
        filled.push([]);
        room = RIGHT_SIDE;
      }
      filled.at(-1).push(...piece.map(tex));
      room -= width;
    }
    return filled.map((line) => line.join(" "));
  }

  function rows({ sides: [left, right] }) {
    const [first, ...rest] = lines(right);
    const continued = (line) => `&\\quad ${line}`;
    if (LineBreaks.width(left) <= LONGEST_LEFT_SIDE) {
      return [`${tex(left)} &= ${first}`, ...rest.map(continued)];
    }
    return [...lines(left).map((line) => `&${line}`), `&= ${first}`, ...rest.map(continued)];
  }

  function aligned(all) {
    const environments = [];
    for (let start = 0; start < all.length; start += LINES_PER_ENVIRONMENT) {
      const body = all.slice(start, start + LINES_PER_ENVIRONMENT).join(" \\\\\n");
      environments.push(`\\begin{align*}\n${body}\n\\end{align*}`);
    }
    return `{\\allowdisplaybreaks\n${environments.join("\n")}}`;
  }

  /** The first equation, and after it the definitions of the symbols that it uses. */
  function print(equations) {
    const widths = equations.flatMap(({ sides }) =>
      sides.map((side) => LineBreaks.width(side) + 2),
    );
    if (LineBreaks.total(widths) <= LINE) return `\\[ ${equations.map(tex).join(", \\qquad ")} \\]`;
    return aligned(equations.flatMap(rows));
  }

  return { print };
})();
