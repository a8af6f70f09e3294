/* global Limits, Refusal */
/* exported Tokens */

/** Cuts what a reader typed into numbers, letters and operators. */
const Tokens = (() => {
  const SPELLINGS = [
    [/[⁰¹²³⁴-⁹⁺⁻ⁱⁿᵏʲᵐˣ]+/g, (run) => (/^[⁰¹²³⁴-⁹]+$|^.$/.test(run) ? `^${run} ` : `^(${run})`)],
    [/[¼-¾⅐-⅞]/g, "($&)"],
    [/[\u200b-\u200d\u2060\ufeff]/g, ""],
  ];
  const OPERATORS = [
    [/\*\s*\*/g, "^"],
    [/[−–—‐]/g, "-"],
    [/[×·⋅∙∗]/g, "*"],
    [/[÷⁄∕]/g, "/"],
    [/[[{]/g, "("],
    [/[\]}]/g, ")"],
  ];
  const NUMBER = /(?:(?:[1-9]\d{0,2}(?:,\d{3})+(?!\d)|\d+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iu;
  const TOKEN = new RegExp(`(\\s*)(?:(${NUMBER.source})|(\\p{L}+)|(\\S))`, "giu");

  const respell = (text, rules) => rules.reduce((all, [from, to]) => all.replace(from, to), text);

  function classify([, space, number, word, symbol]) {
    const spaced = space !== "";
    if (number) return { kind: "number", text: number.replaceAll(",", ""), spaced };
    if (word && [...word].length === 1) return { kind: "letter", text: word, spaced };
    if (word) {
      throw new Refusal(
        `“${word}” is not understood. Use one letter for the variable, with * between factors; functions cannot be summed.`,
      );
    }
    if (symbol === ",") {
      throw new Refusal("The comma is ambiguous. Write a decimal as 1.5, and thousands as 1,000.");
    }
    if (!"+-*/^()".includes(symbol)) {
      throw new Refusal(
        `“${symbol}” is not understood. Use numbers, one letter, + − * / ^ and brackets.`,
      );
    }
    return { kind: symbol, text: symbol, spaced };
  }

  /** Each token is {kind, text, spaced}. The kind is "number", "letter" or the operator itself. */
  function split(typed) {
    Limits.require(typed.length, Limits.CHARACTERS, "This is longer than {} characters.");
    if (/[Σ∑…⋯]|\.\./.test(typed)) {
      throw new Refusal("Type only the general term: k^2 for 1 + 4 + 9 + … or for Σ k^2.");
    }
    const text = respell(respell(typed, SPELLINGS).normalize("NFKC"), OPERATORS);
    return [...text.matchAll(TOKEN)].map(classify);
  }

  return { split };
})();
