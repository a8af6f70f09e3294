"""Every form of one power, derived and proved."""

from typing import NamedTuple

from flint import fmpq, fmpq_poly, fmpz

from generator.exact import derivation, forms, proofs
from generator.exact.derivation import Source
from generator.exact.forms import Factored, Triangular
from generator.exact.matrices import Column


class Power(NamedTuple):
    p: int
    column: Column
    numerator: list[fmpz]
    rising: list[fmpq]
    expanded: fmpq_poly
    factored: Factored
    triangular: Triangular

    def value(self, n: int) -> fmpz:
        return self.expanded(n).p

    def largest_n(self, ceiling: int) -> int:
        """The largest n with S_p(n) <= ceiling."""
        # S_p(n) > n^(p+1)/(p+1), so this root is a step or two too high at most.
        n = int(fmpz(ceiling * (self.p + 1)).root(self.p + 1))
        while self.value(n) > ceiling:
            n -= 1
        return n


def derive(source: Source) -> Power:
    p, column, expanded = source
    triangular = forms.triangular(p, expanded)
    power = Power(
        p=p,
        column=column,
        numerator=derivation.numerator(column),
        rising=derivation.rising_coefficients(column),
        expanded=expanded,
        factored=forms.factored(p, expanded, triangular),
        triangular=triangular,
    )
    prove(power)
    return power


def prove(power: Power) -> None:
    p, expanded = power.p, power.expanded
    proofs.require(proofs.sums(expanded, proofs.monomial(p)), p, "expanded form")
    proofs.prove_inverse_column(p, power.column)
    proofs.prove_numerator(p, power.numerator)
    proofs.prove_rising(p, power.rising, expanded)
    proofs.require(power.triangular.expand() == expanded, p, "triangular form")
    proofs.require(power.factored.expand() == expanded, p, "factored form")
