"""Sums related to S_p: of odd numbers' powers, with alternating signs, and taken twice."""

from typing import NamedTuple

from flint import fmpq, fmpq_poly

from generator.exact.forms import Factored, factor
from generator.exact.power import Power
from generator.exact.proofs import monomial, require, step_back, sums


class Related(NamedTuple):
    """The alternating sum is (-1)^(n-1) `alternating` + `alternating_constant`."""

    odd: Factored
    alternating: Factored
    alternating_constant: fmpq
    repeated: Factored


def derive_related(power: Power) -> Related:
    p, total = power.p, power.expanded
    # The even terms of S_p(2n) add up to 2^p S_p(n).
    odd = total(fmpq_poly([0, 2])) - total * 2**p
    # For even n, subtracting them twice leaves the alternating sum. n = 1 fixes its constant.
    at_even_n = total - total(fmpq_poly([0, 1], 2)) * 2 ** (p + 1)
    constant = (at_even_n(1) + 1) / 2
    related = Related(factor(odd), factor(constant - at_even_n), constant, factor(_twice(power)))
    prove_related(power, related)
    return related


def prove_related(power: Power, related: Related) -> None:
    p = power.p
    require(sums(related.odd.expand(), fmpq_poly([-1, 2]) ** p), p, "sum over odd numbers")
    signed = related.alternating.expand()
    steps = signed + step_back(signed) == monomial(p)
    require(steps and signed(0) == related.alternating_constant, p, "alternating sum")
    require(sums(related.repeated.expand(), power.expanded), p, "twice-repeated sum")


def _twice(power: Power) -> fmpq_poly:
    """Summing P_i gives P_(i+1)/(i+1), here applied to the rising-factorial form."""
    total, rising = fmpq_poly([]), fmpq_poly([0, 1, 1])
    for i, coefficient in enumerate(power.rising, 2):
        rising *= fmpq_poly([i, 1])
        total += rising * (coefficient / (i + 1))
    return total
