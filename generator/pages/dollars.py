"""$...$ and $$...$$ in Markdown.

Formulas are lifted out before Markdown parses the text, so that their underscores, bars and
line breaks mean nothing to it. They go back into the finished HTML: as they were typed where
that turns out to be code or an attribute, and as MathML everywhere else.
"""

import re
from collections.abc import Callable
from functools import partial
from html import escape

from markdown.preprocessors import Preprocessor

from generator.pages import tex

# From TeX, and whether it is displayed, to MathML.
Converter = Callable[[str, bool], str]

# After fenced code is set aside (25), and before raw HTML is (20).
PRIORITY = 22
# Private-use characters around a formula's number.
OPEN, CLOSE = "\ue000", "\ue001"
PLACEHOLDER = re.compile(f"{OPEN}[0-9]+{CLOSE}")
# Inline mathematics cannot break, so a longer formula gets its own scroll bar.
LONG_INLINE = 30

SCAN = re.compile(
    r"""
      (?P<code> (?<!`)(?P<ticks>`+)(?!`) (?:(?!\n[ ]*\n).)+? (?<!`)(?P=ticks)(?!`) | \\[^$] )
    | \\\$
    # Dollars on a line of their own may enclose blank lines.
    | ^\$\$[ ]*\n [^$`]+ \n\$\$
    | \$\$ (?!\$) (?: \\. | (?!\n[ ]*\n|\$\$)[^\\`] )+ \$\$
    | ^\$\$ (?=[ ]*\n|(?!\$)[^\n]*[=^\\])
    # Pandoc's rule tells prices apart: no space inside either dollar, and no digit after.
    | (?<!\$) \$ (?![\s$])
      (?: \\text\{[^{}]*\} | \\. | (?!\n[ ]*\n)[^\\$`] )+
      # Between a mark and a word, as in **$x$** after a price, a dollar opens.
      (?! (?<=[*_"“‘|\[:~—–-]) (?<!\^\*) \$ [\w\\] )
      (?<![\s(/]) \$ (?!\d)
    """,
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
VERBATIM = re.compile(r"(<(code|pre|script|style)\b.*?</\2>|<!--.*?-->|<[^>]*>)|[^<]+", re.DOTALL)


class Dollars(Preprocessor):
    def __init__(self, *, judged: bool) -> None:
        super().__init__()
        self._judged = judged
        self._typed: dict[str, str] = {}

    def run(self, lines: list[str]) -> list[str]:
        return SCAN.sub(self._lift, "\n".join(lines)).split("\n")

    def _lift(self, match: re.Match[str]) -> str:
        if match["code"]:
            return match[0]
        line_start = match.string.rfind("\n", 0, match.start()) + 1
        quoted = match.string[line_start : match.start()].lstrip().startswith(">")
        placeholder = f"{OPEN}{len(self._typed)}{CLOSE}"
        self._typed[placeholder] = re.sub(r"\n[ >]*", "\n", match[0]) if quoted else match[0]
        return placeholder

    def as_text(self, text: str, write: Callable[[str], str] = str) -> str:
        """For titles and anchors: each formula is its TeX, passed through `write`."""
        return self._fill(text, lambda typed: "$" if typed == r"\$" else write(typed.strip("$")))

    def as_html(self, html: str) -> str:
        # The first pass only collects the formulas, since they may refer to one another.
        formulas: list[tuple[str, bool]] = []

        def collect(source: str, block: bool) -> str:
            formulas.append((source, block))
            return ""

        self._restore(html, collect)
        converted = iter(map(tex.judged if self._judged else str, tex.convert_page(formulas)))
        return self._restore(html, lambda _source, _block: str(next(converted)))

    def _restore(self, html: str, convert: Converter) -> str:
        mathml = partial(_mathml, convert=convert)
        return VERBATIM.sub(lambda run: self._fill(run[0], escape if run[1] else mathml), html)

    def _fill(self, text: str, write: Callable[[str], str]) -> str:
        typed = self._typed
        return PLACEHOLDER.sub(lambda m: write(typed[m[0]]) if m[0] in typed else m[0], text)


def _mathml(typed: str, convert: Converter) -> str:
    if typed == r"\$":
        return "$"
    if typed == "$$":
        raise tex.TexError("$…", "a $$ is never closed")
    if typed.startswith("$$"):
        return f'<span class="display-math">{convert(typed[2:-2], True)}</span>'
    math = convert(typed[1:-1], False)
    is_long = len(typed) > LONG_INLINE
    return tex.inline(f'<span class="long-math">{math}</span>' if is_long else math)
