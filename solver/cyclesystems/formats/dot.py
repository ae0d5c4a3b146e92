"""Graphviz's DOT language. Vertices keep their ids; attributes and ports are passed over."""

import re
from collections.abc import Collection, Hashable
from itertools import pairwise, product
from typing import NoReturn

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import cells
from cyclesystems.formats.arcs import Arc, undirected
from cyclesystems.formats.source import Source
from cyclesystems.matroids.labelled import Labelled

_SPACE = r"\s|/\*.*?\*/|(?://|#|```)[^\n]*"
_SKIPPED = f"(?:{_SPACE})*+"
_QUOTED = r'"(?:[^"\\]|\\.)*+"'
_HTML = r"<(?:[^<>]|<(?:[^<>]|<[^<>]*+>)*+>)*+>"
_LETTER = r"A-Za-z_\x80-\U0010ffff"
_WORD = rf"[{_LETTER}][{_LETTER}0-9]*|-?(?:\.\d+|\d++(?:\.\d*+)?+)(?![{_LETTER}.])"
_TOKEN = re.compile(rf"(?s)(?:{_SPACE})++|(?P<id>{_QUOTED}|{_HTML}|{_WORD})|(?P<sign>--|->|\w+|.)")
_START = re.compile(
    rf"{_SKIPPED}(strict\s+)?(di)?graph\b\s*+([\w.]++|{_QUOTED})?{_SKIPPED}\{{(?!\s*['}}])",
    re.DOTALL | re.IGNORECASE,
)
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_ESCAPES = {'\\"': '"', "\\\n": ""}
Nodes = dict[Hashable, None]


def recognises(source: Source) -> bool:
    text = "\n".join(source.head)
    # Macaulay2 has Graph{0 => {1}} and graph {{0, 1}}.
    if re.match(r"\w+ *\{(\{[^{}]*,|[^\n\"<]*=>)", text) and not re.search("--|->", text):
        return False
    is_empty = re.match(r"(strict )?(di)?graph[\w \"]*\{\s*\}", text)
    return bool(is_empty or _START.match(text) or (text.startswith("/*") and "*/" not in text))


class _Parser:
    """One method for each rule of the grammar."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.tokens = (match for match in source.matches(_TOKEN) if match.lastgroup)
        self.advance()

    def advance(self) -> None:
        """`kind` is the keyword or sign itself, "id", or "" at the end."""
        match = next(self.tokens, None)
        self.text = match[0] if match else ""
        is_id = match and match["id"] and self.text.lower() not in _KEYWORDS
        self.kind = "id" if is_id else self.text.lower()

    def fail(self, expected: str) -> NoReturn:
        found = f"{self.text!r:.40}" if self.kind else "the end of the file"
        raise InputError(f"DOT has {expected} here, not {found}")

    def take(self, *kinds: str) -> bool:
        if found := self.kind in kinds:
            self.advance()
        return found

    def need(self, kind: str) -> str:
        text = self.text
        if not self.take(kind):
            self.fail("a name" if kind == "id" else repr(kind))
        if text[0] == '"':
            return re.sub(r"(?s)\\.", lambda m: _ESCAPES.get(m[0], m[0]), text[1:-1])
        return text[1:-1] if text[0] == "<" else text

    def name(self) -> str:
        parts = [self.need("id")]
        while self.take("+"):
            parts.append(self.need("id"))
        return "".join(parts)

    def graph(self) -> Labelled:
        self.strict, self.directed = self.take("strict"), self.kind == "digraph"
        self.need("digraph" if self.directed else "graph")
        if self.kind == "id":
            self.name()
        self.edges: dict[Hashable, Arc] = {}
        self.subgraphs: dict[tuple[str, ...], Nodes] = {}
        vertices = self.block(())
        edges = list(self.edges.values())
        edges = undirected(self.source, edges) if self.directed else edges
        return Labelled.from_edges(edges, vertices=vertices)

    def block(self, path: tuple[str, ...]) -> Nodes:
        limits.require_within(len(path), limits.NESTING, "levels of brackets")
        self.need("{")
        # A subgraph that is opened again keeps its nodes.
        nodes = self.subgraphs.setdefault(path, {})
        while not self.take("}"):
            if not self.take("graph", "node", "edge"):
                self.statement(path, nodes)
            elif self.kind != "[":
                self.fail("'['")
            self.attributes()
            self.take(";")
        return nodes

    def statement(self, path: tuple[str, ...], nodes: Nodes) -> None:
        chain = [self.operand(path)]
        if len(chain[0]) == 1 and self.take("="):
            self.name()
            return
        while self.kind in ("->", "--"):
            self.need("->" if self.directed else "--")
            chain.append(self.operand(path))
        key = self.attributes().get("key")
        nodes.update({node: None for operand in chain for node in operand})
        for tails, heads in pairwise(chain):
            size = len(self.edges) + len(tails) * len(heads)
            limits.require_within(size, limits.ELEMENTS, "edges")
            for arc in product(tails, heads):
                ends = arc if self.directed else frozenset(arc)
                copy = None if self.strict else len(self.edges) if key is None else key
                self.edges.setdefault((ends, copy), arc)

    def operand(self, path: tuple[str, ...]) -> Collection[Hashable]:
        if self.take("subgraph") or self.kind == "{":
            name = self.name() if self.kind == "id" else f"\0{len(self.subgraphs)}"
            return self.block((*path, name))
        nodes: list[Hashable] = []
        while not nodes or self.take(","):
            nodes.append(cells.label(self.name()))
            while self.take(":"):
                self.name()
        return nodes

    def attributes(self) -> dict[str, str]:
        found = {}
        while self.take("["):
            while not self.take("]"):
                key = self.name()
                self.need("=")
                found[key] = self.name()
                self.take(";", ",")
        return found


def read(source: Source) -> list[Labelled]:
    parser = _Parser(source)
    graphs = [parser.graph()]
    while parser.kind:
        if not parser.take(";"):
            graphs.append(parser.graph())
    return graphs
