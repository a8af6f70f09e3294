"""Judge one displayed formula.

An equation must hold exactly at sample points where none of its terms vanishes, so a changed
digit or sign always changes its value. What has no value to compare, such as "n ≥ 0" or a
definition with dots, must be one of the phrases that the site is known to use.
"""

import re
from collections.abc import Iterator, Mapping

from sympy import Integer, Rational

from generator.check import MisprintError, truth
from generator.check.document import Element
from generator.check.evaluation import Point, evaluate
from generator.check.reading import Tree, read_sides, spelling

PHRASES = {
    "n≥0",
    "|x|<1",
    "1−x",
    "2^{53}",
    "2^{61}−1",
    "A_{m}^{−1}",
    "A_{12}^{−1}",
    "P_{i}(n)=n(n+1)⋯(n+i−1)",
    "P_{i}(k)=k(k+1)⋯(k+i−1)",
}
MATRIX = re.compile(r"A_\{([1-9])\}(\^\{−1\})?=\((.*)\)")
# Where no power is meant, a formula in p is tried at an odd one and an even one.
GENERAL_POWERS = (9, 10)

Tables = Mapping[str, Mapping[int, Rational]]


def judge_formula(element: Element, power: int | None, tables: Tables) -> None:
    """`power` is the page's, if it has one. In a table of formulas each row's anchor names it."""
    text, kind = spelling(element), element.anchor
    if power is None and (row := re.fullmatch(r"([a-z]+)-([1-9][0-9]?)", kind)):
        kind, power = row[1], int(row[2])
    if text in PHRASES or (power and text in _phrases(power)):
        return
    if match := MATRIX.fullmatch(text):
        rows = (truth.inverse if match[2] else truth.matrix)(int(match[1]))
        _require(match[3] == ";".join(",".join(map(str, row)) for row in rows).replace("-", "−"))
    elif "=" not in text:
        _require(not re.search("[0-9+−-]", text))
    else:
        subject = _subjects(power).get(kind, "") if power else ""
        if not text.startswith(subject):
            raise MisprintError(f"should begin {subject}")
        _judge_equation(read_sides(element), text, power, tables)


def _judge_equation(sides: list[Tree], text: str, power: int | None, tables: Tables) -> None:
    points = list(_points(power, tables))
    # A series does not depend on n, which is all that tells one power's points apart.
    for point in points[:1] if power and "∞" in text else points:
        if power and text.endswith("⋯"):
            _judge_leading_terms(sides, power, point)
        else:
            values = [evaluate(side, point) for side in sides]
            _require(len(values) > 1 and all(value == values[0] for value in values))


def _judge_leading_terms(sides: list[Tree], p: int, point: Point) -> None:
    n = point.letters["n"]
    right = [c * n**i for i, c in enumerate(truth.coefficients(p)) if c][::-1]
    _, (_, *shown, dots) = sides
    _require([evaluate(term, point) for term in shown] == right[: len(shown)])
    _require((dots[0] == "−") == bool(right[len(shown)] < 0))


def _require(holds: bool) -> None:
    if not holds:
        raise MisprintError("is wrong")


def _points(power: int | None, tables: Tables) -> Iterator[Point]:
    """An odd n and an even one above p, and a row and a column in each matrix's triangle."""
    powers = (power, power) if power else GENERAL_POWERS
    for p, n, i, j in zip(powers, (powers[1] + 11, powers[1] + 12), (3, 8), (4, 7), strict=True):
        whole = {"p": p, "n": n, "k": n, "i": i, "j": j, "T": n * (n + 1) // 2}
        letters = {name: Integer(value) for name, value in whole.items()} | {"x": Rational(3, 11)}
        yield Point(letters, tables if power else _general_tables(p))


def _general_tables(p: int) -> Tables:
    return {
        "b": dict(enumerate(map(Integer, truth.inverse_column(p)), 1)),
        "e": dict(enumerate(map(Integer, truth.numerator(p)))),
    }


def _raised(base: str, p: int) -> str:
    return base if p == 1 else f"{base}^{{{p}}}"


def _phrases(p: int) -> set[str]:
    return {
        f"S_{{{p}}}(n)",
        f"S_{{{p}}}(n)={_raised('1', p)}+{_raised('2', p)}+⋯+{_raised('n', p)}",
        "n^{2}(n+1)^{2}" if p % 2 else "n(n+1)(2n+1)",
    }


def _subjects(p: int) -> dict[str, str]:
    """What each anchor's equation must be about, since a true formula can be the wrong one."""
    power, odd = _raised("k", p), _raised("(2k−1)", p)
    sums = {
        f"∑_{{k=1}}^{{n}}{power}=": ("factored", "expanded", "power"),
        f"S_{{{p}}}(n)=": ("triangular", "binomial", "rising", "step-4", "leading-terms"),
        f"∑_{{k=1}}^{{∞}}{power}x^{{k}}=": ("power-series", "series", "step-2"),
        f"∑_{{n=1}}^{{∞}}S_{{{p}}}(n)x^{{n}}=": ("sum-series", "step-3"),
        f"E_{{{p}}}(x)=": ("numerator",),
        f"{power}=": ("step-1",),
        f"∑_{{k=1}}^{{n}}{odd}=": ("odd",),
        f"∑_{{k=1}}^{{n}}(−1)^{{k−1}}{power}=": ("alternating",),
        f"∑_{{j=1}}^{{n}}∑_{{k=1}}^{{j}}{power}=": ("repeated",),
    }
    return {anchor: subject for subject, anchors in sums.items() for anchor in anchors}
