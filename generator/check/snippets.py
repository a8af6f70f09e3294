"""Judge the numbers and signs in a page's code, without running it."""

import re

from sympy import Poly, Symbol, sympify

from generator.check import MisprintError, truth
from generator.check.document import Element

# A function that is one expression. Only arithmetic in n can match, so it is safe to parse.
ONE_LINE = re.compile(r"return ([-+*() 0-9n]+?) //? ([1-9][0-9]*)n?;?$", re.MULTILINE)
NUMBERS_AND_SIGNS = re.compile(r"-?[0-9]+|[-+]")


def judge_snippet(code: Element, p: int) -> None:
    source = code.text.replace("int64_t", "")
    coefficients, denominator = truth.cleared(p)
    expected: list[object]
    if match := ONE_LINE.search(source):
        n = Symbol("n")
        written = Poly(sympify(re.sub("(?<=[0-9])n", "", match[1])), n) if "n" in match[1] else None
        if written != Poly(coefficients, n) or int(match[2]) != denominator:
            raise MisprintError("returns a wrong value")
        source, expected = source.replace(match[0], ""), [p]
    elif code.attributes["data-language"] == "C":
        limit = int(NUMBERS_AND_SIGNS.findall(source)[0])
        if not truth.power_sum(p, limit) < 2**64 <= truth.power_sum(p, limit + 1):
            raise MisprintError("states a wrong limit")
        expected = [limit, p, *coefficients, 0, 0, 0, *"++++", denominator, denominator]
    else:
        expected = [p, *coefficients, 0, "+", denominator]
    if NUMBERS_AND_SIGNS.findall(source) != list(map(str, expected)):
        raise MisprintError("has a wrong number or sign")
