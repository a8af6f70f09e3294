"""The forms of one power as they are written.

A form with short numbers is written out. One with long numbers is a shape, such as the sum of
c_i n^i, with its coefficients in a table.
"""

from collections.abc import Sequence
from typing import NamedTuple

from generator.exact.forms import Factored
from generator.exact.power import Power
from generator.notation import expression as e
from generator.notation.digits import Digits, decimal, short
from generator.notation.expression import Expression, Symbol
from generator.notation.width import fits

# The letters that formulas use.
i, j, k, n, x, t = map(Symbol, "ijknxT")
ONE_MINUS_X = e.minus(e.ONE, x)

TRIANGULAR_NUMBER = e.equation(t, e.Fraction(e.product(n, e.shifted(n, 1)), e.number(2)))
RISING_FACTORIAL = e.equation(
    e.call("P", i, n),
    e.product(n, e.shifted(n, 1), e.DOTS, e.Terms([e.Term(False, n), *e.minus(i, e.ONE).terms])),
)


class Table(NamedTuple):
    """The values of a coefficient such as c_i, by index. One that is left out is zero."""

    symbol: e.Subscript
    rows: list[tuple[int, str]]


class Form(NamedTuple):
    expression: Expression
    table: Table | None = None


def power_sum(p: int) -> Expression:
    return e.call("S", p, n)


def sigma(p: int) -> Expression:
    return e.Sum(k, 1, n, e.raised(k, p))


def spelled_out(p: int) -> Expression:
    return e.plus(e.raised(e.ONE, p), e.raised(e.number(2), p), e.DOTS, e.raised(n, p))


def power_series(p: int) -> Expression:
    return e.Sum(k, 1, e.INFINITY, e.product(e.raised(k, p), e.Raised(x, k)))


def sum_series(p: int) -> Expression:
    return e.Sum(n, 1, e.INFINITY, e.product(power_sum(p), e.Raised(x, n)))


def factored(form: Factored, variable: Symbol = n, lead: Expression = e.ONE) -> Form:
    """A product. Only its last factor, which has the highest degree, can be long."""
    *small, (last, _) = form.factors
    coefficients, constant = decimal(last.coeffs()), str(form.constant)
    factors = [
        e.raised(e.polynomial(decimal(base.coeffs()), variable), exponent)
        for base, exponent in (form.factors if short(coefficients) else small)
    ]
    if short(coefficients):
        return Form(e.add([scaled(constant, e.product(lead, *factors))]))
    if not short([str(form.constant.q)]):
        coefficients, constant = decimal(c * form.constant for c in last.coeffs()), "1"
    shape, table = _tabled_polynomial("q" if variable == n else "f", coefficients, variable)
    return Form(e.add([e.term(constant, e.product(lead, *factors, shape))]), table)


def scaled(constant: str, body: Expression) -> e.Term:
    """One fraction if that fits a line. A fraction cannot break, so else the constant leads."""
    whole = e.fraction_term(constant, body)
    return whole if fits(whole.body) else e.term(constant, body)


def triangular(power: Power) -> Form:
    in_t, times_2n_plus_1 = power.triangular
    return factored(in_t, t, e.polynomial(["1", "2"], n) if times_2n_plus_1 else e.ONE)


def expanded(digits: Digits) -> Form:
    if short(digits.coefficients):
        return Form(e.polynomial(digits.coefficients, n))
    return _tabled_polynomial("c", digits.coefficients, n)


def leading_terms(digits: Digits) -> Expression:
    """The three highest terms of the expanded form, and dots."""
    *shown, following = e.monomials(digits.coefficients, n)[:-5:-1]
    return e.add([*shown, e.Term(following.negative, e.DOTS)])


def binomial(p: int, digits: Digits) -> Form:
    bottom = e.number(p + 1)
    if short(digits.numerator):
        terms = enumerate(digits.numerator)
        return Form(e.add(e.term(c, e.Binomial(e.shifted(n, p - at), bottom)) for at, c in terms))
    symbol = e.Subscript("e", j)
    top = e.Terms([e.Term(False, n), e.Term(False, e.number(p)), e.Term(True, j)])
    shape = e.Sum(j, 0, e.number(p - 1), e.product(symbol, e.Binomial(top, bottom)))
    return Form(shape, Table(symbol, list(enumerate(digits.numerator))))


def rising(power: Power, digits: Digits) -> Form:
    if short(digits.column):
        terms = enumerate(decimal(power.rising), 2)
        return Form(e.add(e.term(c, e.call("P", at, n)) for at, c in terms))
    symbol, following = e.Subscript("b", i), e.shifted(i, 1)
    body = e.product(e.Fraction(symbol, following), e.call("P", following, n))
    return Form(e.Sum(i, 1, e.number(power.p), body), Table(symbol, [*enumerate(digits.column, 1)]))


def numerator(p: int, digits: Digits) -> Expression:
    """E_p(x). When it is a shape, the binomial form has its table."""
    if short(digits.numerator):
        return e.add(e.monomials(digits.numerator, x))
    return e.Sum(j, 0, e.number(p - 1), e.product(e.Subscript("e", j), e.Raised(x, j)))


def x_times_numerator(p: int, digits: Digits) -> Expression:
    """With E_p written out if that fits above a fraction bar, and named otherwise."""
    written = e.product(x, numerator(p, digits))
    if short(digits.numerator) and fits(written):
        return written
    return e.product(x, e.call("E", p, x))


def generating_function(p: int, digits: Digits, pole: int) -> Expression:
    return e.Fraction(x_times_numerator(p, digits), e.raised(ONE_MINUS_X, pole))


def _tabled_polynomial(letter: str, coefficients: Sequence[str], variable: Symbol) -> Form:
    rows = [(degree, c) for degree, c in enumerate(coefficients) if c != "0"][::-1]
    symbol = e.Subscript(letter, i)
    shape = e.Sum(i, rows[-1][0], e.number(rows[0][0]), e.product(symbol, e.Raised(variable, i)))
    return Form(shape, Table(symbol, rows))
