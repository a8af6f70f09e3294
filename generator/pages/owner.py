"""The owner's Markdown pages, and the files that they link to."""

import os
import posixpath
import re
from collections.abc import Callable, Collection, Iterator
from html import escape, unescape
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote, unquote, urlsplit, urlunsplit

from markupsafe import Markup

from generator.errors import PowerSumsError
from generator.pages.prose import Document, read_prose
from generator.pages.site import RESERVED
from generator.textfiles import composed, read_text

MARKDOWN = re.compile(r"\.(md|markdown)$", re.IGNORECASE)
LINK = re.compile(r"""(<[a-z][^<>]*?\s(?:href|src)=)("[^"]*"|'[^']*'|[^\s>]+)""", re.IGNORECASE)
EXTERNAL = re.compile(r"[a-z][a-z0-9+.-]*:|//", re.IGNORECASE)


class Reference(NamedTuple):
    """A link within the site: as it was typed, and where it leads."""

    typed: str
    address: str
    anchor: str


class OwnerPage(NamedTuple):
    source: Path
    address: str
    document: Document
    references: list[Reference]


class OwnerSite(NamedTuple):
    pages: list[OwnerPage]
    attachments: dict[str, Path]


def read_owner_site(folder: Path | None, skipped: Collection[Path]) -> OwnerSite:
    """`skipped` names folders that may lie inside `folder` and hold no pages."""
    if folder is None:
        return OwnerSite([], {})
    files = dict(sorted(_walk(folder, {path.resolve() for path in skipped})))
    pages = [_read_page(path, name) for name, path in files.items() if MARKDOWN.search(name)]
    # Only what a page uses is published, so a draft or a key in the folder stays private.
    linked = {reference.address for page in pages for reference in page.references}
    attachments = {name: path for name, path in files.items() if name in linked}
    _refuse_clashes([*((page.address, page.source) for page in pages), *attachments.items()])
    return OwnerSite(pages, attachments)


def require_targets(pages: list[OwnerPage], built: Collection[str], folder: Path) -> None:
    """Every link must lead to a file in `built`, and to an anchor that it has in `folder`."""
    anchors: dict[str, set[str]] = {}
    for page in pages:
        for typed, address, anchor in page.references:
            if address not in built:
                raise PowerSumsError(f"{page.source}: broken link {typed!r}: no such page or file")
            if anchor and address.endswith(".html"):
                if address not in anchors:
                    anchors[address] = _anchors(folder / address)
                if anchor not in anchors[address]:
                    raise PowerSumsError(f"{page.source}: broken link {typed!r}: no such anchor")


def _anchors(path: Path) -> set[str]:
    html = path.read_text(encoding="utf-8", errors="replace")
    found = re.findall(r"""\s(?:id|name)=["']?([^"'>]*)""", html)
    return {"top", *map(unescape, found)}


def _walk(folder: Path, skipped: set[Path]) -> Iterator[tuple[str, Path]]:
    for parent, folders, names in os.walk(folder):
        here = Path(parent)
        folders[:] = [f for f in folders if f[0] != "." and (here / f).resolve() not in skipped]
        for path in (here / name for name in names if name[0] != "."):
            yield composed(path.relative_to(folder).as_posix()), path


def _read_page(source: Path, name: str) -> OwnerPage:
    address = MARKDOWN.sub(".html", name)
    document = read_prose(read_text(source), source)
    references: list[Reference] = []
    body = LINK.sub(lambda match: _relink(match, address, references.append), document.body)
    document = document._replace(body=Markup(body), title=composed(document.title))
    return OwnerPage(source, address, document, references)


def _relink(match: re.Match[str], page: str, note: Callable[[Reference], None]) -> str:
    """Point a link at the published file, by a relative address."""
    typed = unescape(match[2].strip("\"'")).strip()
    if EXTERNAL.match(typed):
        return match[0]
    parts = urlsplit(typed)
    path = MARKDOWN.sub(".html", composed(unquote(parts.path)))
    if posixpath.basename(path) in ("", ".", "..") and path:
        path = posixpath.join(path, "index.html")
    here = posixpath.dirname(page)
    # A leading slash means the top of the site, wherever that is published.
    address = posixpath.normpath(posixpath.join(here, path)).lstrip("/") if path else page
    note(Reference(typed, address, composed(unquote(parts.fragment))))
    relative = quote(posixpath.relpath(f"/{address}", f"/{here}")) if path else ""
    return f'{match[1]}"{escape(urlunsplit(parts._replace(path=relative)))}"'


def _refuse_clashes(published: list[tuple[str, Path]]) -> None:
    """Names are compared without case, as Windows and macOS compare them."""
    taken: dict[str, Path] = {}
    for address, source in published:
        top = address.partition("/")[0].lower()
        if top in RESERVED:
            raise PowerSumsError(f"{source}: clashes with the built-in {top}; rename it")
        if taken.setdefault(address.lower(), source) != source:
            raise PowerSumsError(f"{source}: clashes with {taken[address.lower()]}; rename one")
        if not address.isprintable() or re.search(r"[:\\]", address):
            raise PowerSumsError(f"{source}: its name cannot be a web address; rename it")
