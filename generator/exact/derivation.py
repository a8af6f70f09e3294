"""From a column of the inverse matrix to its power's numerator and closed form."""

from collections.abc import Iterator
from typing import NamedTuple

from flint import fmpq, fmpq_poly, fmpz, fmpz_poly

from generator.exact.matrices import Column, inverse_columns
from generator.exact.proofs import prove_successor


class Source(NamedTuple):
    """What one pass over the matrix yields for a power. The other forms follow from it alone."""

    p: int
    column: Column
    expanded: fmpq_poly


def sources(order: int) -> Iterator[Source]:
    """The column and the proved closed form S_p for p = 1..order.

    A column gives the coefficient of n, the Bernoulli number B_p, and S_p' = p S_(p-1) + B_p
    gives the rest. That equals expanding the binomials of the paper's step 4, at a fraction of
    the cost.

    >>> list(sources(2))[-1].expanded
    1/3*x^3 + 1/2*x^2 + 1/6*x
    """
    previous = fmpq_poly([0, 1])
    for p, column in enumerate(inverse_columns(order), 1):
        expanded = (previous * p + bernoulli_number(column)).integral()
        prove_successor(p, previous, expanded)
        yield Source(p, column, expanded)
        previous = expanded


def bernoulli_number(column: Column) -> fmpq:
    """B_p = sum of b_i i!/(i+1), with B_1 = +1/2.

    >>> bernoulli_number([-1, 7, -6, 1])
    -1/30
    """
    p = len(column)
    total = fmpq(0)
    if p == 1 or p % 2 == 0:  # The other sums vanish, as the proof of S_p confirms.
        for i in range(p, 0, -1):
            total = (total + fmpq(column[i - 1], i + 1)) * i
    return total


def numerator(column: Column) -> list[fmpz]:
    """The coefficients of E_p = sum of b_i i! (1-x)^(p-i), which step 2 puts over (1-x)^(p+1).

    >>> numerator([-1, 7, -6, 1])
    [1, 11, 11, 1]
    """
    weights = [b * fmpz.fac_ui(fmpz(i)) for i, b in enumerate(column, 1)]
    return fmpz_poly(weights[::-1])(fmpz_poly([1, -1])).coeffs()


def rising_coefficients(column: Column) -> list[fmpq]:
    """b_i/(i+1), the coefficients of P_2..P_(p+1) in S_p."""
    return [fmpq(b, i + 1) for i, b in enumerate(column, 1)]
