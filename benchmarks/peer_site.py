"""The plain way to publish the table: SymPy for the formulas, then MkDocs Material.

Run as a program, with an empty folder to work in.
"""

import subprocess
import sys
from pathlib import Path

import sympy

ORDER = 100
SETTINGS = """\
site_name: Power sums
theme:
  name: material
markdown_extensions:
  - pymdownx.arithmatex:
      generic: true
"""


def publish(folder: Path) -> None:
    k, n = sympy.symbols("k n")
    (folder / "docs").mkdir()
    (folder / "docs" / "index.md").write_text("# Power sums\n")
    for p in range(1, ORDER + 1):
        expanded = sympy.summation(k**p, (k, 1, n))
        blocks = (f"$$\n{sympy.latex(form)}\n$$\n" for form in (expanded, sympy.factor(expanded)))
        (folder / "docs" / f"{p}.md").write_text("\n".join([f"# Power {p}\n", *blocks]))
    (folder / "mkdocs.yml").write_text(SETTINGS)
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "--quiet"], cwd=folder, check=True)


if __name__ == "__main__":
    publish(Path(sys.argv[1]))
