/* global Expression, LineBreaks */
/* exported MathmlPrinter */

/** Builds MathML elements for an expression. No text is ever parsed as markup. */
const MathmlPrinter = (() => {
  // In ems: what fits after an indented "=" on a screen 320 px wide.
  const LINE = 14;

  function make(name, children, attributes = {}) {
    const node = document.createElementNS("http://www.w3.org/1998/Math/MathML", name);
    for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
    node.append(...children);
    return node;
  }

  const operator = (text, attributes = "()/".includes(text) ? { stretchy: "false" } : {}) =>
    make("mo", [text], attributes);
  const sign = (negative, at) => operator(negative ? "−" : "+", at === 0 ? { form: "prefix" } : {});
  const factor = (node) => (node.type === "terms" ? brackets(node) : row(node));

  function brackets(node) {
    if (!Expression.hasFraction(node)) return [operator("("), ...row(node), operator(")")];
    return [make("mrow", [make("mo", ["("]), ...row(node), make("mo", [")"])])];
  }

  const grouped = (nodes) => (nodes.length === 1 ? nodes[0] : make("mrow", nodes));
  const one = (node) => grouped(row(node));

  const printers = {
    number: ({ digits }) => [make("mn", [digits])],
    symbol: ({ name }) => [make("mi", [name])],
    subscript: ({ name, script }) => [make("msub", [make("mi", [name]), one(script)])],
    raised: ({ base, exponent }) => [
      make("msup", [grouped(Expression.isAtom(base) ? row(base) : brackets(base)), one(exponent)]),
    ],
    fraction: ({ top, bottom }) => [make("mfrac", [one(top), one(bottom)])],
    call: ({ callee, argument }) => [...row(callee), ...brackets(argument)],
    sum: ({ variable, first, last, body }) => [
      make("munderover", [operator("∑"), grouped([variable, "=", first].flatMap(row)), one(last)]),
      ...factor(body),
    ],
    product: ({ factors }) =>
      factors.flatMap((node, at) => [
        ...(at > 0 && LineBreaks.needsDot(node) ? row("⋅") : []),
        ...factor(node),
      ]),
    terms: ({ terms }) =>
      terms.flatMap(({ negative, body }, at) => [
        ...(negative || at > 0 ? [sign(negative, at)] : []),
        ...factor(body),
      ]),
  };

  const row = (node) => (typeof node === "string" ? [operator(node)] : printers[node.type](node));

  /** The sides of an equation, as <math> pieces that wrap like words. */
  function display(...sides) {
    const pieces = sides.flatMap((side, at) =>
      LineBreaks.prefixed(at > 0 ? ["="] : [], LineBreaks.pieces(side, LINE)),
    );
    return pieces.map((piece, at) => {
      // An operator that opens a piece keeps its binary spacing only with something before it.
      const nothing = at > 0 && typeof piece[0] === "string" ? [make("mi", [])] : [];
      const atoms = piece.flatMap((atom, place) =>
        atom === "−" && (place > 0 || at === 0) ? [sign(true, 0)] : row(atom),
      );
      return make("math", [...nothing, ...atoms], { displaystyle: "true" });
    });
  }

  return { display, inline: (...atoms) => make("math", atoms.flatMap(row)) };
})();
