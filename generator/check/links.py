"""Internal links and anchors."""

import posixpath
import re
from collections.abc import Iterator, Mapping, Sequence, Set
from html import unescape
from urllib.parse import unquote, urlsplit

from generator.check.document import Element

EXTERNAL = re.compile(r"[a-z][a-z0-9+.-]*:|//", re.IGNORECASE)
HOLD_AN_ADDRESS = ("href", "src", "action", "poster", "data")


def links_of_page(elements: Sequence[Element]) -> set[str]:
    found = {e.attributes.get(key, "") for e in elements for key in HOLD_AN_ADDRESS}
    for sources in (e.attributes["srcset"] for e in elements if "srcset" in e.attributes):
        found |= set(re.findall(r"([^\s,]\S*[^\s,])(?:\s[^,]*)?", sources))
    # The 404 page alone links from the top of the host, and says where the site is below it.
    for root in (e.attributes["data-root"] for e in elements if "data-root" in e.attributes):
        found = {link.removeprefix(root) for link in found}
    return _internal(found)


def anchors_of_page(elements: Sequence[Element]) -> set[str]:
    return {e.attributes.get(key, "top") for e in elements for key in ("id", "name")}


def links_of_style(css: str) -> set[str]:
    return _internal(set(re.findall(r"""url\(["']?([^"')#][^"')]*)""", css)))


def links_of_sitemap(xml: str) -> set[str]:
    urls = [unescape(url) for url in re.findall("<loc>(.*?)</loc>", xml)]
    front_page = min(urls, key=len, default="")
    return {url.removeprefix(front_page) or "index.html" for url in urls}


def _internal(links: set[str]) -> set[str]:
    return {link for link in links if link and not EXTERNAL.match(link)}


def broken_links(
    page: str, links: Set[str], files: Set[str], anchors: Mapping[str, Set[str]]
) -> Iterator[str]:
    for link in sorted(links):
        parts = urlsplit(link)
        path = unquote(parts.path) + ("index.html" if parts.path.endswith("/") else "")
        target = posixpath.normpath(posixpath.join(posixpath.dirname(page), path)) if path else page
        if target not in files:
            yield f"{page}: the link {link} leads to no file"
        elif parts.fragment and unquote(parts.fragment) not in anchors.get(
            target, {parts.fragment}
        ):
            yield f"{page}: the link {link} leads to no anchor"
