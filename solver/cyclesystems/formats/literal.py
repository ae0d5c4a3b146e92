"""Nested collections as Python, Sage, Macaulay2, Julia and Mathematica print them.

Nothing is evaluated.
"""

import re
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats import cells
from cyclesystems.formats.source import Line

JULIA_HEADER = re.compile(r"\s*(\d+)-element .*:\s*$")
PREFIX = re.compile(r"\s*(Out\[\d+\](?://\w+)?[:=]|[A-Za-z_][\w .]{0,40}(:=|=(?!>)|:))")
EDGE, ARC = "UndirectedEdge[", "DirectedEdge["
_ARROWS = {
    **dict.fromkeys(("<->", "\\[UndirectedEdge]", "\uf3d4", "\u2194", "\uf120"), EDGE),
    **dict.fromkeys(("->", "\\[DirectedEdge]", "\uf3d5", "\u2192", "\uf522"), ARC),
}
_ARROW = "|".join(map(re.escape, _ARROWS))
_TOKEN = re.compile(
    rf"""{_ARROW}|'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+"|\w+_(?:\([\w, ]*\)|\{{[\w, ]*\}})"""
    r"""|\b(?:set|matrix|graph) +[{(]|\b[A-Za-z][\w.]*+[(\[{]"""
    rf"""|(?:(?!{_ARROW})[^\s,;:'"()\[\]{{}}])+|\S"""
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
    signs: list[str] = field(default_factory=lambda: [""])
    """What stands before each item, and after the last."""

    @property
    def name(self) -> str:
        return self.opening[:-1].strip()

    def unwrapped(self) -> "Group":
        """frozenset({1, 2}) and its like are the collection inside."""
        if (
            self.name
            and (self.opening.endswith("(") or self.opening == "Graph[")
            and len(self.items) == 1
            and isinstance(inner := self.items[0], Group)
        ):
            names = " ".join(filter(None, (inner.name, self.name)))
            bracket = inner.opening[-1].replace("(", "[")
            return Group(names + bracket, inner.line, inner.items, inner.is_mapping)
        return self

    def add(self, item: "Group | int | str | None") -> None:
        limits.require_within(len(self.items), limits.WORDS, "items in a list")
        self.items.append(item)
        self.signs.append("")

    def close(self) -> None:
        """Check the punctuation, and make each `a <-> b` one item."""
        signs = self.signs
        self.is_mapping = self.opening.endswith("{") and ":" in signs
        items: list[Item] = []
        for i, (sign, item) in enumerate(zip(signs, self.items, strict=False)):
            if sign in _ARROWS and i and signs[i - 1] not in _ARROWS:
                items.append(Group(_ARROWS[sign], self.line, [items.pop(), item]))
            else:
                items.append(item)
        allowed = {"", ","} if "," in signs else {"", ";"}
        for i, sign in enumerate(signs):
            between = 0 < i < len(self.items)
            if sign in _ARROWS:
                fits = between and signs[i - 1] not in _ARROWS and not self.is_mapping
            elif self.is_mapping:
                fits = (sign == ":") == (i % 2 == 1) and (between or sign != ":")
            else:
                fits = sign in allowed or (sign == ";" and not self.opening)
            if not fits:
                raise InputError(f"line {self.line}: a {sign or ':'!r} is missing or out of place")
            if between and not sign and self.opening and "," in allowed:
                pair = self.items[i - 1 : i + 1]
                if stray := [x for x in pair if not isinstance(x, Group)]:
                    raise InputError(
                        f"line {self.line}: a comma is missing beside {stray[0]!r:.40}"
                    )
        self.items = items


Item = Group | int | str | None


def parse(lines: Sequence[Line], loose: bool = False) -> list[Item]:
    """The top-level values, without the names that they are assigned to.

    Unless `loose`, each must be in brackets.
    """
    stack = [Group("", lines[0].number if lines else 1)]
    for number, text in lines:
        if JULIA_HEADER.match(text):
            continue
        prefix = PREFIX.match(text) if len(stack) == 1 else None
        for match in _TOKEN.finditer(
            text.rstrip().removesuffix("\\"), prefix.end() if prefix else 0
        ):
            tick()
            token, group = match[0], stack[-1]
            if token.startswith("#"):
                break
            if token in ("...", "\u2026", "\u22ee") or re.fullmatch(r"<<\d+>>", token):
                raise InputError(f"line {number}: the printout leaves some out; print it in full")
            if len(token) > 1 and token[0] in "'\"" and (group.opening or loose):
                group.add(re.sub(r"""\\(['"\\])""", r"\1", token[1:-1]))
            elif token == ":" and text[match.end() :][:1].isalpha() and _is_at_item(group):
                continue  # Julia's symbols, such as :a.
            elif token in _ARROWS or token in ",;:":
                if group.signs[-1] and not group.signs[-1] == token == ";":
                    raise InputError(f"line {number}: unexpected {token}")
                group.signs[-1] = token
            elif token[-1] in _CLOSING:
                stack.append(Group(token, number))
                limits.require_within(len(stack), limits.NESTING, "levels of brackets")
            elif len(stack) > 1 and token == _CLOSING[group.opening[-1]]:
                stack.pop().close()
                stack[-1].add(group.unwrapped())
            elif token in ")]}'\"":
                raise InputError(f"line {number}: unexpected {token}")
            elif token == "." and not group.opening:
                continue
            elif not group.opening and not loose:
                raise InputError(
                    f"line {number}: {token!r:.40} is not part of a list; write one edge a line, "
                    "or print a plain list of edges, circuits or bases"
                )
            else:
                group.add(None if token == "None" else cells.label(token))
    if len(stack) > 1:
        raise InputError(f"line {stack[-1].line}: this {stack[-1].opening} is never closed")
    stack[0].close()
    return stack[0].items


def _is_at_item(group: Group) -> bool:
    return bool(group.signs[-1] or not group.items)


def label(item: Item) -> Hashable:
    if not isinstance(item, Group):
        return "None" if item is None else item
    parts = [label(part) for part in item.items]
    if item.opening.endswith(("(", "[")) and re.fullmatch(r"[A-Za-z]\d*", item.name):
        return f"{item.opening}{','.join(map(str, parts))}{_CLOSING[item.opening[-1]]}"
    # An edge of a Sage graph carries a label, which is None unless it was set.
    return tuple(parts[:2] if item.items[2:] == [None] else parts)
