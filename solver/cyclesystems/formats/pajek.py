"""Pajek networks: `*Vertices N`, then sections of edges, arcs, lists of either, or a matrix."""

import re
from collections.abc import Hashable

from cyclesystems.errors import InputError
from cyclesystems.formats import cells, delimited
from cyclesystems.formats.arcs import Arc, declared_graph, undirected
from cyclesystems.formats.delimited import Row
from cyclesystems.formats.source import Source
from cyclesystems.matroids.labelled import Labelled

_SECTIONS = ("*vertices", "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")


def recognises(source: Source) -> bool:
    return any(re.match(r"(?i)\*(vertices\s+\d|network\b)", text) for text in source.head)


def read(source: Source) -> list[Labelled]:
    networks: list[list[list[Row]]] = []  # Their sections, each of which starts with its heading.
    for words in source.each(delimited.spaced(source.content())):
        if (keyword := words[0].lower()) == "*vertices":
            networks.append([])
        if networks and keyword in _SECTIONS:
            networks[-1].append([Row(source.line, words)])
        elif networks and not keyword.startswith("*"):
            networks[-1][-1].append(Row(source.line, words))
        elif not networks and keyword.startswith("*") and keyword not in (*_SECTIONS, "*network"):
            source.pass_over(f"line {source.line}")
        elif keyword not in ("*network", "*description"):
            what = "the section is not read" if networks else "Pajek starts with '*Vertices N'"
            raise InputError(f"{what}; delete {words[0]!r:.40}")
    if not networks:
        raise InputError("Pajek starts with '*Vertices N'")
    return [_network(source, sections) for sections in networks]


def _network(source: Source, sections: list[list[Row]]) -> Labelled:
    (source.line, (_, *counts)), *vertices = sections[0]
    if len(counts) not in (1, 2):
        raise InputError("expected '*Vertices N'")
    order = cells.order(counts[0])
    # The matrix of a two-mode network has the first mode as rows and the second as columns.
    first_mode = cells.index(counts[1], order) if counts[1:] else 0
    labels: dict[int, Hashable] = {}
    for words in source.each(vertices):
        if (u := cells.index(words[0], order)) in labels:
            raise InputError(f"vertex {u} is described twice; is the line '*Edges' missing?")
        labels[u] = cells.label(words[1]) if words[1:] else u
    edges: list[Arc] = []
    arcs: list[Arc] = []
    for (source.line, heading), *rows in sections[1:]:
        kind, columns = heading[0].lower(), range(first_mode + 1, order + 1)
        if kind == "*matrix" and [len(f) for _, f in rows] != [len(columns)] * (
            first_mode or order
        ):
            raise InputError(f"expected {first_mode or order} rows of {len(columns)} entries")
        for u, words in enumerate(source.each(rows), 1):
            if kind == "*matrix":
                arcs += [(u, v) for v, x in zip(columns, words, strict=True) if cells.value(x)]
            else:
                (arcs if "arcs" in kind else edges).extend(_links(words, order, "list" in kind))
    nodes = [(v, labels.get(v, v)) for v in range(1, order + 1)]
    return declared_graph(nodes, edges + undirected(source, arcs))


def _links(words: list[str], order: int, is_list: bool) -> list[Arc]:
    # After the ends come a weight, and then attributes, each led by its name.
    if not is_list and (len(words) < 2 or any(map(cells.NUMBER.fullmatch, words[3:4]))):
        raise InputError("expected two vertices, and perhaps a weight")
    u, *around = (cells.index(word, order) for word in words[: None if is_list else 2])
    return [(u, v) for v in around]
