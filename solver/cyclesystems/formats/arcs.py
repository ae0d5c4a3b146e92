"""From arcs to edges, for formats that may list an edge once or from both ends."""

from collections import Counter
from collections.abc import Hashable, Sequence

from cyclesystems import limits
from cyclesystems.formats.source import Source

Arc = tuple[Hashable, Hashable]


def merge_mirrored(arcs: Sequence[Arc]) -> list[Arc]:
    """An arc that mirrors an earlier one is the same edge. Other repeats are parallel edges."""
    limits.require_within(len(arcs) // 2, limits.ELEMENTS, "edges")
    unmatched: Counter[Arc] = Counter()
    edges = []
    for u, v in arcs:
        if u != v and unmatched[v, u]:
            unmatched[v, u] -= 1
        else:
            unmatched[u, v] += 1
            edges.append((u, v))
    return edges


def undirected(source: Source, arcs: Sequence[Arc]) -> list[Arc]:
    """The same, with a note, for formats in which a mirrored arc is not the rule."""
    edges = merge_mirrored(arcs)
    if merged := len(arcs) - len(edges):
        source.note(f"{merged} mirrored edges were merged: u v and v u are read as one edge")
    return edges
