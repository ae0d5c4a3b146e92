"""Adjacency lists: `1: 2 3 4` as in the House of Graphs, or `1 2 3 4` as in networkx."""

import re
from collections.abc import Hashable, Iterator, Sequence

from cyclesystems.errors import InputError
from cyclesystems.formats import table
from cyclesystems.formats.arcs import merge_mirrored
from cyclesystems.formats.source import Instance, Line, Source
from cyclesystems.matroids.matroid import Matroid

_ENTRY = re.compile(r'\s*"?([^\s:,;"]+)\s*:(?:\s+(.*)|([^\s:]*(?:,[^:]*)?))$')


def recognises(source: Source) -> bool:
    return 2 * sum(bool(_ENTRY.match(text)) for text in source.head) > len(source.head)


def from_lists(source: Source, lists: Sequence[tuple[Hashable, Sequence[Hashable]]]) -> Matroid:
    arcs = [(v, u) for v, around in lists for u in around]
    edges = merge_mirrored(arcs)
    loops = [u for u, v in edges if u == v]
    if len(edges) < len(arcs) < 2 * len(edges) - len(loops):
        source.note("some edges are listed from both ends and some from one; each counts once")
    if len(set(loops)) < len(loops):
        source.note("a vertex lists itself more than once; each mention was read as one loop")
    return Matroid.from_edges(edges, vertices=[v for v, _ in lists])


def _entry(line: Line, colons: bool) -> tuple[Hashable, list[Hashable]] | None:
    text = table.uncommented(line.text)
    if colons:
        if not (match := _ENTRY.match(text.rstrip())):
            return None
        text = f"{match[1]} {match[2] or match[3] or ''}"
    words = re.findall(r'[^\s,;\[\]"]+', text)
    return (table.label(words[0]), [table.label(word) for word in words[1:]]) if words else None


def read(source: Source) -> Iterator[Instance]:
    colons = any(_ENTRY.match(text) for text in source.head)
    graphs: list[dict[Hashable, list[Hashable]]] = [{}]
    previous = 0
    for line in source.content():
        entry = _entry(line, colons)
        if entry is None:
            if graphs[0]:
                raise InputError(f"line {line.number}: expected a vertex, a colon and neighbours")
            source.note(f"line {line.number} was read as a title")
            continue
        vertex, around = entry
        # Graphs are parted by blank lines, and each numbers its vertices afresh.
        if vertex in graphs[-1]:
            if line.number == previous + 1 or vertex != next(iter(graphs[-1])):
                raise InputError(f"line {line.number}: the vertex {vertex} has a second list")
            graphs.append({})
        graphs[-1][vertex] = around
        previous = line.number
    yield from source.numbered([from_lists(source, list(lists.items())) for lists in graphs])
