"""The page's scripts that need no browser, each tested by a `*.test.mjs` here."""

import subprocess
from pathlib import Path

import pytest

from builder.files import ROOT


@pytest.mark.parametrize("file", sorted(Path(__file__).parent.glob("*.test.mjs")), ids=lambda file: file.name)
def test_script(file):
    done = subprocess.run(["node", file], cwd=ROOT, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
