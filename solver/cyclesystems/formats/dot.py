"""Graphviz's DOT language. Vertices keep their ids; attributes and ports are passed over."""

import re
from collections.abc import Collection, Hashable, Iterator
from itertools import pairwise, product
from typing import NamedTuple, NoReturn

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats import cells
from cyclesystems.formats.arcs import Arc, undirected
from cyclesystems.formats.source import Instance, Source
from cyclesystems.matroids.labelled import Labelled

_SKIPPED = r"(?:\s|/\*.*?\*/|(?://|#|```)[^\n]*)*+"
_QUOTED = r'"(?:[^"\\]|\\.)*+"'
_LETTER = r"A-Za-z_\x80-\U0010ffff"
_TOKEN = re.compile(
    rf"{_SKIPPED}(?:(?P<quoted>{_QUOTED})|(?P<word>[{_LETTER}][{_LETTER}0-9]*"
    rf"|-?(?:\.\d+|\d++(?:\.\d*+)?+)(?![{_LETTER}.]))|(?P<sign>--|->|\w+|.|\Z))",
    re.DOTALL,
)
_START = re.compile(
    rf"{_SKIPPED}(strict\s+)?(di)?graph\b\s*+([\w.]++|{_QUOTED})?{_SKIPPED}\{{(?!\s*['}}])",
    re.DOTALL | re.IGNORECASE,
)
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
Nodes = dict[Hashable, None]


class _Token(NamedTuple):
    kind: str
    """The keyword or sign itself, "id", or "" at the end."""
    text: str
    start: int


def recognises(source: Source) -> bool:
    text = "\n".join(source.head)
    # Macaulay2 has Graph{0 => {1}} and graph {{0, 1}}.
    if re.match(r"\w+ *\{(\{[^{}]*,|[^\n\"<]*=>)", text) and not re.search("--|->", text):
        return False
    is_empty = re.match(r"(strict )?(di)?graph[\w \"]*\{\s*\}", text)
    return bool(is_empty or _START.match(text) or (text.startswith("/*") and "*/" not in text))


def _tokens(text: str) -> Iterator[_Token]:
    end = 0
    while match := _TOKEN.match(text, end):
        tick()
        kind = match.lastgroup or ""
        word, (start, end) = match[kind], match.span(kind)
        if kind == "quoted":
            escapes = {'\\"': '"', "\\\n": ""}
            parts = re.split(r"(?s)(\\.)", word[1:-1])
            yield _Token("id", "".join(map(escapes.get, parts, parts)), start)
        elif kind == "word":
            yield _Token(word.lower() if word.lower() in _KEYWORDS else "id", word, start)
        elif word == "<":
            depth = 1
            for angle in re.compile("[<>]").finditer(text, end):
                if not (depth := depth + (1 if angle[0] == "<" else -1)):
                    end = angle.end()
                    break
            yield _Token("<" if depth else "id", text[start + 1 : end - 1] or word, start)
        else:
            yield _Token("stray" if word.isalnum() else word, word, start)


class _Parser:
    """One method for each rule of the grammar."""

    def __init__(self, source: Source) -> None:
        self.source, self.text = source, source.whole()
        self.tokens = _tokens(self.text)
        self.next = next(self.tokens)

    def fail(self, expected: str) -> NoReturn:
        line = self.text.count("\n", 0, self.next.start) + 1
        found = f"{self.next.text!r:.40}" if self.next.kind else "the end of the file"
        raise InputError(f"line {line}: DOT has {expected} here, not {found}")

    def take(self, *kinds: str) -> bool:
        if found := self.next.kind in kinds:
            self.next = next(self.tokens)
        return found

    def need(self, kind: str) -> str:
        text = self.next.text
        if not self.take(kind):
            self.fail("a name" if kind == "id" else repr(kind))
        return text

    def name(self) -> str:
        parts = [self.need("id")]
        while self.take("+"):
            parts.append(self.need("id"))
        return "".join(parts)

    def graph(self) -> Labelled:
        self.strict = self.take("strict")
        self.directed = self.take("digraph")
        if not self.directed:
            self.need("graph")
        if self.next.kind == "id":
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
            if self.take("graph", "node", "edge"):
                if self.next.kind != "[":
                    self.fail("'['")
                self.attributes()
            else:
                self.statement(path, nodes)
            self.take(";")
        return nodes

    def statement(self, path: tuple[str, ...], nodes: Nodes) -> None:
        chain = [self.operand(path)]
        if len(chain[0]) == 1 and self.take("="):
            self.name()
            return
        while self.take("->" if self.directed else "--"):
            chain.append(self.operand(path))
        if self.next.kind in ("->", "--"):
            self.fail("'->'" if self.directed else "'--'")
        key = self.attributes().get("key")
        for operand in chain:
            nodes.update(dict.fromkeys(operand))
        for tails, heads in pairwise(chain):
            size = len(self.edges) + len(tails) * len(heads)
            limits.require_within(size, limits.ELEMENTS, "edges")
            for arc in product(tails, heads):
                ends = arc if self.directed else frozenset(arc)
                copy = None if self.strict else len(self.edges) if key is None else key
                self.edges.setdefault((ends, copy), arc)

    def operand(self, path: tuple[str, ...]) -> Collection[Hashable]:
        if self.take("subgraph") or self.next.kind == "{":
            name = self.name() if self.next.kind == "id" else f"\0{self.next.start}"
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


def read(source: Source) -> Iterator[Instance]:
    parser = _Parser(source)
    graphs = [parser.graph()]
    while parser.take(";") or parser.next.kind:
        if parser.next.kind:
            graphs.append(parser.graph())
    return source.numbered(graphs)
