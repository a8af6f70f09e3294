/* global Expression, Limits, Refusal, Tokens */
/* exported Parser */

/** Reads typed mathematics into an Expression. Where people read it two ways, it refuses. */
class Parser {
  #tokens;
  #at = 0;
  #depth = 0;
  #letter = null;

  /** Returns {expression, letter}. The letter is null in a constant. */
  static parse(typed) {
    return new Parser(Tokens.split(typed)).#whole();
  }

  constructor(tokens) {
    this.#tokens = tokens;
  }

  #peek(ahead = 0) {
    return this.#tokens[this.#at + ahead] ?? { kind: "end" };
  }

  #accept(...kinds) {
    return kinds.includes(this.#peek().kind) ? this.#tokens[this.#at++] : null;
  }

  #startsFactor() {
    return ["number", "letter", "("].includes(this.#peek().kind);
  }

  #nested(read) {
    Limits.require(++this.#depth, Limits.NESTING, "This is nested more than {} levels deep.");
    const expression = read();
    this.#depth--;
    return expression;
  }

  #whole() {
    const expression = this.#terms();
    if (this.#peek().kind !== "end") throw new Refusal("A closing bracket has no opening one.");
    return { expression, letter: this.#letter };
  }

  #terms() {
    const terms = [];
    do {
      const negative = this.#signs(terms.length === 0);
      terms.push({ negative, body: this.#product() });
    } while (["+", "-"].includes(this.#peek().kind));
    return Expression.terms(terms);
  }

  /** Whether a run of signs amounts to a minus. */
  #signs(isLeading) {
    let negative = false;
    for (let sign; (sign = this.#accept("+", "-"));) negative = negative !== (sign.kind === "-");
    if (isLeading && negative && this.#peek().text === "1" && this.#peek(1).kind === "^") {
      throw new Refusal("“-1^…” is ambiguous. For alternating signs, write (-1)^k.");
    }
    return negative;
  }

  #product() {
    let factors = [this.#power()];
    for (;;) {
      if (this.#accept("*")) {
        factors.push(this.#signedPower());
      } else if (this.#accept("/")) {
        factors = [Expression.fraction(Expression.product(factors), this.#divisor())];
      } else if (this.#startsFactor()) {
        this.#refuseLooseNumber();
        factors.push(this.#power());
      } else {
        return Expression.product(factors);
      }
    }
  }

  #divisor() {
    const divisor = this.#signedPower();
    if (this.#startsFactor()) {
      throw new Refusal(
        "A factor right after a division is ambiguous: 1/2k could be (1/2)k or 1/(2k). Add brackets or *.",
      );
    }
    return divisor;
  }

  /** k2 and 2 3 may have lost an operator. k 2^k and (k+1)2 are plain products. */
  #refuseLooseNumber() {
    const [before, next] = [this.#peek(-1), this.#peek()];
    if (next.kind !== "number" || before.kind === ")") return;
    const followsLetterOrExponent = before.kind === "letter" || this.#peek(-2).kind === "^";
    if (followsLetterOrExponent && this.#peek(1).kind === "^") return;
    throw new Refusal(
      `“${before.text}${next.spaced ? " " : ""}${next.text}” is ambiguous. Put *, ^ or + between the two.`,
    );
  }

  #signedPower(isLeading = true) {
    const negative = this.#signs(isLeading);
    return Expression.terms([{ negative, body: this.#power() }]);
  }

  #power() {
    const base = this.#atom();
    if (!this.#accept("^")) return base;
    const exponent = this.#nested(() => this.#signedPower(false));
    const [last, next] = [this.#peek(-1), this.#peek()];
    if (last.kind === "number" && next.kind === "letter" && !next.spaced) {
      const [a, k] = [last.text, next.text];
      throw new Refusal(`“^${a}${k}” is ambiguous. Write ^(${a}${k}) or ^${a}*${k}.`);
    }
    return Expression.raised(base, exponent);
  }

  #atom() {
    const token = this.#accept("number", "letter", "(");
    if (!token) {
      const { text } = this.#peek();
      const where = text ? `before “${text}”` : "at the end";
      throw new Refusal(`A number, a letter or a bracket is missing ${where}.`);
    }
    if (token.kind === "number") return Parser.#number(token.text);
    if (token.kind === "letter") return this.#variable(token.text);
    const inside = this.#nested(() => this.#terms());
    if (!this.#accept(")")) throw new Refusal("An opening bracket is never closed.");
    return inside;
  }

  static #number(text) {
    const [digits, exponent] = text.toLowerCase().split("e");
    const mantissa = Expression.number(`0${digits}`.replace(/^0+(?=\d)|\.$/g, ""));
    if (exponent === undefined) return mantissa;
    const size = Expression.number(BigInt(exponent.replace(/^[+-]/, "")));
    const signed = Expression.terms([{ negative: exponent.startsWith("-"), body: size }]);
    return Expression.product([mantissa, Expression.raised(Expression.number(10), signed)]);
  }

  #variable(letter) {
    this.#letter ??= letter;
    if (letter !== this.#letter) {
      throw new Refusal(
        `With both ${this.#letter} and ${letter}, it is ambiguous which to sum over. Use one letter.`,
      );
    }
    return Expression.symbol(letter);
  }
}
