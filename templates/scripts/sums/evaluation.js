/* global Limits, Pace, Polynomial, Rational, Refusal */
/* exported Evaluation */

/** A closed form at a given n: its exact value, or its residue. */
const Evaluation = (() => {
  // Euclid's algorithm is quadratic, so it is kept to numbers of about this many digits.
  const SMALL_DIGITS = 2000;
  const NO_RESIDUE =
    "This sum is a fraction whose denominator shares a factor with the modulus, so it has no residue.";

  const modulo = (a, m) => ((a % m) + m) % m;
  const bottoms = (terms) => terms.reduce((product, { scale }) => product * scale.bottom, 1n);

  /** The value as a list of {scale, exponent}, each meaning scale times ratio^exponent. */
  async function termsAt({ moving, fixed, ratio, from }, n) {
    if (n < from) return [];
    const [last, first] = [await Polynomial.valueAt(moving, n), await Polynomial.valueAt(fixed, n)];
    // Over a short range the two may cancel, however large their exponents are.
    const isShort = Limits.powerDigits(ratio, n - from) <= SMALL_DIGITS;
    const merged = () =>
      Rational.add(first, Rational.multiply(last, Rational.power(ratio, n - from)));
    const terms = isShort
      ? [{ scale: merged(), exponent: from }]
      : [
          { scale: last, exponent: n },
          { scale: first, exponent: from },
        ];
    return terms.filter(({ scale }) => scale.top !== 0n);
  }

  /** Cancels a fraction whose common primes all divide the small number `primes`. */
  async function cancel(top, bottom, primes) {
    for (let probe = primes; ;) {
      const common = Rational.gcd(top, Rational.gcd(bottom, probe));
      if (common === 1n) return { top, bottom };
      [top, bottom] = [top / common, bottom / common];
      probe = Limits.log(common) < SMALL_DIGITS ? common * common : common;
      await Pace.breathe();
    }
  }

  function digitsNeeded(terms, ratio) {
    const sizes = terms.map(
      ({ scale, exponent }) => Limits.log(scale.top) + Limits.powerDigits(ratio, exponent),
    );
    return Math.max(0, ...sizes);
  }

  async function addUp(terms, ratio) {
    const raise = (base, exponent) => Rational.power(Rational.of(base), exponent).top;
    const exponents = [0n, ...terms.map(({ exponent }) => exponent)].sort((a, b) =>
      a < b ? -1 : 1,
    );
    const [low, high] = [exponents[0], exponents.at(-1)];
    const common = bottoms(terms);
    let top = 0n;
    for (const { scale, exponent } of terms) {
      const power = raise(ratio.top, exponent - low) * raise(ratio.bottom, high - exponent);
      top += scale.top * (common / scale.bottom) * power;
      await Pace.breathe();
    }
    const bottom = common * raise(ratio.top, -low) * raise(ratio.bottom, high);
    const primes = common * (ratio.top || 1n) * ratio.bottom;
    return cancel(bottom < 0n ? -top : top, Rational.abs(bottom), primes);
  }

  async function exact(form, n) {
    const terms = await termsAt(form, n);
    const reason = "The value has more than {} digits. Give a modulus, or a shorter range.";
    Limits.require(digitsNeeded(terms, form.ratio), Limits.VALUE_DIGITS, reason);
    // Firefox's integers end at 2^20 bits, which is below our limit.
    return addUp(terms, form.ratio).catch(() => {
      throw new Refusal(
        "The value is too long for this browser. Give a modulus, or a shorter range.",
      );
    });
  }

  /** The inverse of a modulo m, by the extended Euclidean algorithm. */
  function inverse(a, m) {
    let [remainder, next, factor, nextFactor] = [m, modulo(a, m), 0n, 1n];
    while (next !== 0n) {
      const quotient = remainder / next;
      [remainder, next] = [next, remainder - quotient * next];
      [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
    }
    if (remainder !== 1n) throw new Refusal(NO_RESIDUE);
    return factor;
  }

  async function powerModulo(base, exponent, m) {
    let result = 1n;
    for (const bit of exponent.toString(2)) {
      result = (result * result * (bit === "1" ? base : 1n)) % m;
      await Pace.breathe();
    }
    return result;
  }

  /**
   * A power of the ratio is taken by repeated squaring when its denominator is prime to m. The
   * others are added exactly; if one is too large for that, nothing can cancel its denominator.
   */
  async function residue(form, n, m) {
    const terms = await termsAt(form, n);
    const baseOf = ({ exponent }) => Rational.power(form.ratio, exponent < 0n ? -1n : 1n);
    const quick = terms.filter((term) => Rational.gcd(baseOf(term).bottom, m) === 1n);
    const others = terms.filter((term) => !quick.includes(term));
    if (digitsNeeded(others, form.ratio) > Limits.VALUE_DIGITS) throw new Refusal(NO_RESIDUE);

    // Clear the denominators, and widen the modulus by the part of them that it shares.
    const common = bottoms(quick);
    const { bottom: coprime } = await cancel(0n, common, m);
    const shared = common / coprime;
    const wide = m * shared;
    const cleared = (term) => ({
      ...term,
      scale: Rational.multiply(term.scale, Rational.of(common)),
    });
    const rest = await addUp(others.map(cleared), form.ratio);
    let total = (rest.top % wide) * inverse(rest.bottom, wide);
    for (const term of quick.map(cleared)) {
      const { top, bottom } = baseOf(term);
      total +=
        term.scale.top *
        (await powerModulo(top * inverse(bottom, wide), Rational.abs(term.exponent), wide));
    }
    if (total % shared !== 0n) throw new Refusal(NO_RESIDUE);
    return modulo((total / shared) * inverse(coprime, m), m);
  }

  /** The answer to a query with an upper limit, as text. */
  async function value(form, { to, mod }) {
    return mod === null
      ? Rational.text(await exact(form, to))
      : String(await residue(form, to, mod));
  }

  return { value };
})();
