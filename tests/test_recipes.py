"""The recipes that need other programs. Without nauty, Sage or Macaulay2, they fail."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from manual import RECIPES, run_examples

NAUTY = "geng", "pickg", "planarg"


def shell(script):
    """Each line must succeed. A comment at its end is what it prints."""
    for line in script.splitlines():
        command, _, expected = line.partition("# ")
        done = subprocess.run(
            ["bash", "-c", command], capture_output=True, text=True, timeout=300, check=True
        )
        assert done.stdout.strip() == expected, done.stderr


@pytest.mark.parametrize(
    "title",
    [
        pytest.param(title, marks=[] if title == "Cite an answer" else pytest.mark.slow)
        for title in re.findall(r"(?m)^## (.*)", RECIPES.read_text("utf-8"))
    ],
)
def test_recipe(title, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in NAUTY:
        if prefixed := shutil.which(f"nauty-{name}"):
            (tmp_path / name).symlink_to(prefixed)
    folders = [tmp_path, Path(sys.executable).parent, os.environ["PATH"]]
    monkeypatch.setenv("PATH", os.pathsep.join(map(str, folders)))
    section = RECIPES.read_text("utf-8").split(f"## {title}\n")[1].split("\n## ")[0]
    assert run_examples(section, run, shell) > 0
