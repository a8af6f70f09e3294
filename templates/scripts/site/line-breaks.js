/* global Expression */
/* exported LineBreaks */

/** Where a formula may break. Widths are estimates, in ems. */
const LineBreaks = (() => {
  const [DIGIT, LETTER, OPERATOR, BRACKETS, SCRIPT_SCALE] = [0.5, 0.6, 1.22, 0.78, 0.71];

  const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
  const factorWidth = (node) => width(node) + (node.type === "terms" ? BRACKETS : 0);

  /** Of an expression, or of an operator given as text. */
  function width(node) {
    switch (node.type) {
      case "number":
        return DIGIT * node.digits.length;
      case "symbol":
        return LETTER;
      case "raised": {
        const brackets = Expression.hasFraction(node.base) ? 2 * BRACKETS : 0;
        return brackets + factorWidth(node.base) + SCRIPT_SCALE * width(node.exponent);
      }
      case "fraction":
        return Math.max(width(node.top), width(node.bottom)) + 0.44;
      case "binomial":
        return width(node.top) + 1.7;
      case "call":
        return width(node.argument) + 2.6;
      case "terms":
        return (
          total(node.terms.map(({ body }) => width(body) + OPERATOR)) -
          (node.terms[0].negative ? OPERATOR / 3 : OPERATOR)
        );
      case "product":
        return total(node.factors.map(factorWidth));
      case "sum":
        return Math.max(1.6, width(node.first) + 1, width(node.last)) + factorWidth(node.body);
      default:
        return OPERATOR;
    }
  }

  const prefixed = (atoms, [first, ...rest]) => [[...atoms, ...first], ...rest];
  const enclosed = (list) => prefixed(["("], [...list.slice(0, -1), [...list.at(-1), ")"]]);

  function termPieces(terms, limit) {
    return terms.flatMap(({ negative, body }, position) => {
      const sign = negative ? "−" : "+";
      return prefixed(negative || position > 0 ? [sign] : [], factorPieces(body, limit, false));
    });
  }

  function factorPieces(node, limit, hasNeighbours = true) {
    const slashed = hasNeighbours && node.type === "fraction" && width(node) > limit;
    return node.type === "terms" || slashed ? enclosed(pieces(node, limit)) : pieces(node, limit);
  }

  function productPieces({ factors }, limit) {
    return factors.flatMap((factor, position) => {
      const dot = position > 0 && needsDot(factor) ? ["⋅"] : [];
      return prefixed(dot, factorPieces(factor, limit));
    });
  }

  /** Runs of expressions and operators that read as `node`, each at most about `limit` wide. */
  function pieces(node, limit) {
    if (width(node) <= limit) return [[node]];
    switch (node.type) {
      case "terms":
        return termPieces(node.terms, limit);
      case "product":
        return productPieces(node, limit);
      case "fraction": {
        const bottom = pieces(node.bottom, limit);
        const divisor = Expression.isAtom(node.bottom) ? bottom : enclosed(bottom);
        return [...factorPieces(node.top, limit), ...prefixed(["/"], divisor)];
      }
      case "number": {
        const runs = node.digits.match(new RegExp(`.{1,${Math.floor(limit / DIGIT)}}`, "g"));
        return runs.map((digits) => [Expression.number(digits)]);
      }
      case "sum":
        return prefixed([{ ...node, body: Expression.symbol("") }], factorPieces(node.body, limit));
      default:
        return [[node]];
    }
  }

  /** Whether a factor would run into a number before it. */
  function needsDot(factor) {
    return ["number", "fraction"].includes(factor.type) || factor.base?.type === "number";
  }

  return { width, pieces, prefixed, needsDot, total };
})();
