"""The related sums of one power, as equations."""

from generator.exact.power import Power
from generator.exact.related import Related
from generator.notation import expression as e
from generator.notation import formulas
from generator.notation.digits import decimal
from generator.notation.expression import Expression
from generator.notation.formulas import ONE_MINUS_X, j, k, n, x
from generator.notation.width import fits


def related_equations(power: Power, related: Related) -> dict[str, Expression]:
    p = power.p
    odd = e.Sum(k, 1, n, e.raised(e.polynomial(["-1", "2"], k), p))
    alternating = e.Sum(k, 1, n, e.product(_alternating_sign(k), e.raised(k, p)))
    repeated = e.Sum(j, 1, n, e.Sum(k, 1, j, e.raised(k, p)))
    return {
        "odd": e.equation(odd, formulas.factored(related.odd).expression),
        "alternating": e.equation(alternating, _alternating(related)),
        "repeated": e.equation(repeated, formulas.factored(related.repeated).expression),
        "series": e.equation(formulas.power_series(p), _series(power)),
    }


def _alternating_sign(variable: e.Symbol) -> Expression:
    return e.Raised(e.add([e.Term(True, e.ONE)]), e.shifted(variable, -1))


def _alternating(related: Related) -> Expression:
    signed = formulas.factored(related.alternating, lead=_alternating_sign(n)).expression
    constant = related.alternating_constant
    return e.add([e.Term(False, signed), *([e.term(str(constant), e.ONE)] if constant else [])])


def _series(power: Power) -> Expression:
    numerator = e.add(e.monomials(decimal(power.numerator), x))
    pole = e.raised(ONE_MINUS_X, power.p + 1)
    whole = e.Fraction(e.product(x, numerator), pole)
    return whole if fits(whole) else e.product(e.Fraction(x, pole), numerator)
