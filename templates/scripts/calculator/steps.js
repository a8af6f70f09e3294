/* global ClosedForm, Dom, Expression, MathmlPrinter, Pace, Polynomial, Rational */
/* exported Steps */

/** The working for a polynomial: expand it, and sum each power by its own formula. */
const Steps = (() => {
  const [I, N] = ["i", "n"].map((name) => ({ type: "symbol", name }));

  const powerSum = (script) => Expression.call(Expression.subscript("S", script), N);
  const step = (heading, text, ...more) =>
    Dom.make("li", {}, Dom.make("p", {}, Dom.make("strong", {}, heading), " ", ...text), ...more);

  /** A link to the power's page, or to the calculator if the site has none. */
  function link(p, order, label) {
    const href = p >= 1 && p <= order ? `powers/${p}.html` : `calculator.html?sum=k%5E${p}`;
    return Dom.make("a", { href }, label);
  }

  const powersIn = ({ tops }) => [...tops.keys()].filter((p) => tops[p] !== 0n).reverse();

  function shortWorking(polynomial, variable, order) {
    const inPowers = ClosedForm.combination(polynomial, (p) => Expression.power(variable, p));
    const inSums = ClosedForm.combination(
      polynomial,
      (p) => (p ? powerSum(Expression.number(p)) : N),
      Expression.term,
    );
    const links = powersIn(polynomial)
      .filter(Boolean)
      .flatMap((p) => [", ", link(p, order, `power ${p}`)]);
    const see = links.length > 0 ? [" See ", ...links.slice(1), "."] : [];
    return { expanded: [Dom.formula(inPowers)], summed: inSums, see };
  }

  async function longWorking(polynomial, variable, order) {
    const degree = Expression.number(Polynomial.degree(polynomial));
    const over = (basis) =>
      Expression.sum(
        I,
        Expression.number(0),
        degree,
        Expression.product([Expression.subscript("a", I), basis]),
      );
    const rows = [];
    for (const p of powersIn(polynomial)) {
      rows.push([link(p, order, String(p)), Rational.text(Polynomial.coefficient(polynomial, p))]);
      await Pace.breathe();
    }
    const base = variable.name === "i" ? Expression.symbol("k") : variable;
    return {
      expanded: [Dom.formula(over(Expression.raised(base, I))), Dom.table("a", rows)],
      summed: over(powerSum(I)),
      see: [" The table links to each."],
    };
  }

  /** The list items. `order` is the highest power that has a page. */
  async function write({ polynomial, from, folds }, variable, order) {
    const isShort = ClosedForm.isShort([...polynomial.tops, polynomial.bottom]);
    const { expanded, summed, see } = await (isShort ? shortWorking : longWorking)(
      polynomial,
      variable,
      order,
    );
    const name = MathmlPrinter.inline(powerSum(Expression.symbol("p")));
    const steps = [
      step("Expand", ["into powers."], ...expanded),
      step(
        "Sum each power",
        ["from 1 by its own formula ", name, ".", ...see],
        Dom.formula(summed),
      ),
    ];
    if (from !== 1n) {
      const before = String(from - 1n).replace("-", "−");
      steps.push(step("Move the start:", [`subtract this polynomial’s value at ${before}.`]));
    }
    if (folds > 1) steps.push(step("Repeat", [`on the result, for ${folds} folds in all.`]));
    return [...steps, step("Collect", ["the terms into the closed form above."])];
  }

  return { write };
})();
