import unicodedata
from pathlib import Path

import pytest

from generator.errors import PowerSumsError
from generator.textfiles import TEXT_LIMIT, read_text
from tests.support import write

TEXT = "# Café\n\nΣ of squares\n"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_text_reads_alike_however_it_was_saved(encoding, ending):
    saved = unicodedata.normalize("NFD", TEXT).replace("\n", ending)
    write({"a.md": saved.encode(encoding)})
    assert read_text(Path("a.md")) == TEXT


@pytest.mark.parametrize("data", ["café".encode("latin-1"), b"text with a \0", b"\xff\xfea"])
def test_an_unknown_encoding_is_refused(data):
    write({"a.md": data})
    with pytest.raises(PowerSumsError, match=r"a\.md: .*save it as UTF-8"):
        read_text(Path("a.md"))


def test_the_size_limit():
    write({"at.md": "a" * TEXT_LIMIT, "past.md": "a" * (TEXT_LIMIT + 1)})
    assert len(read_text(Path("at.md"))) == TEXT_LIMIT
    with pytest.raises(PowerSumsError, match=r"past\.md: is larger than the limit of 5 MB"):
        read_text(Path("past.md"))
