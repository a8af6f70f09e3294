/* global Expression */
/* exported TextPrinter */

/** Prints an expression in the ASCII that SymPy and PARI/GP both read. */
const TextPrinter = (() => {
  // A longer rising factorial is written as a multiple of a binomial.
  const LONGEST_PRODUCT = 24;

  const bracketed = (node, types) => (types.includes(node.type) ? `(${print(node)})` : print(node));
  const operand = (node) => (Expression.isAtom(node) ? print(node) : `(${print(node)})`);

  function risingFactorial({ callee, argument }) {
    const [n, length] = [print(argument), Number(callee.script.digits)];
    const offsets = Array.from({ length: length - 1 }, (_, at) => at + 1);
    if (length <= LONGEST_PRODUCT) return [n, ...offsets.map((at) => `(${n} + ${at})`)].join("*");
    const factorial = offsets.reduce((product, at) => product * BigInt(at + 1), 1n);
    return `${factorial}*binomial(${n} + ${length - 1}, ${length})`;
  }

  const printers = {
    number: ({ digits }) => digits,
    symbol: ({ name }) => name,
    raised: ({ base, exponent }) => `${operand(base)}^${operand(exponent)}`,
    fraction: ({ top, bottom }) =>
      `${bracketed(top, ["terms"])}/${bracketed(bottom, ["terms", "product", "fraction"])}`,
    binomial: ({ top, bottom }) => `binomial(${print(top)}, ${print(bottom)})`,
    call: risingFactorial,
    product: ({ factors }) =>
      factors.map((node) => bracketed(node, ["terms", "fraction"])).join("*"),
    terms: ({ terms }) => Expression.joinTerms(terms, (body) => bracketed(body, ["terms"])),
  };

  const print = (node) => printers[node.type](node);

  return { print };
})();
