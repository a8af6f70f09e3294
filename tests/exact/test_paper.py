"""Every matrix and example printed in Zhu's paper, arXiv:1805.11445."""

import pytest
from sympy import Poly, Rational, binomial, cancel, expand_func, factorial, symbols

from generator.api import inverse_matrix, matrix, power_sum

n, x = symbols("n x")


def rows(text):
    return [list(map(int, row.split())) for row in text.split(";")]


PRINTED_INVERSE_12 = rows("""
    -1 1 -1 1 -1 1 -1 1 -1 1 -1 1;
    2047 -1023 551 -255 127 -63 31 -15 7 -3 1 0;
    -86526 28510 -9330 3025 -966 301 -90 25 -6 1 0 0;
    611501 -145750 34105 -7770 1701 -350 65 -10 1 0 0 0;
    -1379400 246730 -42525 6951 -1050 140 -15 1 0 0 0 0;
    1323652 -179487 22827 -2646 266 -21 1 0 0 0 0 0;
    -627396 63987 -5880 462 -28 1 0 0 0 0 0 0;
    159027 -11880 750 -36 1 0 0 0 0 0 0 0;
    -22275 1155 -45 1 0 0 0 0 0 0 0 0;
    1705 -55 1 0 0 0 0 0 0 0 0 0;
    -66 1 0 0 0 0 0 0 0 0 0 0;
    1 0 0 0 0 0 0 0 0 0 0 0
""")


@pytest.mark.parametrize(
    "printed",
    [
        "0 1; 1 1",
        "0 0 1; 0 1 3; 1 1 2",
        "0 0 0 1; 0 0 1 6; 0 1 3 11; 1 1 2 6",
        "0 0 0 0 1; 0 0 0 1 10; 0 0 1 6 35; 0 1 3 11 50; 1 1 2 6 24",
        "0 0 0 0 0 1; 0 0 0 0 1 15; 0 0 0 1 10 85; 0 0 1 6 35 225; 0 1 3 11 50 274; 1 1 2 6 24 120",
    ],
)
def test_printed_matrices(printed):
    assert matrix(len(rows(printed))) == rows(printed)


def test_printed_inverse_of_order_12_has_two_misprints():
    differences = {
        (i, j): (printed, right)
        for i, pair in enumerate(zip(PRINTED_INVERSE_12, inverse_matrix(12), strict=True), 1)
        for j, (printed, right) in enumerate(zip(*pair, strict=True), 1)
        if printed != right
    }
    assert differences == {(2, 3): (551, 511), (3, 2): (28510, 28501)}


def test_example_3_1():
    assert inverse_matrix(4) == rows("-1 1 -1 1; 7 -3 1 0; -6 1 0 0; 1 0 0 0")
    fourth = power_sum(4)
    assert fourth.column == (-1, 7, -6, 1)
    assert fourth.to_sympy("series") == x * (1 + 11 * x + 11 * x**2 + x**3) / (1 - x) ** 5
    assert fourth.to_sympy("sum-series") == x * (1 + 11 * x + 11 * x**2 + x**3) / (1 - x) ** 6
    assert fourth.to_sympy("factored") == n * (n + 1) * (2 * n + 1) * (3 * n**2 + 3 * n - 1) / 30


def test_example_3_2():
    twelfth = power_sum(12)
    half = (1, 4083, 478271, 10187685, 66318474, 162512286)
    assert list(twelfth.column) == [row[0] for row in PRINTED_INVERSE_12]
    assert twelfth.numerator == half + half[::-1]
    printed = "0 -691/2730 0 5/3 0 -33/10 0 22/7 0 -11/6 0 1 1/2 1/13"
    assert list(map(str, twelfth.coefficients)) == printed.split()


@pytest.mark.parametrize("p", [*range(1, 14), 20, 21])
def test_the_shortcuts_equal_the_literal_four_steps(p):
    column = [row[0] for row in inverse_matrix(p)]
    of_powers = [b * factorial(i) * x / (1 - x) ** (i + 1) for i, b in enumerate(column, 1)]
    of_sums = [term / (1 - x) for term in of_powers]
    top = sum(cancel(term * (1 - x) ** (p + 2) / x) for term in of_sums)
    numerator = Poly(top, x).all_coeffs()[::-1]
    closed = sum(e * expand_func(binomial(n + p - j, p + 1)) for j, e in enumerate(numerator))

    result = power_sum(p)
    assert list(result.numerator) == numerator
    assert list(map(Rational, result.coefficients)) == Poly(closed, n).all_coeffs()[::-1]
