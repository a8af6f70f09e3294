"""Judge a whole site."""

import os
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from generator.check.files import MATRIX_DATA, POWER_DATA, POWER_PAGE, is_judged, judge_file
from generator.check.links import broken_links
from generator.errors import PowerSumsError
from generator.progress import progress
from generator.workers import run_tasks, worker_count

ALWAYS_THERE = ("index.html", "method.html", "calculator.html", "matrices/index.html", "404.html")


class Report(NamedTuple):
    problems: list[str]
    files: int
    statements: int
    links: int


def check_site(folder: Path, *, quiet: bool = False) -> Report:
    files = set(_published(folder))
    matches = (POWER_PAGE.fullmatch(name) or POWER_DATA.fullmatch(name) for name in files)
    order = max((int(match[1]) for match in matches if match), default=0)
    if order == 0:
        raise PowerSumsError(f"{folder}: holds no site; build one, or name the folder that has it")
    problems = [f"{name}: is missing" for name in _expected(order) if name not in files]

    judged = sorted(filter(is_judged, files))
    results = []
    with progress("Checking files", len(judged), quiet=quiet) as advance:
        tasks = (partial(judge_file, folder, address, order) for address in judged)
        for findings in run_tasks(tasks, worker_count()):
            results.append(findings)
            advance(1)

    anchors = {each.address: each.anchors for each in results if each.anchors is not None}
    for each in sorted(results, key=lambda findings: findings.address):
        problems += [*each.problems, *broken_links(each.address, each.links, files, anchors)]
    statements, links = sum(r.statements for r in results), sum(len(r.links) for r in results)
    return Report(problems, len(judged), statements, links)


def _published(folder: Path) -> Iterator[str]:
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        yield from (Path(parent, name).relative_to(folder).as_posix() for name in names)


def _expected(order: int) -> Iterator[str]:
    yield from (*ALWAYS_THERE, *MATRIX_DATA)
    for p in range(1, order + 1):
        yield from (f"powers/{p}.html", f"data/powers/{p}.json")
