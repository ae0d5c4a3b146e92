"""From arcs to edges, for formats that may list an edge once or from both ends."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Sequence
from itertools import cycle

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats.source import Source
from cyclesystems.matroids.building import numbering
from cyclesystems.matroids.labelled import Labelled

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


def from_both_ends(arcs: Sequence[tuple[int, Hashable, Hashable]]) -> list[Arc]:
    """For formats that list each edge twice, even a loop. Each arc comes after its line number."""
    count = Counter((u, v) for _, u, v in arcs)
    for number, u, v in arcs:
        if count[u, v] > count[v, u] or (u == v and count[u, v] % 2):
            place = f"line {number}: " if number else ""
            raise InputError(f"{place}the edge {u}-{v} is listed from one end only")
    return merge_mirrored(halve_loops([(u, v) for _, u, v in arcs]))


def halve_loops(arcs: Sequence[Arc]) -> list[Arc]:
    """Every second mention of a loop is dropped."""
    keep = defaultdict[Hashable, Iterator[bool]](lambda: cycle([True, False]))
    return [(u, v) for u, v in arcs if u != v or next(keep[u])]


def by_position(lists: Sequence[Sequence[Hashable]]) -> list[Arc]:
    """The edges of the simple graph whose i-th vertex has the i-th list, if there is one."""
    for first in 0, 1:
        if any(v in around for v, around in enumerate(lists, first)):
            continue
        arcs: list[Arc] = [(v, u) for v, around in enumerate(lists, first) for u in around]
        known = set(arcs)
        if len(known) == len(arcs) and all((v, u) in known for u, v in arcs):
            return merge_mirrored(arcs)
    return []


def undirected(source: Source, arcs: Sequence[Arc]) -> list[Arc]:
    """The same, with a note, for formats in which a mirrored arc is not the rule."""
    edges = merge_mirrored(arcs)
    if merged := len(arcs) - len(edges):
        source.note(f"{merged} mirrored edges were merged: u v and v u are read as one edge")
    return edges


def declared_graph(nodes: Sequence[tuple[Hashable, Hashable]], edges: Sequence[Arc]) -> Labelled:
    """From each node's id and label, and edges between ids. The labels are used if all differ."""
    limits.require_within(len(edges), limits.ELEMENTS, "edges")
    are_labelled = len({label for _, label in nodes} - {None}) == len(nodes)
    ids = numbering([node for node, _ in nodes])
    name = dict(nodes) if are_labelled else {node: node for node in ids}
    if stray := next(((u, v) for u, v in edges if u not in name or v not in name), None):
        raise InputError(f"the edge {stray} has an end that is not among the nodes")
    return Labelled.from_edges([(name[u], name[v]) for u, v in edges], vertices=name.values())
