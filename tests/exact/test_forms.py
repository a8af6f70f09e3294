import random
from fractions import Fraction

import pytest
import sympy
from flint import fmpz_poly

from generator.api import power_sum
from generator.exact.derivation import sources
from generator.exact.forms import factors_in_n
from generator.exact.power import derive
from generator.exact.related import derive_related
from tests.support import derived, direct_sum

k, n, x = sympy.symbols("k n x")


def test_published_values():
    # Jacob Bernoulli, Ars Conjectandi (1713), and Rosetta Code.
    assert power_sum(10)(1000) == 91409924241424243424241924242500
    assert power_sum(17)(1000) == 56056972216555580111030077961944183400198333273050000


@pytest.mark.parametrize("p", [1, 2, 3, 4, 5, 12, 33, 100, 101, 102])
@pytest.mark.parametrize("form", ["expanded", "factored", "triangular", "binomial", "rising"])
def test_closed_forms_give_direct_sums(p, form):
    expression = power_sum(p).to_sympy(form)
    for last in (0, 1, random.Random(p).randint(2, 150)):
        assert expression.xreplace({n: sympy.Integer(last)}).doit() == direct_sum(p, last), last


def test_the_highest_power():
    highest = power_sum(1000)
    assert highest(1003) == direct_sum(1000, 1003)
    assert sum(highest.numerator) == sympy.factorial(1000)


@pytest.mark.parametrize("p", [*range(1, 16), 40])
def test_sympy_sums_alike(p):
    assert power_sum(p).to_sympy() == sympy.summation(k**p, (k, 1, n)).expand()


@pytest.mark.parametrize("p", [1, 2, 5])
def test_series_have_the_powers_and_the_sums_as_coefficients(p):
    def first_terms(form):
        series = sympy.series(power_sum(p).to_sympy(form), x, n=7)
        return [series.coeff(x, i) for i in range(7)]

    assert first_terms("series") == [i**p for i in range(7)]
    assert first_terms("sum-series") == [direct_sum(p, i) for i in range(7)]


def test_no_factor_splits_further_up_to_power_100():
    for source in sources(100):
        for base, _ in derive(source).factored.factors:
            assert base.factor() == (1, [(base, 1)]), source.p


@pytest.mark.parametrize("p", [9, 10, 14, 21])
def test_sympy_factors_alike(p):
    ours = sympy.Mul.make_args(power_sum(p).to_sympy("factored"))
    assert set(ours) == set(sympy.Mul.make_args(sympy.factor(power_sum(p).to_sympy())))


def test_the_quick_test_for_splitting_misses_no_factor():
    chance, split = random.Random(2), 0
    for _ in range(400):
        in_t = fmpz_poly([chance.randint(-9, 9) for _ in range(chance.randint(1, 2))] + [1])
        if in_t.factor()[1] == [(in_t, 1)]:
            in_n = sympy.Poly(list(map(int, in_t.coeffs()))[::-1], x).as_expr()
            expected = len(sympy.factor_list(in_n.subs(x, n * (n + 1) / 2))[1])
            assert len(factors_in_n(in_t)) == expected, in_t
            split += expected > 1
    assert split > 10


@pytest.mark.parametrize("p", [1, 2, 7, 30, 64, 65])
@pytest.mark.parametrize("ceiling", [2**31 - 1, 2**53, 2**64 - 1])
def test_largest_n_is_the_last_that_fits(p, ceiling):
    proved = derived(p)
    last = proved.largest_n(ceiling)
    assert proved.value(last) <= ceiling < proved.value(last + 1)


@pytest.mark.parametrize("p", [1, 2, 3, 8, 19, 20])
def test_related_sums_give_direct_sums(p):
    related = derive_related(derived(p))
    constant = Fraction(str(related.alternating_constant))
    for last in range(1, 9):
        terms = range(1, last + 1)
        signed = (-1) ** (last - 1) * Fraction(str(related.alternating.expand()(last)))
        assert related.odd.expand()(last) == sum((2 * i - 1) ** p for i in terms)
        assert signed + constant == sum((-1) ** (i - 1) * i**p for i in terms)
        assert related.repeated.expand()(last) == sum(direct_sum(p, i) for i in terms)
