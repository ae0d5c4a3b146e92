"""The manual's examples run, and its references are complete."""

import dataclasses
import doctest
import inspect
import re
import tomllib
from functools import cached_property
from typing import Any

import pytest

import cyclesystems as cs
from cyclesystems.cli import COMMANDS
from manual import PAGES, RECIPES, ROOT, run_examples

WITH_EXAMPLES = [
    page
    for page in PAGES
    if page != RECIPES and re.search("```(console|pycon)", page.read_text("utf-8"))
]


@pytest.mark.parametrize("page", WITH_EXAMPLES, ids=lambda page: page.name)
def test_examples(page, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run_examples(page.read_text("utf-8"), run) > 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_citation_has_the_version():
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    assert f"\nversion: {version}\n" in (ROOT / "CITATION.cff").read_text("utf-8")


def test_each_public_name_is_what_it_says():
    assert [getattr(cs, name).__name__ for name in cs.__all__] == cs.__all__
    assert all(callable(getattr(cs, name)) for name in cs.__all__)


def public_members():
    """Each public name and member, with those that are inherited from our own classes."""
    for name in cs.__all__:
        yield name, (thing := getattr(cs, name))
        for base in thing.__mro__ if isinstance(thing, type) else ():
            if base.__module__.startswith("cyclesystems"):
                yield from ((f"{name}.{n}", getattr(thing, n)) for n in vars(base) if n[0] != "_")


PUBLIC = dict(public_members())
WITH_DOCSTRINGS = [
    name
    for name, thing in PUBLIC.items()
    if callable(thing) or isinstance(thing, property | cached_property)
]
WITHOUT_PUBLIC_CONSTRUCTOR = (cs.Matroid, cs.Picture, cs.InputError, cs.OutOfTime)


@pytest.mark.parametrize("name", WITH_DOCSTRINGS)
def test_docstring_has_a_definition_the_parameters_and_an_example(name):
    thing = PUBLIC[name]
    text = inspect.cleandoc(thing.__doc__ or "")
    assert re.match(r"(?!Args:|Attributes:)[A-Z]", text)
    examples = [example.source for example in doctest.DocTestParser().get_examples(text)]
    assert examples[:1] == ["import cyclesystems as cs\n"]
    assert len(examples) > 1
    if callable(thing) and thing not in WITHOUT_PUBLIC_CONSTRUCTOR:
        parameters = inspect.signature(thing).parameters
        heading = "Attributes" if dataclasses.is_dataclass(thing) else "Args"
        section = "".join(re.findall(rf"^{heading}:\n((?: .*\n)+)", text, re.MULTILINE))
        described = re.findall(r"^    (\w+): \S", section, re.MULTILINE)
        assert described == [p for p in parameters if p != "self" and p[0] != "_"]
        assert [p for p in described if parameters[p].annotation in (Any, "Any")] == []


def test_every_public_name_is_documented():
    reference = (ROOT / "docs/api.md").read_text("utf-8")
    names = [name.rpartition(".")[2] for name in PUBLIC]
    assert [n for n in names if not re.search(rf"`{n}\b", reference)] == []


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_is_documented(run, command):
    manual = "".join(page.read_text("utf-8") for page in PAGES)
    flags = set(re.findall(r"--[a-z][a-z-]+", run(command, "--help").out)) - {"--output"}
    assert "--help" in flags
    assert [flag for flag in flags if flag not in manual] == []
