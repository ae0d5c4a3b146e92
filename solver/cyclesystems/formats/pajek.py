"""Pajek networks: `*Vertices N`, then sections of edges, arcs, lists of either, or a matrix."""

import re
from collections.abc import Hashable, Iterator

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats import cells, delimited
from cyclesystems.formats.arcs import Arc, undirected
from cyclesystems.formats.source import Instance, Source, located
from cyclesystems.matroids.labelled import Labelled

_LINKS = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")


def recognises(source: Source) -> bool:
    return any(re.match(r"(?i)\*(vertices\s+\d|network\b)", text) for text in source.head)


class _Network:
    def __init__(self, counts: list[str]) -> None:
        if len(counts) not in (1, 2):
            raise InputError("expected '*Vertices N'")
        self.order = cells.natural(counts[0])
        limits.require_within(self.order, limits.VERTICES, "vertices")
        # The matrix of a two-mode network has the first mode as rows and the second as columns.
        self.first_mode = cells.index(counts[1], self.order) if counts[1:] else 0
        self.labels: dict[Hashable, Hashable] = {}
        self.edges: list[Arc] = []
        self.arcs: list[Arc] = []
        self.section, self.rows_due = "*vertices", range(0)

    def start(self, section: str) -> None:
        if self.rows_due:
            raise InputError(f"the matrix ends before row {self.rows_due[0]}")
        self.section = section
        if section == "*matrix":
            self.rows_due = range(1, (self.first_mode or self.order) + 1)

    def add(self, words: list[str]) -> None:
        if self.section == "*matrix":
            columns = range(self.first_mode + 1, self.order + 1)
            if not self.rows_due or len(words) != len(columns):
                raise InputError(f"the matrix has {len(columns)} columns, and a row for a vertex")
            row, self.rows_due = self.rows_due[0], self.rows_due[1:]
            self.arcs += [(row, v) for v, x in zip(columns, words, strict=True) if cells.value(x)]
            return
        u = cells.index(words[0], self.order)
        if self.section == "*vertices":
            if u in self.labels:
                raise InputError(f"vertex {u} is described twice; is the line '*Edges' missing?")
            self.labels[u] = cells.label(words[1]) if words[1:] else u
            return
        is_list = self.section.endswith("list")
        # After the ends come a weight, and then attributes, each led by its name.
        if not is_list and (len(words) < 2 or any(map(cells.NUMBER.fullmatch, words[3:4]))):
            raise InputError("expected two vertices, and perhaps a weight")
        links = self.arcs if self.section.startswith("*arcs") else self.edges
        links += [(u, cells.index(v, self.order)) for v in words[1 : None if is_list else 2]]

    def matroid(self, source: Source) -> Labelled:
        name: dict[Hashable, Hashable] = {
            v: self.labels.get(v, v) for v in range(1, self.order + 1)
        }
        if len(set(name.values())) < self.order:
            name = {v: v for v in name}
        edges = self.edges + undirected(source, self.arcs)
        limits.require_within(len(edges), limits.ELEMENTS, "edges")
        return Labelled.from_edges([(name[u], name[v]) for u, v in edges], vertices=name.values())


def read(source: Source) -> Iterator[Instance]:
    networks: list[_Network] = []
    number = 1
    for number, text in source.content():
        tick()
        words = delimited.words(text)
        keyword = words[0].lower()
        with located(f"line {number}"):
            if keyword.startswith("%") or keyword in ("*network", "*description"):
                continue
            if keyword.startswith("*") and not networks and keyword not in ("*vertices", *_LINKS):
                # Such as *Description.
                source.pass_over(f"line {number}")
                continue
            if networks and keyword.startswith("*"):
                networks[-1].start(keyword)
            if keyword == "*vertices":
                networks.append(_Network(delimited.uncommented(text).split()[1:]))
            elif not networks:
                raise InputError("Pajek starts with '*Vertices N'")
            elif not keyword.startswith("*"):
                networks[-1].add(delimited.words(delimited.uncommented(text)))
            elif keyword not in _LINKS:
                raise InputError(f"the section {words[0]!r:.40} is not read; delete it")
    with located(f"line {number}"):
        if not networks:
            raise InputError("Pajek starts with '*Vertices N'")
        networks[-1].start("")
    return source.numbered([network.matroid(source) for network in networks])
