"""The tables of the matrices and the numerators, cut into sheets that open quickly.

Powers are built in bands. A sheet holds one band's columns and a block of their rows, so its
address and its cells are the same at every order that has them.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from generator.exact.matrices import side_by_side
from generator.pages.site import MATRICES, File
from generator.pages.templating import Templates

BAND = 20
BLOCK = 25
# Up to this order both matrices are whole on the first sheet. A multiple of BAND.
WHOLE_UP_TO = 100


class Span(NamedTuple):
    """Powers or rows, and the sheet where they begin."""

    numbers: range
    address: str


def cut(numbers: range, size: int) -> list[range]:
    return [numbers[start : start + size] for start in range(0, len(numbers), size)]


def bands(order: int) -> list[range]:
    return cut(range(1, order + 1), BAND)


def matrix_address(power: int, row: int = 1) -> str:
    return MATRICES if power <= WHOLE_UP_TO else f"matrices/sheet-{power}-{row}.html"


def numerators_address(power: int, row: int = 1) -> str:
    return "matrices/numerators.html" if power == 1 else f"matrices/numerators-{power}-{row}.html"


def matrix_context(
    order: int,
    powers: range,
    rows: range,
    matrix: Sequence[list[str]],
    inverse: Sequence[list[str]],
) -> dict[str, object]:
    """Both matrices in the paper's orientation, for the columns `powers` and these rows."""
    later = [band for band in bands(order) if band[0] > WHOLE_UP_TO]
    spans = [range(1, min(order, WHOLE_UP_TO) + 1), *later]
    return {
        "powers": powers,
        "rows": rows,
        "matrix": side_by_side(matrix, rows[::-1], "0"),
        "inverse": side_by_side(inverse[::-1], rows, "0"),
        "bands": [Span(span, matrix_address(span[0])) for span in spans],
    }


def matrix_sheets(
    templates: Templates, powers: range, matrix: Sequence[list[str]], inverse: Sequence[list[str]]
) -> Iterator[File]:
    if powers[0] <= WHOLE_UP_TO:
        return
    blocks = [Span(rows, matrix_address(powers[0], rows[0])) for rows in _blocks(powers)]
    for rows, address in blocks:
        context = matrix_context(templates.site.order, powers, rows, matrix, inverse)
        yield templates.page("sheet.html", address, blocks=blocks, **context)


def numerator_sheets(
    templates: Templates, powers: range, numerators: Sequence[list[str]]
) -> Iterator[File]:
    spans = [Span(band, numerators_address(band[0])) for band in bands(templates.site.order)]
    blocks = [Span(block, numerators_address(powers[0], block[0])) for block in _blocks(powers)]
    for block, address in blocks:
        degrees = range(block[0] - 1, block[-1])
        yield templates.page(
            "numerators.html",
            address,
            powers=powers,
            degrees=degrees,
            rows=[numerator[degrees.start : degrees.stop] for numerator in numerators],
            bands=spans,
            blocks=blocks,
        )


def _blocks(powers: range) -> list[range]:
    return cut(range(1, powers[-1] + 1), BLOCK)
