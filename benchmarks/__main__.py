"""Run the benchmarks, or those named, and print a Markdown table."""

import os
import platform
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import algebra, builds, pages

# `scale` is first, because it reports the largest process that has run.
BENCHMARKS = {
    "scale": builds.scale,
    "build": builds.against_peer,
    "algebra": algebra.against_peer,
    "page": pages.against_peer,
    "large-pages": pages.at_order_500,
}


def main(names: list[str]) -> None:
    if unknown := [name for name in names if name not in BENCHMARKS]:
        sys.exit(f"error: no benchmark is named {unknown[0]}; choose from {', '.join(BENCHMARKS)}")
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}\n")
    print("| What | Ours | Peer | Result |\n|---|--:|--:|---|", flush=True)
    for name, benchmark in BENCHMARKS.items():
        if name in names or not names:
            with TemporaryDirectory() as scratch:
                for row in benchmark(Path(scratch)):
                    print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
