"""Timing, and the rows of the report."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[1]


class Row(NamedTuple):
    what: str
    ours: str
    peer: str = ""
    result: str = ""


def in_turns(measures: Sequence[Callable[[], float]], rounds: int) -> list[float]:
    """The median of each. They take turns, so that a slow spell of the machine falls on all."""
    results = [[measure() for measure in measures] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*results, strict=True)]


def python(*arguments: object) -> str:
    """Run Python in the project's folder, and return what it prints."""
    command = [sys.executable, *map(str, arguments)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"error: {' '.join(command)} failed:\n{done.stderr}")
    return done.stdout


def process_seconds(*arguments: object) -> float:
    started = time.perf_counter()
    python(*arguments)
    return time.perf_counter() - started


def build_seconds(order: int, output: Path) -> float:
    return process_seconds("-m", "generator", "build", "--order", order, "--output", output)


def faster(what: str, ours: float, peer: float) -> Row:
    return Row(what, f"{ours:.2f} s", f"{peer:.2f} s", f"{peer / ours:.1f} times as fast")
