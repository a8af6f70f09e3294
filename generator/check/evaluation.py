"""The exact value of a formula that was read, at given values of its letters."""

from collections.abc import Mapping
from math import prod
from typing import NamedTuple

from sympy import Integer, Rational, bernoulli, binomial, factorial

from generator.check import MisprintError, truth
from generator.check.reading import Tree

# The method page writes entries of the matrices at the order of the paper's example.
ORDER = 12
# No index or exponent on the site comes near this, so a larger one is a misprint.
LARGEST_INDEX = 3000


class Point(NamedTuple):
    """Values for the letters, and the page's tables of coefficients by name."""

    letters: Mapping[str, Rational]
    tables: Mapping[str, Mapping[int, Rational]]

    def at(self, letter: str, value: int) -> "Point":
        return Point({**self.letters, letter: Integer(value)}, self.tables)


def evaluate(tree: Tree, point: Point) -> Rational:
    match tree:
        case ("number", value):
            return Integer(value)
        case ("letter", name) if name in point.letters:
            return point.letters[name]
        case ("+", *terms):
            return sum(evaluate(term, point) for term in terms)
        case ("×", *factors):
            return prod(evaluate(factor, point) for factor in factors)
        case ("named", name, *arguments):
            return _named(name, [evaluate(argument, point) for argument in arguments], point)
        case ("∑", variable, first, last, body):
            return _sum(variable, _index(evaluate(first, point)), last, body, point)
        case ("^", ("−", ("number", 1)), exponent):
            return _alternating_sign(exponent, point)
        case (operator, *parts) if operator != "letter":
            return _operation(operator, [evaluate(part, point) for part in parts])
    raise MisprintError(f"uses the unknown symbol {tree[1]}")


def _operation(operator: str, values: list[Rational]) -> Rational:
    match operator, values:
        case "−", [value]:
            return -value
        case "!", [value]:
            return factorial(_index(value))
        case "/", [top, bottom] if bottom != 0:
            return top / bottom
        case "^", [base, exponent]:
            return base ** _index(exponent)
        case "binomial", [top, bottom]:
            return binomial(top, _index(bottom))
    raise MisprintError("divides by zero")


def _alternating_sign(exponent: Tree, point: Point) -> Rational:
    # Any other odd offset has the same value, but it is a misprint all the same.
    match exponent:
        case ("+", ("letter", _), ("−", ("number", 1))):
            return Integer(-1) ** evaluate(exponent, point)
    raise MisprintError("has a misprinted power of −1")


def _index(value: Rational) -> int:
    if not (value.is_Integer and 0 <= value <= LARGEST_INDEX):
        raise MisprintError("has an index or an exponent out of range")
    return int(value)


def _named(name: str, arguments: list[Rational], point: Point) -> Rational:
    index = _index(arguments[0])
    match name, arguments[1:]:
        case "S", [n]:
            return truth.power_sum(index, int(n))
        case "P", [n]:
            return truth.rising(index, int(n))
        case "E", [x]:
            return sum(c * x**j for j, c in enumerate(truth.numerator(index)))
        case "B", []:
            return bernoulli(index)
        case "a" | "b", [column] if 1 <= index <= ORDER and 1 <= column <= ORDER:
            rows = truth.matrix(ORDER) if name == "a" else truth.inverse(ORDER)
            return Integer(rows[index - 1][column - 1])
        case _, [] if (table := point.tables.get(name)) and min(table) <= index <= max(table):
            return table.get(index, Integer(0))
    raise MisprintError(f"uses {name}_{index}, which the page does not give")


def _sum(variable: str, first: int, last: Tree, body: Tree, point: Point) -> Rational:
    infinite = last == ("letter", "∞")
    # A series' coefficients have degree p+1 at most, so these many of them decide it.
    stop = first + int(point.letters["p"]) + 4 if infinite else _index(evaluate(last, point)) + 1
    terms = [evaluate(body, point.at(variable, value)) for value in range(first, stop)]
    if not terms or terms[0] == 0:
        raise MisprintError("has a sum with a wrong limit")
    return _series(terms, first, point.letters["x"]) if infinite else sum(terms)


def _series(terms: list[Rational], first: int, x: Rational) -> Rational:
    """The sum of f(k) x^k, for a polynomial f, by Euler's transformation."""
    values = [term / x**k for k, term in enumerate(terms, first)]
    if not all(value.is_Integer for value in values):
        raise MisprintError("has a series of the wrong kind")
    differences = truth.leading_differences(list(map(int, values)))
    if any(differences[-2:]):
        raise MisprintError("has a series of too high a degree")
    return x**first / (1 - x) * sum(d * (x / (1 - x)) ** j for j, d in enumerate(differences))
