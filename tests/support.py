"""What many tests do."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from generator.build import build
from generator.cli import main
from generator.config import Settings
from generator.exact.derivation import sources
from generator.exact.power import derive

PROJECT = Path(__file__).parents[1]


def direct_sum(p, n):
    return sum(k**p for k in range(1, n + 1))


def derived(p):
    return derive(list(sources(p))[-1])


def build_site(output, order=2, **settings):
    build(Settings(order=order, output=Path(output), **settings))
    return Path(output)


def write(files, folder="."):
    """`files` holds text or bytes by relative path."""
    for name, content in files.items():
        path = Path(folder, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    return Path(folder)


def read(path):
    return Path(path).read_text(encoding="utf-8")


def snapshot(folder):
    """The bytes of every file, by relative path."""
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def refusal(capsys, status, *arguments):
    """Run a command that must fail with this status, and give its one line of error."""
    assert main(list(map(str, arguments))) == status
    (line,) = capsys.readouterr().err.splitlines()
    assert line.startswith("error: ")
    return line


def start(*arguments, prelude="", cwd=None, **environment):
    """The command line in a process of its own. `prelude` is Python to run first."""
    program = f"{prelude}\nfrom generator.cli import main\nraise SystemExit(main())"
    return subprocess.Popen(
        [sys.executable, "-c", program, *map(str, arguments)],
        cwd=cwd,
        env=os.environ | {"PYTHONPATH": str(PROJECT)} | environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    )


def finish(process):
    """Its exit status and standard error."""
    _, errors = process.communicate(timeout=300)
    return process.returncode, errors


def missing(what):
    """A contributor may lack an outside program. CI may not."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")


def run_tool(name, *arguments, text=""):
    """The output of an outside program that must succeed."""
    command = [shutil.which(name) or missing(name), *map(str, arguments)]
    done = subprocess.run(command, input=text, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    return done.stdout
