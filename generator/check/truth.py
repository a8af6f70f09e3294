"""The right answers, from SymPy and from definitions, by routes that the build does not take."""

from functools import lru_cache
from itertools import islice, pairwise

from sympy import ZZ, Integer, Poly, Rational, Symbol, bernoulli, binomial, factorial, ilcm, ring

# Enough for one sheet of a table, and so for the other sheets of its columns.
KEPT = 128


@lru_cache(KEPT)
def coefficients(p: int) -> list[Rational]:
    """Of S_p, from n^0 up, by Faulhaber's formula."""
    highest_first = [binomial(p + 1, j) * bernoulli(j) / (p + 1) for j in range(p + 1)]
    return [Integer(0), *reversed(highest_first)]


@lru_cache(KEPT)
def cleared(p: int) -> tuple[list[int], int]:
    """S_p as integer coefficients, the highest first, and their denominator."""
    denominator = ilcm(*(c.q for c in coefficients(p)))
    return [int(c * denominator) for c in reversed(coefficients(p))], int(denominator)


@lru_cache(KEPT)
def _cleared_polynomial(p: int) -> Poly:
    return Poly(cleared(p)[0], Symbol("n"), domain=ZZ)


@lru_cache(4096)
def power_sum(p: int, n: int) -> Integer:
    return _cleared_polynomial(p).eval(n) / cleared(p)[1]


@lru_cache(4096)
def rising(length: int, start: int) -> Integer:
    return factorial(length) * binomial(start + length - 1, length)


def leading_differences(values: list[int]) -> list[int]:
    """The first value, the first of its differences, the first of theirs, and so on."""
    leading = []
    while values:
        leading.append(values[0])
        values = [b - a for a, b in pairwise(values)]
    return leading


@lru_cache(KEPT)
def inverse_column(p: int) -> list[int]:
    """b_i is the i-th backward difference of k^p at zero, over i!."""
    differences = leading_differences([(-k) ** p for k in range(p + 1)])
    return [(-1) ** i * differences[i] // int(factorial(i)) for i in range(1, p + 1)]


@lru_cache(KEPT)
def numerator(p: int) -> list[int]:
    """The series of k^p, multiplied p+1 times by 1-x."""
    series = [k**p for k in range(1, p + 1)]
    for _ in range(p + 1):
        series = [b - a for a, b in pairwise([0, *series])]
    return series


@lru_cache(2)
def matrix_columns(powers: range) -> dict[int, list[int]]:
    """The coefficients of k^1..k^j in P_j, for j in `powers`."""
    polynomials, k = ring("k", ZZ)
    product, columns = polynomials.one, {}
    for j in range(1, powers.stop):
        product *= k + j - 1
        if j in powers:
            columns[j] = [int(c) for c in islice(reversed(product.to_dense()), 1, None)]
    return columns


def entry(column: list[int], i: int) -> int:
    """Entry i, counted from 1, of a column that goes on in zeros."""
    return column[i - 1] if 1 <= i <= len(column) else 0


def matrix(order: int) -> list[list[int]]:
    columns = matrix_columns(range(1, order + 1)).values()
    return [[entry(column, i) for column in columns] for i in range(order, 0, -1)]


def inverse(order: int) -> list[list[int]]:
    columns = [inverse_column(p) for p in range(order, 0, -1)]
    return [[entry(column, i) for column in columns] for i in range(1, order + 1)]
