"""TeX in prose, turned into MathML when the site is built."""

from functools import lru_cache

from markupsafe import Markup
from math_core import LatexError, LatexToMathML


class TexError(ValueError):
    """The message quotes the TeX and says what is wrong with it."""


@lru_cache(maxsize=1024)
def tex(source: str, *, block: bool = False) -> Markup:
    converter = LatexToMathML(fancy_error=False, allow_unreliable_rendering=True)
    try:
        return Markup(converter.convert_with_local_state(source, displaystyle=block))
    except LatexError as error:
        reason = str(error).lstrip("0123456789: ")
        raise TexError(f"broken TeX in ${' '.join(source.split())}$: {reason}") from None


def claim(source: str, *, block: bool = False) -> Markup:
    """Like `tex`, and marked for the check command to judge."""
    return Markup("<span data-formula>{}</span>").format(tex(source, block=block))
