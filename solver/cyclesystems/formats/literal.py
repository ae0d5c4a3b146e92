"""Nested collections as Python, Sage, Macaulay2 and Julia print them. Nothing is evaluated."""

import re
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import table
from cyclesystems.formats.source import Line

PROMPT = re.compile(r"\s*(sage:|julia>|>>>|i\d+ :|In \[\d+\]:)")
JULIA_HEADER = re.compile(r"\s*(\d+)-element .*:\s*$")
_NOISE = re.compile(r"\s*(o\d+ :.*|-{5,})\s*$")
_PREFIX = re.compile(r"^\s*(Out\[\d+\]:|[A-Za-z_]\w*\s*=)")
_TOKEN = re.compile(
    r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\b(?:set|matrix) +\{|\b[A-Za-z][\w.]*[(\[{]"""
    r"""|[^\s,:'"()\[\]{}]+|[^\s,]"""
)
_CLOSING = {"(": ")", "[": "]", "{": "}"}


@dataclass
class Group:
    opening: str
    """The bracket, with the name before it if there is one: "[", "frozenset(", "set {"."""
    line: int
    items: "list[Group | int | str | None]" = field(default_factory=list)
    is_mapping: bool = False
    """If so, keys and values alternate."""

    def unwrapped(self) -> "Group":
        """frozenset({1, 2}) and its like are the collection inside."""
        group = self
        while (
            len(group.opening) > 1
            and group.opening.endswith("(")
            and len(group.items) == 1
            and isinstance(inner := group.items[0], Group)
        ):
            group = Group(
                group.opening[:-1] + inner.opening[-1].replace("(", "["),
                inner.line,
                inner.items,
                inner.is_mapping,
            )
        return group


Item = Group | int | str | None


def parse(lines: Sequence[Line]) -> list[Item]:
    """The top-level values, without prompts and the lines that only state a type."""
    stack = [Group("", 0)]
    for number, text in lines:
        if PROMPT.match(text) or JULIA_HEADER.match(text) or _NOISE.match(text):
            continue
        text = _PREFIX.sub("", text) if len(stack) == 1 else text
        for match in _TOKEN.finditer(text):
            token = match[0]
            if token.startswith("#"):
                break
            if token in ("...", "\u2026", "\u22ee"):
                raise InputError(f"line {number}: the printout leaves some out; print it in full")
            if len(token) > 1 and token[0] in "'\"":
                stack[-1].items.append(re.sub(r"""\\(['"\\])""", r"\1", token[1:-1]))
            elif token[-1] in _CLOSING:
                stack.append(Group(token, number))
                limits.require_within(len(stack), limits.NESTING, "levels of brackets")
            elif len(stack) > 1 and token == _CLOSING[stack[-1].opening[-1]]:
                finished = stack.pop().unwrapped()
                stack[-1].items.append(finished)
            elif token in ")]}'\"":
                raise InputError(f"line {number}: unexpected {token}")
            elif token == ":":
                stack[-1].is_mapping = stack[-1].opening == "{"
            elif token != ";":
                stack[-1].items.append(None if token == "None" else table.label(token))
    if len(stack) > 1:
        raise InputError(f"line {stack[-1].line}: this {stack[-1].opening} is never closed")
    return stack[0].items


def label(item: Item) -> Hashable:
    if not isinstance(item, Group):
        return "None" if item is None else item
    parts = [label(part) for part in item.items]
    # An edge of a Sage graph carries a label, which is None unless it was set.
    return tuple(parts[:2] if item.items[2:] == [None] else parts)
