"""Pages on a phone-sized screen, from navigation until the first screen is typeset."""

import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import sympy
from playwright.sync_api import Browser, sync_playwright

from benchmarks.timing import ROOT, Row, build_seconds, faster, in_turns
from generator.api import Form, power_sum
from generator.output.server import HOST
from tools.browser import launch
from tools.preview import serving

HERE = ROOT / "benchmarks"
# MathJax 4's defaults, except that its font comes from this server too.
PEER = """<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<script>MathJax = {loader: {paths: {fonts: "/node_modules/@mathjax"}}};</script>
<script defer src="/node_modules/mathjax/tex-mml-chtml.js"></script>
"""
PEER_FORMS: list[Form] = ["expanded", "factored", "numerator", "binomial"]
FIRST_SCREEN = "window.firstScreen"
# MathJax 4 draws its formulas, and then works on them for screen readers.
MATHJAX_DONE = "firstScreen.then(() => MathJax.startup.promise).then(() => performance.now())"
SETTLING_MS = 1500
AT_ORDER_500 = (
    "index.html",
    "powers/500.html",
    "matrices/index.html",
    "matrices/sheet-481-51.html",
)


def against_peer(scratch: Path) -> Iterator[Row]:
    build_seconds(100, scratch)
    shutil.copytree(HERE / "node_modules", scratch / "node_modules")
    (scratch / "peer.html").write_text(_peer_page())
    with _timer(scratch) as seconds:
        measures = [
            partial(seconds, "powers/100.html", FIRST_SCREEN),
            partial(seconds, "peer.html", FIRST_SCREEN),
            partial(seconds, "peer.html", MATHJAX_DONE),
        ]
        ours, drawn, done = in_turns(measures, 9)
    yield faster("Power 100's first screen, against the peer's first drawing", ours, drawn)
    yield faster("The same, against the end of the peer's typesetting", ours, done)


def at_order_500(scratch: Path) -> Iterator[Row]:
    build_seconds(500, scratch)
    with _timer(scratch) as seconds:
        medians = in_turns([partial(seconds, address, FIRST_SCREEN) for address in AT_ORDER_500], 5)
    for address, taken in zip(AT_ORDER_500, medians, strict=True):
        yield Row(f"The first screen of `{address}` at order 500", f"{taken:.2f} s")


def _peer_page() -> str:
    power = power_sum(100)
    forms = map(power.to_sympy, PEER_FORMS)
    return PEER + "".join(f'<div class="tex">\\[{sympy.latex(form)}\\]</div>\n' for form in forms)


@contextmanager
def _timer(site: Path) -> Iterator[Callable[[str, str], float]]:
    with serving(site) as server, sync_playwright() as playwright:
        yield partial(_seconds, launch(playwright), f"http://{HOST}:{server.server_port}/")


def _seconds(browser: Browser, root: str, address: str, moment: str) -> float:
    """In a new context, so with nothing cached."""
    with browser.new_context(viewport={"width": 390, "height": 844}) as context:
        page = context.new_page()
        # Opening a window is the browser's cost, and no page's.
        page.goto(root + "assets/icon.svg")
        page.wait_for_timeout(SETTLING_MS)
        page.add_init_script(path=HERE / "first-screen.js")
        page.goto(root + address, wait_until="commit")
        return float(page.evaluate(moment)) / 1000
