/* global Limits, Parser, Refusal, Summand */
/* exported Query */

/** The calculator's five fields, read and checked. */
const Query = (() => {
  const GROUPED = /(?<![\d.])[1-9]\d{0,2}(?:[\s_'’]\d{3})+(?![\d.])/g;
  const NOT_AN_INTEGER = "This must be an integer, such as 1,000 or 10^18.";

  /** An integer, typed as digits or as arithmetic. */
  async function integer(typed) {
    if (/^[-−+]?(∞|inf|infinity|oo)$/i.test(typed)) throw new Refusal("This must be finite.");
    if (/^[-−+]?[1-9]\d{0,2}(\.\d{3})+$/.test(typed)) {
      throw new Refusal(
        `“${typed}” is ambiguous: its point could mark decimals or thousands. Leave it out.`,
      );
    }
    if (/\p{L}{2}/u.test(typed)) throw new Refusal(NOT_AN_INTEGER);
    const ungrouped = typed.replace(GROUPED, (digits) => digits.replace(/\D/g, ""));
    const { expression, letter } = Parser.parse(ungrouped);
    const value = letter ? null : Summand.constantPart(await Summand.read(expression));
    if (value?.bottom !== 1n) throw new Refusal(NOT_AN_INTEGER);
    Summand.requireShort(Limits.log(value.top));
    return value.top;
  }

  async function positive(typed) {
    const value = await integer(typed);
    if (value < 1n) throw new Refusal("This must be 1 or more.");
    return value;
  }

  async function folds(typed) {
    const count = Number(await positive(typed));
    Limits.require(count, Limits.FOLDS, "The limit is {}.");
    return count;
  }

  async function summand(typed) {
    const { expression, letter } = Parser.parse(typed);
    return { expression, letter, ...(await Summand.read(expression)) };
  }

  /** Reads one field, and names it in any refusal. */
  async function field(label, typed, read, fallback) {
    try {
      return await (typed?.trim() ? read(typed.trim()) : fallback);
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(`${label}: ${error.message}`) : error;
    }
  }

  /** From the fields as typed. `to` and `mod` are null when they are not numbers. */
  async function read(fields) {
    const query = {
      ...(await field("Sum", fields.sum, summand)),
      from: await field("From", fields.from, integer, 1n),
      to: await field("To", fields.to, (to) => (/^n$/i.test(to) ? null : integer(to)), null),
      mod: await field("Modulo", fields.mod, positive, null),
      folds: await field("Folds", fields.folds, folds, 1),
    };
    if (query.ratio.top === 0n && query.from < 0n) {
      throw new Refusal("Zero has no negative powers, so this sum cannot start below 0.");
    }
    return query;
  }

  return { read };
})();
