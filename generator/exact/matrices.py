"""Zhu's matrices, a column at a time.

Write P_i(m) = m(m+1)...(m+i-1). Column j of A holds the coefficients of P_j, and the column
of the inverse for power p holds b_1..b_p with m^p = sum of b_i P_i(m). A column here leaves out
the zeros beyond the anti-diagonal, so it is the same at every order.
"""

from collections.abc import Iterator, Sequence
from operator import add, mul, sub
from typing import TypeVar

from flint import fmpz

MAX_ORDER = 1000

Column = list[fmpz]
Entry = TypeVar("Entry")


def matrix_columns(order: int) -> Iterator[Column]:
    """The coefficients of m^1..m^j in P_j, for j = 1..order (Lemma 2.3).

    >>> list(matrix_columns(4))[-1]
    [6, 11, 6, 1]
    """
    column = [fmpz(1)]
    yield column
    for j in range(2, order + 1):
        # An entry is j-1 times the one to the left, plus the one below that.
        scaled = [entry * (j - 1) for entry in column]
        column = list(map(add, [*scaled, 0], [0, *column]))
        yield column


def inverse_columns(order: int) -> Iterator[Column]:
    """b_1..b_p for p = 1..order (Theorem 2.4).

    >>> list(inverse_columns(4))[-1]
    [-1, 7, -6, 1]
    """
    rows = [fmpz(i) for i in range(1, order)]
    column = [fmpz(1)]
    yield column
    for _ in range(1, order):
        # An entry is the one above and to the right, less i times the one to the right.
        column = list(map(sub, [0, *column], [*map(mul, rows, column), 0]))
        yield column


def side_by_side(columns: Sequence[list[Entry]], rows: range, zero: Entry) -> list[list[Entry]]:
    """The given rows, counted from 1, of columns that end in zeros.

    >>> side_by_side([[1], [1, 1]], range(2, 0, -1), 0)
    [[0, 1], [1, 1]]
    """
    return [[column[i - 1] if i <= len(column) else zero for column in columns] for i in rows]


def matrix_rows(columns: Sequence[list[Entry]], order: int, zero: Entry) -> list[list[Entry]]:
    """Columns of A in the paper's orientation: m^order on top, P_1 on the left."""
    return side_by_side(columns, range(order, 0, -1), zero)


def inverse_rows(columns: Sequence[list[Entry]], order: int, zero: Entry) -> list[list[Entry]]:
    """Columns of the inverse in the paper's orientation: P_1 on top, m^1 on the right."""
    return side_by_side(columns[::-1], range(1, order + 1), zero)
