/* global Limits, Pace, Polynomial, Rational, Refusal */
/* exported Summand */

/** The meaning of a parsed expression, as {polynomial, ratio}: polynomial(k) times ratio^k. */
const Summand = (() => {
  const ONE = { top: 1n, bottom: 1n };

  const plain = (polynomial) => ({ polynomial, ratio: ONE });
  const isZero = ({ polynomial }) => polynomial.tops.length === 0;
  const isPlain = ({ ratio }) => Rational.equal(ratio, ONE);
  const degree = ({ polynomial }) => Math.max(Polynomial.degree(polynomial), 0);
  const constantPart = ({ polynomial }) => Polynomial.coefficient(polynomial, 0);

  /** Before the work, so that what is too large is refused at once. */
  function requireRoom(resultDegree, digits) {
    Limits.require(resultDegree, Limits.DEGREE, "The degree is above the limit of {}.");
    Limits.require(digits, Limits.COEFFICIENT_DIGITS, "A number in this has more than {} digits.");
    const size = digits * (resultDegree + 1);
    Limits.require(size, Limits.FORM_DIGITS, "Expanded, this has more than {} digits.");
  }

  function requireShort(digits) {
    Limits.require(digits, Limits.INPUT_DIGITS, "A number in this has more than {} digits.");
  }

  function add(a, b) {
    if (isZero(a) || isZero(b)) return isZero(a) ? b : a;
    if (!Rational.equal(a.ratio, b.ratio)) {
      throw new Refusal(
        "These terms grow by different ratios, so sum them one at a time. An exponent with several terms needs brackets, as in 2^(k+1).",
      );
    }
    const polynomial = Polynomial.add(a.polynomial, b.polynomial);
    requireRoom(degree({ polynomial }), Polynomial.digits(polynomial));
    return { polynomial, ratio: a.ratio };
  }

  async function multiply(a, b) {
    const digits = Polynomial.digits(a.polynomial) + Polynomial.digits(b.polynomial);
    requireRoom(degree(a) + degree(b), digits);
    const ratio = Rational.multiply(a.ratio, b.ratio);
    requireShort(Limits.powerDigits(ratio, 1n));
    return { polynomial: await Polynomial.multiply(a.polynomial, b.polynomial), ratio };
  }

  function invert(a) {
    if (isZero(a) || a.ratio.top === 0n) throw new Refusal("This divides by zero.");
    if (degree(a) > 0) {
      throw new Refusal(
        "The variable is in a denominator. Sums like that of 1/k have no closed form of this kind.",
      );
    }
    const polynomial = Polynomial.constant(Rational.power(constantPart(a), -1n));
    return { polynomial, ratio: Rational.power(a.ratio, -1n) };
  }

  async function wholePower(base, exponent) {
    if (exponent < 0n) return wholePower(invert(base), -exponent);
    requireShort(Limits.powerDigits(base.ratio, exponent));
    const ratio = Rational.power(base.ratio, exponent);
    if (degree(base) === 0) {
      requireRoom(0, Limits.powerDigits(constantPart(base), exponent));
      return {
        polynomial: Polynomial.constant(Rational.power(constantPart(base), exponent)),
        ratio,
      };
    }
    const times = Number(exponent);
    requireRoom(degree(base) * times, Polynomial.digits(base.polynomial) * times);
    return { polynomial: await Polynomial.power(base.polynomial, times), ratio };
  }

  async function raise(base, exponent) {
    if (!isPlain(exponent) || degree(exponent) > 1 || exponent.polynomial.bottom !== 1n) {
      throw new Refusal(
        "An exponent must be an integer, or linear with integer coefficients, like 2k+1.",
      );
    }
    const [offset = 0n, slope = 0n] = exponent.polynomial.tops;
    if (slope === 0n) return wholePower(base, offset);
    if (degree(base) > 0 || !isPlain(base)) {
      throw new Refusal(
        "The variable is in both a base and its exponent. Sums like that of k^k have no closed form.",
      );
    }
    if (isZero(base) && offset !== 0n)
      throw new Refusal("Of the powers of zero, only 0^k can be summed.");
    const growth = { polynomial: Polynomial.of([1n]), ratio: constantPart(base) };
    return multiply(await wholePower(base, offset), await wholePower(growth, slope));
  }

  async function combine(parts, operation) {
    let total;
    for (const part of parts) {
      const next = await read(part);
      total = total ? await operation(total, next) : next;
      await Pace.breathe();
    }
    return total;
  }

  const readers = {
    number({ digits }) {
      const [whole, decimals = ""] = digits.split(".");
      return plain(Polynomial.of([BigInt(whole + decimals)], 10n ** BigInt(decimals.length)));
    },
    async term({ negative, body }) {
      const { polynomial, ratio } = await read(body);
      return { polynomial: Polynomial.scale(polynomial, Rational.of(negative ? -1n : 1n)), ratio };
    },
    symbol: () => plain(Polynomial.of([0n, 1n])),
    terms: ({ terms }) => combine(terms, add),
    product: ({ factors }) => combine(factors, multiply),
    fraction: ({ top, bottom }) => combine([top, bottom], (a, b) => multiply(a, invert(b))),
    raised: ({ base, exponent }) => combine([base, exponent], raise),
  };

  const read = async (node) => readers[node.type ?? "term"](node);

  return { read, isPlain, constantPart, requireShort };
})();
