"""A page as a tree of elements."""

from collections.abc import Iterator
from html.parser import HTMLParser

VOID = {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr"}


class Element:
    __slots__ = ("anchor", "attributes", "children", "tag")

    def __init__(self, tag: str, attributes: dict[str, str], anchor: str) -> None:
        self.tag = tag
        self.attributes = attributes
        # Its own id, or the nearest one around it.
        self.anchor = attributes.get("id", anchor)
        self.children: list[Element | str] = []

    @property
    def elements(self) -> list["Element"]:
        return [child for child in self.children if isinstance(child, Element)]

    @property
    def text(self) -> str:
        return "".join(c if isinstance(c, str) else c.text for c in self.children)

    def find(self, tag: str) -> Iterator["Element"]:
        for child in self.elements:
            yield from [child] if child.tag == tag else child.find(tag)


class _TreeBuilder(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open = [Element("", {}, "")]
        self.with_attributes: list[Element] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        element = Element(tag, {key: value or "" for key, value in attrs}, self.open[-1].anchor)
        self.open[-1].children.append(element)
        if attrs:
            self.with_attributes.append(element)
        if tag not in VOID:
            self.open.append(element)

    def handle_endtag(self, tag: str) -> None:
        for depth in range(len(self.open) - 1, 0, -1):
            if self.open[depth].tag == tag:
                del self.open[depth:]
                return

    def handle_data(self, data: str) -> None:
        self.open[-1].children.append(data)


def parse_page(html: str) -> list[Element]:
    """The elements that have attributes, in order: all that is judged is among or inside them."""
    builder = _TreeBuilder()
    builder.feed(html)
    builder.close()
    return builder.with_attributes
