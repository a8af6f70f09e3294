"""Judge the tables of numbers, entry by entry against their labels."""

import re
from collections.abc import Callable, Sequence

from sympy import Rational, bernoulli

from generator.check import MisprintError, truth
from generator.check.document import Element
from generator.check.reading import spelling

CEILINGS = {
    "Signed 32-bit": 2**31 - 1,
    "Unsigned 32-bit": 2**32 - 1,
    "Double": 2**53,
    "Signed 64-bit": 2**63 - 1,
    "Unsigned 64-bit": 2**64 - 1,
}
# Row, column, and what the paper prints there.
ERRATA = [["2", "3", "551"], ["3", "2", "28510"]]

NUMBER, RISING, MONOMIAL = "(0|[1-9][0-9]{0,3})", r"P_\{([0-9]{1,4})\}", r"k(?:\^\{([0-9]{1,4})\})?"


def read_coefficients(table: Element) -> dict[int, Rational]:
    """A table that a formula's shape refers to. It is judged by evaluating that formula."""
    rows = _pairs(table)
    indices = [_label(label, NUMBER) for label, _ in rows]
    if not rows or indices not in (sorted(set(indices)), sorted(set(indices), reverse=True)):
        raise MisprintError("has labels out of order")
    for label, text in rows:
        if not re.fullmatch("−?[1-9][0-9]*(/[1-9][0-9]*)?", text):
            raise MisprintError(f"has no proper number in row {label}")
    numbers = (Rational(*map(int, text.replace("−", "-").split("/"))) for _, text in rows)
    return dict(zip(indices, numbers, strict=True))


def judge_table(table: Element, p: int) -> None:
    """`p` is the page's power, for the tables that need one."""
    judges: dict[str, Callable[[], None]] = {
        "values": lambda: _judge_values(table, p),
        "limits": lambda: _judge_limits(table, p),
        "bernoulli": lambda: _judge_bernoulli(table),
        "matrix": lambda: _judge_matrix(table),
        "inverse": lambda: _judge_inverse(table),
        "numerators": lambda: _judge_numerators(table),
    }
    judges[table.attributes["data-table"]]()


def judge_row_label(row: Element) -> None:
    """A row in a table of formulas is labelled in words, or with the power in its anchor."""
    label = row.elements[0].text
    if label.isdigit():
        _compare(label, row.anchor.rpartition("-")[2], "its label")


def judge_errata(table: Element) -> None:
    if [[cell.text for cell in row[:3]] for row in _rows(table)[1:]] != ERRATA:
        raise MisprintError("misquotes the paper")


def _rows(table: Element) -> list[list[Element]]:
    return [row.elements for row in table.find("tr")]


def _pairs(table: Element) -> list[tuple[str, str]]:
    return [(label.text, number.text) for label, number in _rows(table)[1:]]


def _label(text: str, pattern: str) -> int:
    match = re.fullmatch(pattern, text)
    if match is None:
        raise MisprintError(f"has the wrong label “{text}”")
    return int(match[1] or 1)


def _labels(cells: Sequence[Element], pattern: str, step: int) -> range:
    numbers = [_label(c.text if pattern == NUMBER else spelling(c), pattern) for c in cells]
    expected = range(numbers[0], numbers[0] + step * len(numbers), step)
    if numbers != list(expected):
        raise MisprintError("has labels out of order")
    return expected


def _compare(text: str, expected: object, place: str) -> None:
    if text != str(expected).replace("-", "−"):
        raise MisprintError(f"is wrong in {place}")


def _judge_values(table: Element, p: int) -> None:
    for n, (label, text) in enumerate(_pairs(table), 1):
        _compare(label, n, f"the label of row {n}")
        _compare(text, sum(k**p for k in range(1, n + 1)), f"row {n}")


def _judge_limits(table: Element, p: int) -> None:
    for label, text in _pairs(table):
        n = _label(text, "([1-9][0-9]*)")
        if not truth.power_sum(p, n) <= CEILINGS.get(label, 0) < truth.power_sum(p, n + 1):
            raise MisprintError(f"is wrong in row “{label}”")


def _judge_bernoulli(table: Element) -> None:
    rows = _pairs(table)
    p = _label(rows[0][0], NUMBER)
    for label, text in rows:
        _compare(label, p, f"the label of row {p}")
        _compare(text, bernoulli(p), f"row {p}")
        p += 1 if p == 1 else 2


def _judge_grid(
    table: Element, rows: range, columns: range, expected: Callable[[int, int], object]
) -> None:
    for row, (_, *cells) in zip(rows, _rows(table)[1:], strict=True):
        for column, cell in zip(columns, cells, strict=True):
            _compare(cell.text, expected(row, column), f"row {row}, column {column}")


def _heads(table: Element) -> tuple[list[Element], list[Element]]:
    """The labels of the rows, and of the columns."""
    top, *body = _rows(table)
    return [row[0] for row in body], top[1:]


def _judge_matrix(table: Element) -> None:
    left, top = _heads(table)
    rows, columns = _labels(left, MONOMIAL, -1), _labels(top, RISING, 1)
    right = truth.matrix_columns(columns)
    _judge_grid(table, rows, columns, lambda i, j: truth.entry(right[j], i))


def _judge_inverse(table: Element) -> None:
    left, top = _heads(table)
    rows, columns = _labels(left, RISING, 1), _labels(top, MONOMIAL, -1)
    _judge_grid(table, rows, columns, lambda i, p: truth.entry(truth.inverse_column(p), i))


def _judge_numerators(table: Element) -> None:
    left, top = _heads(table)
    rows, columns = _labels(left, NUMBER, 1), _labels(top, NUMBER, 1)
    _judge_grid(table, rows, columns, lambda p, j: truth.entry(truth.numerator(p), j + 1) or "")
