from fractions import Fraction

import pytest

from generator.api import inverse_matrix, matrix, power_sum


@pytest.mark.parametrize("function", [matrix, inverse_matrix, power_sum])
@pytest.mark.parametrize("value", [0, -1, 1001, 2.0, "3", True, None])
def test_a_bad_argument_says_what_is_allowed(function, value):
    with pytest.raises(ValueError, match="whole number from 1 to 1000"):
        function(value)


def test_results_are_plain_python_numbers():
    result = power_sum(5)
    integers = [*result.column, *result.numerator, result(9), *matrix(3)[2], *inverse_matrix(3)[0]]
    assert set(map(type, integers)) == {int}
    assert set(map(type, result.coefficients)) == {Fraction}


def test_an_unknown_form_lists_the_known():
    with pytest.raises(ValueError, match="expanded, factored"):
        power_sum(2).to_sympy("short")


def test_n_must_be_an_integer():
    with pytest.raises(TypeError, match="integer"):
        power_sum(2)(1.5)
