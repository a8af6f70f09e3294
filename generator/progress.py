"""Progress on standard error: a bar on a terminal, and at most three lines in a log."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

BAR_WIDTH = 24
# Work that ends sooner than this many seconds leaves no progress in a log.
LOG_AFTER = 1.5


@contextmanager
def progress(label: str, total: int, *, quiet: bool) -> Iterator[Callable[[int], None]]:
    """Yields the function to call with each further amount done."""
    on_terminal = not quiet and sys.stderr.isatty()
    started = time.monotonic()
    done = 0

    def advance(amount: int) -> None:
        nonlocal done
        new_quarter = (done + amount) * 4 // total > done * 4 // total
        done += amount
        if on_terminal:
            bar = "#" * (BAR_WIDTH * done // total)
            _write(f"\r{label} [{bar:<{BAR_WIDTH}}] {done}/{total}")
        elif not quiet and new_quarter and done < total and time.monotonic() > started + LOG_AFTER:
            _write(f"{label}: {done}/{total}\n")

    advance(0)
    try:
        yield advance
    finally:
        if on_terminal:
            _write("\r" + " " * len(f"{label} [{'':{BAR_WIDTH}}] {total}/{total}") + "\r")


def _write(text: str) -> None:
    print(text, end="", file=sys.stderr, flush=True)
