"""Which elements of a binary matroid are in series?

Two are if they lie in the same fundamental circuits. In a graph these are not listed. Take a
depth-first tree, in which every other edge joins a vertex to an ancestor, and *covers* the tree
path between. Describe a tree edge by the number of edges that cover it, and by the one of those
whose upper end is deepest. Two tree edges with the same description lie on one path to the root.
Each edge that covers the lower one reaches as high as the named edge, so it covers the upper one
too. As the numbers agree, the same edges cover both.
"""

from collections.abc import Hashable

from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Representation, find


def series_keys(matroid: Representation) -> list[Hashable]:
    """For each element a key, which just those in series with it share. A coloop has ()."""
    if isinstance(matroid, Graphic):
        return _of_graph(matroid)
    circuits: list[list[int]] = [[] for _ in range(matroid.size)]
    for e, rest in matroid.fundamental_circuits(matroid.basis).items():
        for x in (e, *rest):
            circuits[x].append(e)
    return [tuple(through) for through in circuits]


def _of_graph(graph: Graphic) -> list[Hashable]:
    up, depth = _depth_first(graph)
    back_edges = {
        e: sorted(graph.ends[e], key=depth.__getitem__)
        for e in graph.complement(e for _, e in up.values())
    }
    # A vertex stands for the tree edge above it.
    covers, first_cover = [0] * graph.order, {}
    uncovered = list(range(graph.order))
    for e, (top, bottom) in sorted(back_edges.items(), key=lambda item: -depth[item[1][0]]):
        covers[bottom] += 1
        covers[top] -= 1
        while depth[v := find(uncovered, bottom)] > depth[top]:
            first_cover[v], uncovered[v] = e, up[v][0]
    keys: list[Hashable] = [(1, e) for e in range(graph.size)]
    for v, (parent, e) in reversed(up.items()):
        keys[e] = (covers[v], first_cover[v]) if covers[v] else ()
        covers[parent] += covers[v]
    return keys


def _depth_first(graph: Graphic) -> tuple[dict[int, tuple[int, int]], dict[int, int]]:
    """For each vertex but the roots, its parent and the edge to it, parents first; and depths."""
    up: dict[int, tuple[int, int]] = {}
    depth: dict[int, int] = {}
    stack = [(v, -1, -1) for v in range(graph.order)]
    while stack:
        v, parent, e = stack.pop()
        if v not in depth:
            depth[v] = depth.get(parent, 0) + 1
            if parent >= 0:
                up[v] = parent, e
            stack += ((w, v, f) for w, f in graph.incident[v])
    return up, depth
