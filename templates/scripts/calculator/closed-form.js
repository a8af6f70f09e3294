/* global Expression, Limits, LineBreaks, Polynomial, Rational */
/* exported ClosedForm */

/** Writes polynomials and closed forms as the site's other pages do: in full, or as a shape. */
const ClosedForm = (() => {
  const [LONGEST_INLINE, MOST_TERMS, WIDEST_FRACTION] = [18, 40, 14];
  const [I, N] = ["i", "n"].map((name) => ({ type: "symbol", name }));
  // The factors an+b that are worth trying, as [b, a].
  const SMALL_FACTORS = [
    [0, 1],
    ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10].flatMap((b) => [
      [b, 1],
      [-b, 1],
    ]),
    [1, 2],
    [-1, 2],
    [3, 2],
    [-3, 2],
  ];

  const isShort = (tops) =>
    tops.every((top) => Limits.log(top) < LONGEST_INLINE) &&
    tops.filter(Boolean).length <= MOST_TERMS;

  /** The terms c_i basis(i) that are not zero, the highest first. */
  function combination(polynomial, basis, write = Expression.fractionTerm) {
    const terms = polynomial.tops.map(
      (top, i) => top && write(Polynomial.coefficient(polynomial, i), basis(i)),
    );
    return Expression.terms(terms.filter(Boolean).reverse());
  }

  const inN = (tops) => combination({ tops, bottom: 1n }, (i) => Expression.power(N, i));

  /** The quotient by an+b, or null if that does not divide. */
  function divide(tops, [b, a]) {
    const quotient = [];
    let carry = 0n;
    for (let i = tops.length - 1; i > 0; i--) {
      if ((tops[i] - carry) % a !== 0n) return null;
      quotient.unshift((tops[i] - carry) / a);
      carry = quotient[0] * b;
    }
    return tops.length > 1 && tops[0] === carry ? quotient : null;
  }

  function factors(tops) {
    const found = [];
    for (const small of SMALL_FACTORS.map((pair) => pair.map(BigInt))) {
      let times = 0;
      for (let quotient; (quotient = divide(tops, small)); times++) tops = quotient;
      found.push(Expression.power(inN(small), times));
    }
    return [...found, inN(tops)];
  }

  /** Adds a table named `letter` to `tables`, and returns the sum that it fills in. */
  function shape({ tops, bottom }, letter, tables) {
    const rows = tops
      .map((top, i) => [i, top])
      .filter(([, top]) => top !== 0n)
      .reverse();
    tables.push({ letter, rows });
    const body = Expression.product([Expression.subscript(letter, I), Expression.raised(N, I)]);
    const sum = Expression.sum(
      I,
      Expression.number(rows.at(-1)[0]),
      Expression.number(rows[0][0]),
      body,
    );
    if (isShort([bottom]))
      return [Expression.fraction(Expression.number(1), Expression.number(bottom)), sum];
    const name = letter.toUpperCase();
    tables.push({ letter: name, rows: [[0, bottom]] });
    return [
      Expression.fraction(Expression.number(1), Expression.subscript(name, Expression.number(0))),
      sum,
    ];
  }

  /** polynomial(n) times `weight`, as a list of at most one term. */
  function weighted(polynomial, weight, letter, tables) {
    const { tops, bottom } = polynomial;
    if (tops.length === 0) return [];
    if (!isShort([...tops, bottom])) {
      const [constant, sum] = shape(polynomial, letter, tables);
      return [{ negative: false, body: Expression.product([constant, weight, sum]) }];
    }
    const content = tops.reduce(Rational.gcd, 0n) * (tops.at(-1) < 0n ? -1n : 1n);
    const body = Expression.product([weight, ...factors(tops.map((top) => top / content))]);
    const whole = Expression.fractionTerm({ top: content, bottom }, body);
    const fits = LineBreaks.width(whole.body) <= WIDEST_FRACTION && !Expression.hasFraction(weight);
    return [fits ? whole : Expression.term({ top: content, bottom }, body)];
  }

  /** Returns {expression, tables}. Each table is {letter, rows}. */
  function write({ moving, fixed, ratio, from }) {
    const [one, base, tables] = [Expression.number(1), Expression.rational(ratio), []];
    if (Rational.equal(ratio, Rational.of(1n))) {
      return {
        expression: Expression.terms(weighted(Polynomial.add(moving, fixed), one, "q", tables)),
        tables,
      };
    }
    const isSmall = Limits.powerDigits(ratio, from) < LONGEST_INLINE / 2;
    const start = isSmall ? Polynomial.scale(fixed, Rational.power(ratio, from)) : fixed;
    const weight = isSmall ? one : Expression.raised(base, Expression.rational(Rational.of(from)));
    const terms = [
      ...weighted(moving, Expression.raised(base, N), "q", tables),
      ...weighted(start, weight, "c", tables),
    ];
    // 2 - x reads better than -x + 2.
    if (terms[0]?.negative) terms.reverse();
    return { expression: Expression.terms(terms), tables };
  }

  return { write, combination, isShort };
})();
