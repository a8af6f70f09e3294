from pathlib import Path

import pytest

from generator.errors import PowerSumsError
from generator.pages.prose import read_prose


def prose(text):
    return read_prose(text, Path("notes.md"))


@pytest.mark.parametrize(
    ("text", "inline", "displayed"),
    [
        ("So $a_1 * b_2$ and $c_3 * d$.", 2, 0),
        ("Before\n$$x^2$$\nafter", 0, 1),
        ("Before\n$$\n\\begin{aligned} a &= b \\\\\n- c &= d \\end{aligned}\n$$\nafter", 0, 1),
        ("$$\na\n\n+ b\n$$", 0, 1),
        ("- $x$\n- and\n  $$y$$", 1, 1),
        ("1. one\n\n    $$\n    y\n    $$", 0, 1),
        ("| a | b |\n|---|---|\n| $|x|$ | $y$ |", 2, 0),
        ("## The sum $S_p$", 1, 0),
        ("> $$\n> a < b\n> $$", 0, 1),
        ("It costs $5, and $x$ is free.", 1, 0),
        ("[$x$](https://example.org/$a$)", 1, 0),
    ],
)
def test_mathematics(text, inline, displayed):
    body = prose(text).body
    assert (body.count("<math>"), body.count('<math display="block">')) == (inline, displayed)
    assert "<em>" not in body


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("From $5 to $10.", "From $5 to $10."),
        ("$5-$10", "$5-$10"),
        ("3$ and 4$", "3$ and 4$"),
        ("US$20 (or $25)", "US$20 (or $25)"),
        ("`$x$` and ``$a`b$``", "<code>$x$</code> and <code>$a`b$</code>"),
        ("```\n$$x$$ $\\bad$\n```", "$$x$$ $\\bad$"),
        ("    echo $a$b <c>", "echo $a$b &lt;c&gt;"),
        ("\\$x\\$", "$x$"),
    ],
)
def test_prices_and_code_are_not_mathematics(text, shown):
    assert shown in prose(text).body
    assert "<math" not in prose(text).body


@pytest.mark.parametrize("text", ["$\\frac{1}$", "$\\nosuch x$", "$${a$$", "$$\nx"])
def test_broken_tex_names_the_file(text):
    with pytest.raises(PowerSumsError, match=r"notes\.md: broken TeX"):
        prose(text)


def test_text_in_a_formula_stays_text():
    assert "<b>" not in prose("$\\text{<b>} a<b>c$").body


@pytest.mark.parametrize(
    ("text", "title"),
    [
        ("# Q & *A* on $x$", "Q & A on x"),
        ("No heading", "notes"),
        ('---\ntitle: "A: b"\n---\n# Other', "A: b"),
    ],
)
def test_title(text, title):
    assert prose(text).title == title
