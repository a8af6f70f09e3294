"""One changed digit or sign, anywhere in a formula, table or data file, is found."""

import random
import re

import pytest

from generator.check.files import judge_file
from tests.support import read, write

# Found by what a reader sees, not by the marks that the check command looks for.
PRINTED = re.compile(r"<(math|table|pre)\b.*?</\1>", re.DOTALL)
DIGIT_OR_SIGN = re.compile(r"<[^>]*>|&#?\w+;|int64|([0-9+−-])")
OTHER_SIGN = {"+": "−", "−": "+", "-": ""}


def places(text, address):
    spans = [m.span() for m in PRINTED.finditer(text)] if ".html" in address else [(0, len(text))]
    return [m.start() for span in spans for m in DIGIT_OR_SIGN.finditer(text, *span) if m[1]]


def misprinted(text, place, chance):
    old = text[place]
    new = OTHER_SIGN[old] if old in OTHER_SIGN else chance.choice("0123456789".replace(old, ""))
    return text[:place] + new + text[place + 1 :]


def survivors(site, order, address, chosen, chance):
    """The misprints that pass, each with the text before it."""
    text = read(site / address)
    assert judge_file(site, address, order).problems == []
    for place in chosen:
        changed = misprinted(text, place, chance)
        problems = judge_file(write({address: changed}, "planted"), address, order).problems
        if not (problems and problems[0].startswith(f"{address}: ")):
            yield changed[max(place - 80, 0) : place + 1]


@pytest.mark.parametrize(
    ("address", "count"),
    [
        *((f"powers/{p}.html", 25) for p in (1, 2, 3, 4, 7, 12, 20)),
        *((f"powers/{p}.html", 8) for p in (30, 100, 125)),
        ("index.html", 25),
        ("method.html", 40),
        ("related.html", 6),
        ("matrices/index.html", 4),
        ("matrices/sheet-101-51.html", 8),
        ("matrices/numerators.html", 15),
        ("matrices/bernoulli.html", 15),
        ("data/powers/4.json", 20),
        ("data/powers/125.json", 20),
        ("data/matrix.csv", 10),
        ("data/inverse.csv", 10),
    ],
)
def test_no_planted_misprint_survives(large_site, address, count):
    chance = random.Random(address)
    chosen = chance.sample(places(read(large_site / address), address), count)
    assert list(survivors(large_site, 125, address, chosen, chance)) == []
