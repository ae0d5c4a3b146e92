"""A connected binary matroid as a tree of 2-sums of circuits, bonds and 3-connected parts.

The matroid is split along one 2-separation after another, and both sides get a new element, the
marker, that stands for the other side. A graph is split at pairs of vertices that disconnect it.
For a matrix, see `matrix_splits`.

The tree is that of W. H. Cunningham and J. Edmonds, "A combinatorial decomposition theory", Canad.
J. Math. 32 (1980), except that adjacent circuits are not merged.
"""

from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from cyclesystems.clock import report, tick
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.matrix_splits import split_at_separations
from cyclesystems.matroids.representation import Binary, Representation, find
from cyclesystems.matroids.vertex_cuts import split_at_cuts


class Part(NamedTuple):
    matroid: Representation
    elements: list[int]
    """Elements of the whole, or markers: larger numbers, each shared with one other part."""


def decompose(matroid: Representation) -> list[Part]:
    """No two bonds are adjacent. Unless it is the only one, a part has three or more elements."""
    markers = count(matroid.size)
    if matroid.size <= 3 or 1 in (matroid.rank, matroid.corank):
        return [Part(matroid, list(range(matroid.size)))]
    if isinstance(matroid, Graphic):
        return _of_graph(matroid, markers)
    parts = split_at_separations(matroid.shadow, markers)
    return _with_bonds_merged([Part(*part) for part in parts])


class Link(NamedTuple):
    """Where a part hangs in the rooted tree. Elements are given by their positions in a part."""

    part: Part
    parent: int
    """The place of the part above in the list, or -1 at the root."""
    up: int
    """The marker that leads there, in this part."""
    down: int
    """The same marker, in the part above."""


def rooted(parts: list[Part]) -> list[Link]:
    """The parts, each after the one above it. The root is one of the largest rank."""
    holders: dict[int, list[tuple[Part, int]]] = {}
    for part in parts if len(parts) > 1 else ():
        for i, e in enumerate(part.elements):
            holders.setdefault(e, []).append((part, i))
    links = [Link(max(parts, key=lambda part: part.matroid.rank), -1, -1, -1)]
    for place, link in enumerate(links):
        for i, e in enumerate(link.part.elements):
            for other, up in holders.get(e, ()) if i != link.up else ():
                if other is not link.part:
                    links.append(Link(other, place, up, i))
    return links


def _of_graph(graph: Graphic, markers: Iterator[int]) -> list[Part]:
    # The two vertices of each cut get joined, which serves all parts that hold both.
    report("looking for 2-cuts")
    finished, _ = split_at_cuts(graph.ends, 2)
    real: dict[tuple[int, int], list[int]] = {}
    for e, (u, v) in enumerate(graph.ends):
        real.setdefault((u, v) if u < v else (v, u), []).append(e)
    parts = []
    users: dict[tuple[int, int], list[tuple[list[int], int]]] = {}
    for pairs in finished:
        tick()
        parts.append(Part(Graphic.on_edges(pairs, graph), [-1] * len(pairs)))
        for i, pair in enumerate(pairs):
            users.setdefault(pair, []).append((parts[-1].elements, i))
    for pair, slots in users.items():
        edges = real.get(pair, [])
        if len(edges) + len(slots) == 2:
            names = edges or [next(markers)] * 2
        else:
            names = [next(markers) for _ in slots]
            parts.append(Part(Graphic.on_edges([pair] * len(edges + names), graph), edges + names))
        for (elements, i), name in zip(slots, names, strict=True):
            elements[i] = name
    return parts


def _with_bonds_merged(parts: list[Part]) -> list[Part]:
    bonds = _adjacent_groups([part for part in parts if part.matroid.rank == 1])
    merged = (sorted(_unshared(group)) for group in bonds)
    others = [part for part in parts if part.matroid.rank > 1]
    return others + [Part(Binary([1] * len(bond)), bond) for bond in merged]


def with_circuits_merged(parts: list[Part]) -> list[Part]:
    """The tree that is unique, as no two circuits are adjacent either."""
    merged = [part for part in parts if part.matroid.corank != 1]
    for group in _adjacent_groups([part for part in parts if part.matroid.corank == 1]):
        kept = sorted(_unshared(group))
        ends: dict[int, tuple[int, int]] = {}
        for graph, elements in group:
            if isinstance(graph, Graphic):
                pairs = ((graph.origin[u], graph.origin[v]) for u, v in graph.ends)
                ends.update(zip(elements, pairs, strict=True))
        if ends:
            unrenamed = Graphic(1 + max(map(max, ends.values())), [])
            merged.append(Part(Graphic.on_edges((ends[e] for e in kept), unrenamed), kept))
        else:
            merged.append(Part(Binary([1] * len(kept)).dual(), kept))
    return merged


def _adjacent_groups(parts: list[Part]) -> list[list[Part]]:
    """The parts, grouped by the markers that they share among themselves."""
    parent = list(range(len(parts)))
    first: dict[int, int] = {}
    for i, part in enumerate(parts):
        for e in part.elements:
            parent[find(parent, first.setdefault(e, i))] = find(parent, i)
    groups: dict[int, list[Part]] = {}
    for i, part in enumerate(parts):
        groups.setdefault(find(parent, i), []).append(part)
    return list(groups.values())


def _unshared(group: list[Part]) -> set[int]:
    elements: set[int] = set()
    for part in group:
        elements.symmetric_difference_update(part.elements)
    return elements
