import random

import pytest
from sympy import Matrix, eye
from sympy.functions.combinatorial.numbers import stirling

from generator.api import inverse_matrix, matrix


@pytest.mark.parametrize("order", [1, 2, 3, 12, 60])
def test_the_matrices_are_inverses(order):
    assert Matrix(matrix(order)) * Matrix(inverse_matrix(order)) == eye(order)


@pytest.mark.parametrize("m", [1, 2, 7, 39])
def test_a_smaller_order_is_a_corner(m):
    assert [row[:m] for row in matrix(40)[-m:]] == matrix(m)
    assert [row[-m:] for row in inverse_matrix(40)[:m]] == inverse_matrix(m)


def test_entries_are_stirling_numbers():
    order, chance = 150, random.Random(1)
    forward, inverse = matrix(order), inverse_matrix(order)
    for _ in range(60):
        i, p = chance.randint(1, order), chance.randint(1, order)
        assert forward[order - i][p - 1] == stirling(p, i, kind=1), (i, p)
        assert inverse[i - 1][order - p] == (-1) ** abs(p - i) * stirling(p, i), (i, p)
