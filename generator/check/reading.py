"""Read displayed MathML as a reader would: left to right, across its pieces."""

from collections import deque
from typing import Any

from generator.check import MisprintError
from generator.check.document import Element

# A kind, such as "+", "/" or "∑", and its parts.
Tree = tuple[Any, ...]

GROUPS = {"math", "mrow", "mstyle", "span", "div", "th", "td", "a", "mtd"}
SCRIPTS = {"msub": "_", "msup": "^", "msubsup": "_^", "munderover": "_^"}
FUNCTIONS = {"S", "P", "E"}
INVISIBLE = " \t\n\u2061\u2062"


def visible(element: Element) -> list[Element]:
    """What stands side by side in an element, without the groups and spaces that do not show."""
    if element.tag not in GROUPS:
        return [element] if element.text.strip(INVISIBLE) else []
    if any(isinstance(child, str) and child.strip() for child in element.children):
        raise MisprintError("has stray text in it")
    return [part for child in element.elements for part in visible(child)]


def spelling(element: Element) -> str:
    """One line of text, such as "∑_{k=1}^{n}k^{2}"."""
    return "".join(map(_spell, visible(element))).rstrip(".,")


def _spell(element: Element) -> str:
    parts = [spelling(part) for part in element.elements if element.tag != "mtable"]
    if element.tag in SCRIPTS and len(parts) == len(SCRIPTS[element.tag]) + 1:
        marks = zip(SCRIPTS[element.tag], parts[1:], strict=True)
        return parts[0] + "".join(f"{mark}{{{part}}}" for mark, part in marks)
    if element.tag == "mfrac":
        return ("" if _is_binomial(element) else "/").join(f"{{{part}}}" for part in parts)
    if element.tag == "mtable":
        return ";".join(",".join(map(spelling, row.elements)) for row in element.elements)
    return element.text.strip()


def _is_binomial(fraction: Element) -> bool:
    return fraction.attributes.get("linethickness") == "0"


def read_sides(element: Element) -> list[Tree]:
    """The sides of an equation."""
    parts = visible(element)
    if parts and parts[-1].text in (".", ","):
        parts.pop()
    return _Reader(parts).separated("=")


def _read(element: Element) -> Tree:
    (tree,) = _Reader(visible(element)).separated(None)
    return tree


class _Reader:
    def __init__(self, parts: list[Element]) -> None:
        self._parts = deque(parts)

    def _next(self) -> str | None:
        """The next operator: "" before anything else, and None at the end."""
        if not self._parts:
            return None
        part = self._parts[0]
        # TeX puts a bracket's exponent on the closing bracket.
        base = part.elements[0] if part.tag == "msup" else part
        return base.text if base.tag == "mo" else ""

    def _accept(self, operator: str | None) -> bool:
        return bool(self._parts) and self._next() == operator and bool(self._parts.popleft())

    def separated(self, separator: str | None) -> list[Tree]:
        trees = [self._terms()]
        while self._accept(separator):
            trees.append(self._terms())
        if self._parts:
            raise MisprintError(f"cannot be read at “{self._parts[0].text}”")
        return trees

    def _terms(self) -> Tree:
        terms = [self._term()]
        while self._accept("+") or self._next() == "−":
            terms.append(self._term())
        return terms[0] if len(terms) == 1 else ("+", *terms)

    def _term(self) -> Tree:
        return ("−", self._product()) if self._accept("−") else self._product()

    def _product(self) -> Tree:
        factors = [self._factor()]
        while self._accept("⋅") or self._next() in ("", "("):
            factors.append(self._factor())
        return factors[0] if len(factors) == 1 else ("×", *factors)

    def _factor(self) -> Tree:
        if self._accept("("):
            tree = self._closed(self._terms())
        elif self._next() == "":
            tree = self._element(self._parts.popleft())
        else:
            raise MisprintError(f"cannot be read at “{self._next() or 'its end'}”")
        if self._parts and self._parts[0].text == "!":
            self._parts.popleft()
            return ("!", tree)
        return tree

    def _closed(self, inside: Tree) -> Tree:
        if self._next() != ")":
            raise MisprintError("has an unclosed bracket")
        closing = self._parts.popleft()
        return inside if closing.tag == "mo" else ("^", inside, _read(closing.elements[1]))

    def _element(self, element: Element) -> Tree:
        match element.tag, element.elements:
            case "mn", [] if element.text.isascii() and element.text.isdigit():
                return ("number", int(element.text))
            case "mi", []:
                return ("letter", element.text)
            case "mfrac", [top, bottom]:
                return ("binomial" if _is_binomial(element) else "/", _read(top), _read(bottom))
            case "msup", [base, exponent]:
                return ("^", _read(base), _read(exponent))
            case "msub", [name, script]:
                scripts = _Reader(visible(script)).separated(",")
                argument = [self._factor()] if name.text in FUNCTIONS else []
                return ("named", name.text, *scripts, *argument)
            case "munderover", [sign, start, last] if sign.text == "∑":
                (_, variable), first = read_sides(start)
                return ("∑", variable, first, _read(last), self._product())
        raise MisprintError(f"cannot be read at “{element.text[:20]}”")
