/* global Expression */
/* exported MathmlReader */

/** Reads a displayed formula back, so that what is copied is what is shown. */
const MathmlReader = (() => {
  const FUNCTIONS = ["S", "P", "E", "F"];
  const ENDS_A_PRODUCT = ["+", "−", "=", ")"];

  const operator = (element) => (element?.localName === "mo" ? element.textContent : null);
  const accept = (queue, text) => operator(queue[0]) === text && queue.shift();
  const readOne = (element) => readEquation([element]);

  function readEquation(queue) {
    const sides = [readTerms(queue)];
    while (accept(queue, "=")) sides.push(readTerms(queue));
    return sides.length > 1 ? Expression.equation(sides) : sides[0];
  }

  function readTerms(queue) {
    const terms = [];
    do {
      const negative = Boolean(accept(queue, "−"));
      terms.push({ negative, body: readProduct(queue) });
    } while (accept(queue, "+") || operator(queue[0]) === "−");
    return Expression.terms(terms);
  }

  function readProduct(queue) {
    let factors = [];
    while (queue.length > 0 && !ENDS_A_PRODUCT.includes(operator(queue[0]))) {
      if (accept(queue, "/")) {
        factors = [Expression.fraction(Expression.product(factors), readFactor(queue))];
      } else if (!accept(queue, "⋅")) {
        factors.push(readFactor(queue));
      }
    }
    return Expression.product(factors);
  }

  function readFactor(queue) {
    const element = queue.shift();
    const [first, second, third] = element.children;
    switch (element.localName) {
      case "mn": {
        // A very long number is broken over several pieces.
        let digits = element.textContent;
        while (queue[0]?.localName === "mn") digits += queue.shift().textContent;
        return Expression.number(digits);
      }
      case "mi":
        return Expression.symbol(element.textContent);
      case "msup":
        return Expression.raised(readOne(first), readOne(second));
      case "mfrac": {
        const make = element.hasAttribute("linethickness") ? "binomial" : "fraction";
        return Expression[make](readOne(first), readOne(second));
      }
      case "msub": {
        const name = Expression.subscript(first.textContent, readOne(second));
        return FUNCTIONS.includes(name.name) ? Expression.call(name, readFactor(queue)) : name;
      }
      case "munderover": {
        const [variable, start] = readOne(second).sides;
        return Expression.sum(variable, start, readOne(third), readProduct(queue));
      }
      case "mrow":
        return readEquation([...element.children]);
      default: {
        const bracketed = readTerms(queue);
        accept(queue, ")");
        return bracketed;
      }
    }
  }

  /** The <math> pieces in `container`, as one expression. */
  function read(container) {
    const elements = [...container.querySelectorAll("math > *")];
    return readEquation(elements.filter((element) => element.textContent !== ""));
  }

  return { read };
})();
