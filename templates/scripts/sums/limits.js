/* global Rational */
/* exported Limits, Refusal */

/** A reason not to answer, written for the reader. */
class Refusal extends Error {}

/** How much the calculator takes on. calculator.html states the same figures to the reader. */
const Limits = {
  DEGREE: 1000,
  FOLDS: 100,
  CHARACTERS: 2000,
  NESTING: 30,
  INPUT_DIGITS: 2000,
  COEFFICIENT_DIGITS: 20_000,
  VALUE_DIGITS: 500_000,
  FORM_DIGITS: 10_000_000,

  /** The decimal logarithm of a BigInt's size, without the cost of printing it in decimal. */
  log(n) {
    const hex = Rational.abs(n).toString(16);
    const head = hex.slice(0, 12);
    return Math.log10(parseInt(head, 16) || 1) + (hex.length - head.length) * Math.log10(16);
  },

  /** About how many digits a rational number has when raised to a BigInt power. */
  powerDigits({ top, bottom }, exponent) {
    const each = Math.max(Limits.log(top), Limits.log(bottom));
    return each === 0 || exponent === 0n ? 0 : each * Math.abs(Number(exponent));
  },

  /** Refuses if `amount` is above `limit`, which `reason` mentions as "{}". */
  require(amount, limit, reason) {
    if (amount > limit) throw new Refusal(reason.replace("{}", limit.toLocaleString("en")));
  },
};
