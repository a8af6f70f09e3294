"""Everything that is printed from one band of powers."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from generator.exact.derivation import Source
from generator.exact.matrices import Column
from generator.exact.power import derive
from generator.exact.proofs import prove_matrix_column
from generator.notation.digits import decimal, digits_of
from generator.pages import downloads, sheets
from generator.pages.power import power_page
from generator.pages.site import File
from generator.pages.templating import Templates


class Band(NamedTuple):
    """Consecutive powers, with their columns of the inverse and of A."""

    sources: list[Source]
    matrix: list[Column]


def band_files(templates: Templates, band: Band, scratch: Path) -> Iterator[File]:
    matrix, inverse, numerators = [], [], []
    for source, matrix_column in zip(*band, strict=True):
        prove_matrix_column(source.p, matrix_column)
        power = derive(source)
        digits = digits_of(power)
        matrix.append(decimal(matrix_column))
        inverse.append(digits.column)
        numerators.append(digits.numerator)
        yield power_page(templates, power, digits, inverse)
        yield downloads.power_json(power.p, digits)
    powers = range(band.sources[0].p, band.sources[-1].p + 1)
    yield from sheets.matrix_sheets(templates, powers, matrix, inverse)
    yield from sheets.numerator_sheets(templates, powers, numerators)
    downloads.write_strips(scratch, templates.site.order, powers, matrix, inverse)
