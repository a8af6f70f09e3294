"""The record of which files in an output folder a build wrote, and so may replace."""

import json
from collections.abc import Iterable
from pathlib import Path

from generator.errors import PowerSumsError

NAME = ".power-sums-manifest.json"
FORMAT = 1
NO_JEKYLL = ".nojekyll"


def read_manifest(folder: Path) -> set[str]:
    path = folder / NAME
    if not path.exists():
        return set()
    try:
        record = json.loads(path.read_bytes())
        version = record["format"]
        files = record["files"] if version == FORMAT else []
    except (ValueError, TypeError, KeyError, RecursionError):
        raise _damaged(path, "it is not a manifest") from None
    if version != FORMAT:
        raise PowerSumsError(f"{path}: has format {version!r}; upgrade Power Sums to read it")
    if not isinstance(files, list):
        raise _damaged(path, "it lists no files")
    for name in files:
        if not may_be_listed(name):
            raise _damaged(path, f"it names {name!r}, which no build writes")
    return set(files)


def manifest_bytes(files: Iterable[str]) -> bytes:
    return json.dumps({"format": FORMAT, "files": sorted(files)}, indent=0).encode() + b"\n"


def may_be_listed(name: object) -> bool:
    """Only plain relative paths on every system: no "..", drive, backslash or hidden folder."""
    if not isinstance(name, str) or not name.isprintable() or "\\" in name or ":" in name:
        return False
    return name == NO_JEKYLL or all(part and not part.startswith(".") for part in name.split("/"))


def _damaged(path: Path, reason: str) -> PowerSumsError:
    return PowerSumsError(f"{path}: is damaged ({reason}); restore it, or build into a new folder")
