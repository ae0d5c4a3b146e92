"""Running the examples of the manual."""

import doctest
import re
import shlex
from pathlib import Path

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
RECIPES = ROOT / "docs/recipes.md"
BLOCK = re.compile(r'^```(\w+)(?: title="(.*)")?\n((?s:.*?))^```', re.MULTILINE)


def run_examples(text, run, shell=None):
    """A block with a title is a file. Returns how many other blocks were run."""
    names, count = {}, 0
    for kind, title, body in BLOCK.findall(text):
        if title:
            Path(title).write_text(body, "utf-8")
            continue
        if kind == "pycon":
            example = doctest.DocTestParser().get_doctest(body, names, "manual", None, 0)
            assert not doctest.DocTestRunner().run(example, clear_globs=False).failed
            names = example.globs
        elif kind == "console":
            _console(body, run)
        elif kind == "sh" and shell:
            shell(body)
        else:
            continue
        count += 1
    return count


def _console(body, run):
    for command, expected in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", body, re.MULTILINE):
        done = run(*shlex.split(command)[1:])
        assert done.status in (0, 1), done.err
        assert doctest.OutputChecker().check_output(expected, done.out, doctest.ELLIPSIS), done.out
