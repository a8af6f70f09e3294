"""Judge one file, whatever its kind."""

import csv
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from generator.check import MisprintError, downloads, links, tables
from generator.check.document import Element, parse_page
from generator.check.formulas import judge_formula
from generator.check.reading import spelling
from generator.check.snippets import judge_snippet

POWER_PAGE = re.compile(r"powers/([1-9][0-9]{0,3})\.html")
POWER_DATA = re.compile(r"data/powers/([1-9][0-9]{0,3})\.json")
MATRIX_DATA = ("data/matrix.csv", "data/inverse.csv")
FORMS = ("factored", "expanded", "triangular", "binomial", "rising", "power-series", "sum-series")
SECTIONS = ("generating-function", "derivation", "values", "code")
QUOTED_LENGTH = 40


class Findings:
    def __init__(self, address: str) -> None:
        self.address = address
        self.problems: list[str] = []
        self.statements = 0
        self.links: set[str] = set()
        self.anchors: set[str] | None = None

    @contextmanager
    def judging(self, name: str) -> Iterator[None]:
        self.statements += 1
        try:
            yield
        except MisprintError as error:
            self.problems.append(f"{self.address}: {name} {error}")
        # Damage can leave any shape: too few cells, a list for an object, half an equation.
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError, csv.Error):
            self.problems.append(f"{self.address}: {name} is damaged and cannot be read")


def is_judged(address: str) -> bool:
    data = POWER_DATA.fullmatch(address) or address in (*MATRIX_DATA, "sitemap.xml")
    return bool(data) or address.endswith((".html", ".css"))


def judge_file(folder: Path, address: str, order: int) -> Findings:
    findings, path = Findings(address), folder / address
    if match := POWER_DATA.fullmatch(address):
        with findings.judging(f"the data of power {match[1]}"):
            downloads.judge_json(path, int(match[1]))
    elif address in MATRIX_DATA:
        with findings.judging(f"the {path.stem}"):
            downloads.judge_csv(path, order)
    elif address.endswith(".html"):
        _judge_page(findings, parse_page(path.read_text("utf-8", errors="replace")))
    else:
        read = links.links_of_style if address.endswith(".css") else links.links_of_sitemap
        findings.links = read(path.read_text("utf-8", errors="replace"))
    return findings


def _judge_page(findings: Findings, elements: Sequence[Element]) -> None:
    findings.links = links.links_of_page(elements)
    findings.anchors = links.anchors_of_page(elements)
    match = POWER_PAGE.fullmatch(findings.address)
    p = int(match[1]) if match else 0

    coefficients = {}
    for table in _marked(elements, "data-table"):
        kind = table.attributes["data-table"]
        with findings.judging(f"#{table.anchor}: the table “{kind}”"):
            if len(kind) == 1:
                coefficients[kind] = tables.read_coefficients(table)
            else:
                tables.judge_table(table, p)

    formulas = _marked(elements, "data-formula")
    for formula in formulas:
        with findings.judging(f"#{formula.anchor}: the formula {_quoted(formula)}"):
            judge_formula(formula, p or None, coefficients)

    anchors = {formula.anchor for formula in formulas}
    for row in (each for each in _marked(elements, "id") if each.tag == "tr"):
        if row.anchor in anchors:
            with findings.judging(f"#{row.anchor}: the row"):
                tables.judge_row_label(row)

    for code in _marked(elements, "data-language"):
        with findings.judging(f"#{code.anchor}: the {code.attributes['data-language']} code"):
            judge_snippet(code, p)

    if p:
        equations = {formula.anchor for formula in formulas if "=" in formula.text}
        missing = (set(FORMS) - equations) | (set(SECTIONS) - findings.anchors)
        findings.problems += [f"{findings.address}: #{a} is missing" for a in sorted(missing)]
    if findings.address == "method.html" and formulas:
        _judge_method_tables(findings, elements)


def _judge_method_tables(findings: Findings, elements: Sequence[Element]) -> None:
    for prose in (element for element in elements if element.attributes.get("class") == "prose"):
        for table in prose.find("table"):
            with findings.judging("the table of corrections"):
                tables.judge_errata(table)


def _marked(elements: Sequence[Element], attribute: str) -> list[Element]:
    return [element for element in elements if attribute in element.attributes]


def _quoted(formula: Element) -> str:
    try:
        text = spelling(formula)
    except MisprintError:
        text = formula.text
    return text if len(text) <= QUOTED_LENGTH else text[:QUOTED_LENGTH] + "…"
