"""Each way to install gives a command that works outside the checkout."""

import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["wheel", "sdist", "git"])
def test_a_fresh_install_solves_a_shipped_instance(kind, tmp_path):
    def call(*arguments):
        return subprocess.check_output(arguments, cwd=tmp_path, text=True)

    call(sys.executable, "-m", "venv", "fresh")
    scripts = tmp_path / "fresh" / "bin"
    target = f"git+{ROOT.as_uri()}"
    if kind != "git":
        call(scripts / "pip", "install", "-q", "build")
        call(scripts / "python", "-m", "build", f"--{kind}", "--outdir", "dist", ROOT)
        (target,) = (tmp_path / "dist").iterdir()
    call(scripts / "pip", "install", "-q", target)
    assert call(scripts / "cyclesystems", "solve", "paper-unique").startswith(
        "paper-unique: exists"
    )
