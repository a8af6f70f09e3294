"""What every page knows about the site, and where things live in it."""

from typing import NamedTuple

MATRICES = "matrices/index.html"
BERNOULLI = "matrices/bernoulli.html"
NOT_FOUND = "404.html"
SITEMAP = "sitemap.xml"


class Link(NamedTuple):
    label: str
    address: str


NAVIGATION = (
    Link("Formulas", "index.html"),
    Link("Calculator", "calculator.html"),
    Link("Related", "related.html"),
    Link("Matrices", MATRICES),
    Link("Method", "method.html"),
)

# An owner's file may not take these, whatever the order, so raising the order breaks nothing.
RESERVED = {
    *(link.address.partition("/")[0] for link in NAVIGATION),
    *("powers", "data", "assets", NOT_FOUND, SITEMAP),
}


class Site(NamedTuple):
    order: int
    title: str
    description: str
    base_url: str | None
    navigation: tuple[Link, ...]


class File(NamedTuple):
    address: str
    content: str | bytes
