"""Nested collections as Python, Sage, Macaulay2, Julia and Mathematica print them.

Nothing is evaluated. The shape of a collection has an x for each label, a g for each collection in
it, and its signs: that of `{1: [2], 3: []}` is "x:g,x:g". `_SHAPES` is the grammar.
"""

import re
from collections.abc import Hashable, Iterator, Sequence
from typing import NamedTuple

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats import cells
from cyclesystems.formats.source import Line

INSTEAD = "write one edge a line, or print a plain list of edges, circuits or bases"
JULIA_HEADER = re.compile(r"\s*(\d+)-element .*:\s*$")
PREFIX = re.compile(r"\s*(Out\[\d+\](?://\w+)?[:=]|[A-Za-z_][\w .]{0,40}(:=|=(?!>)|:))")
NUMBERS = r"\[(?=[^]]*?\d\.?[\s;]+[-\d])[-+\u2212\d\s./eE;]++\]"
"""A row of a matrix as Sage, NumPy and Oscar print it, or several rows with semicolons between."""
EDGE, ARC, ROW = "UndirectedEdge[", "DirectedEdge[", " ["
_ARROWS = dict.fromkeys(("<->", "\\[UndirectedEdge]", "\uf3d4", "\u2194", "\uf120"), EDGE)
_ARROWS |= dict.fromkeys(("->", "\\[DirectedEdge]", "\uf3d5", "\u2192", "\uf522"), ARC)
_ARROW = "|".join(map(re.escape, _ARROWS))
_TOKEN = re.compile(
    r"(?P<skipped>#.*|(?<![^\s,(\[{]):(?=[A-Za-z]))|"  # A comment; the colon of Julia's :a.
    rf"""{_ARROW}|'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+"|\w+_(?:\([\w, ]*\)|\{{[\w, ]*\}})"""
    rf"""|\b(?:set|matrix|graph) +[{{(]|\b[A-Za-z][\w.]*+[(\[{{]|{NUMBERS}"""
    rf"""|(?:(?!{_ARROW})[^\s,;:'"()\[\]{{}}])+|\S"""
)
_CLOSING = {"(": ")", "[": "]", "{": "}"}
_ITEM = "[xg](>[xg])?"
_SHAPES = re.compile(f"({_ITEM}(,|$|(?<=g)(?=g)))*+|({_ITEM}|;)*+|([xg]:[xg],?)*+")


class Group(NamedTuple):
    opening: str
    """The bracket, with the name before it if there is one: "[", "frozenset(", "set {"."""
    line: int
    items: "list[Item]"
    is_mapping: bool = False
    """If so, keys and values alternate."""

    @property
    def name(self) -> str:
        return self.opening[:-1].strip()


Item = Group | int | str | None


def parse(lines: Sequence[Line], loose: bool = False) -> list[Item]:
    """The top-level values, without the names that they are assigned to. Unless `loose`, each must
    be in brackets."""
    return _group(Line(lines[0].number if lines else 1, ""), _tokens(lines, loose)).items


def _tokens(lines: Sequence[Line], loose: bool) -> Iterator[Line]:
    depth = 0
    for number, text in (line for line in lines if not JULIA_HEADER.match(line.text)):
        start = prefix.end() if not depth and (prefix := PREFIX.match(text)) else 0
        for match in _TOKEN.finditer(text.rstrip().removesuffix("\\"), start):
            tick()
            if ((token := match[0]) == "." and not depth) or match["skipped"]:
                continue
            if token in ("...", "\u2026", "\u22ee") or re.fullmatch(r"<<\d+>>", token):
                raise InputError(f"line {number}: the printout leaves some out; print it in full")
            depth += (token[-1] in _CLOSING) - (token in ")]}")
            limits.require_within(depth + 1, limits.NESTING, "levels of brackets")
            if not (depth or loose or token[0] in "[)]},;:" or token in _ARROWS):
                raise InputError(f"line {number}: {token!r:.40} is not part of a list; {INSTEAD}")
            yield Line(number, token)


def _group(start: Line, tokens: Iterator[Line]) -> Group:
    """The collection that this token opens, or with an empty token the whole text."""
    (line, opening), shape, arrow = start, [], ""
    items: list[Item] = []
    for number, token in tokens:
        if token == _CLOSING.get(opening[-1:]):
            break
        if token in ")]}'\"":
            raise InputError(f"line {number}: unexpected {token}")
        if token in _ARROWS or token in ",;:":
            arrow = _ARROWS.get(token, "")
            shape.append(">" if arrow else token if opening else token.replace(",", ";"))
            continue
        items += _values(Line(number, token), tokens)
        limits.require_within(len(items), limits.WORDS, "items in a list")
        shape.append("g" if isinstance(items[-1], Group) else "x")
        if arrow:
            items[-2:], arrow = [Group(arrow, line, items[-2:])], ""
    else:
        if opening:
            raise InputError(f"line {line}: this {opening} is never closed")
    if not _SHAPES.fullmatch("".join(shape)) or (":" in shape and opening[-1:] != "{"):
        raise InputError(f"line {line}: a comma is missing here, or a sign is out of place")
    return _unwrapped(Group(opening, line, items, ":" in shape))


def _values(first: Line, tokens: Iterator[Line]) -> list[Item]:
    number, token = first
    if token[-1] in _CLOSING:
        return [_group(first, tokens)]
    if token[0] == "[":
        return [Group(ROW, number, [*map(cells.label, x.split())]) for x in token[1:-1].split(";")]
    if token[0] in "'\"":
        return [re.sub(r"""\\(['"\\])""", r"\1", token[1:-1])]
    return [None if token == "None" else cells.label(token)]


def _unwrapped(group: Group) -> Group:
    """frozenset({1, 2}) and its like are the collection inside."""
    match group.items:
        case [Group() as inner] if group.name and re.search(r"\($|^Graph\[", group.opening):
            names = f"{inner.name} {group.name}".strip()
            return inner._replace(opening=names + inner.opening[-1].replace("(", "["))
    return group


def label(item: Item) -> Hashable:
    if not isinstance(item, Group):
        return "None" if item is None else item
    parts = [label(part) for part in item.items]
    if item.opening.endswith(("(", "[")) and re.fullmatch(r"[A-Za-z]\d*", item.name):
        return f"{item.opening}{','.join(map(str, parts))}{_CLOSING[item.opening[-1]]}"
    # An edge of a Sage graph carries a label, which is None unless it was set.
    return tuple(parts[:2] if item.items[2:] == [None] else parts)
