"""Whole builds: against SymPy with MkDocs, and at scale."""

import resource
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import mkdtemp

from benchmarks.timing import Row, build_seconds, faster, in_turns, process_seconds


def against_peer(scratch: Path) -> Iterator[Row]:
    def fresh() -> Path:
        return Path(mkdtemp(dir=scratch))

    default, peer, large = in_turns(
        [
            lambda: build_seconds(100, fresh()),
            lambda: process_seconds("-m", "benchmarks.peer_site", fresh()),
            lambda: build_seconds(500, fresh()),
        ],
        5,
    )
    yield faster("The default build", default, peer)
    yield faster("The build at order 500, against the peer at 100", large, peer)


def scale(scratch: Path) -> Iterator[Row]:
    for order in (100, 500, 1000):
        output = scratch / str(order)
        seconds = build_seconds(order, output)
        megabytes = sum(path.stat().st_size for path in output.rglob("*") if path.is_file()) / 1e6
        speed = f"{megabytes:,.1f} MB, at {megabytes / seconds:.0f} MB/s"
        yield Row(f"The build at order {order}", f"{seconds:.2f} s", result=speed)
    yield Row("The largest process so far", f"{_peak_megabytes():.0f} MB")
    for order in (100, 500):
        seconds = process_seconds("-m", "generator", "check", scratch / str(order))
        yield Row(f"`check` at order {order}", f"{seconds:.0f} s", result="passes")


def _peak_megabytes() -> float:
    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * unit / 1e6
