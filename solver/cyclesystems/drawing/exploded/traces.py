"""What a system looks like on some of the pieces of its graph.

Take pieces that hang together in one block, and join the vertices of each cut that leads out of
them. A row is a circuit of the block, and its *trace* is the cycle through those of its vertices
that lie in these pieces: wherever the row strays beyond a cut, the trace takes the edge across it.
The traces and the triangles on the 3-cuts are the *cells*, and they span the cycle space.

- If no edge lies in three cells, they are the faces of a plane drawing, by Mac Lane's criterion.
  The edges that lie in one cell bound the one face that is left: the hole. If no face is left, the
  hole is one of the cells.
- If all the triangles through a vertex that is joined to the rest are cells, that is an apex.

Beside a 2-cut there can be further traces, since Theorem 9 lets each row from beyond it take a way
of its own. They are passed over.

For example, the faces 014, 124, 234 and 304 of a wheel have each spoke twice and each edge of the
rim once, so the rim is the hole.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from cyclesystems.clock import tick
from cyclesystems.drawing.incidence import exposed
from cyclesystems.drawing.pieces import Vertices, pair
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.planarity import faces
from cyclesystems.matroids.vertex_cuts import Pair

Cycle = tuple[int, ...]
"""Vertices in cyclic order, from the least towards its lesser neighbour."""


def as_cycle(vertices: Sequence[int]) -> Cycle:
    start = vertices.index(min(vertices))
    turned = (*vertices[start:], *vertices[:start])
    return turned if turned[1] < turned[-1] else (turned[0], *turned[:0:-1])


def sides(cycle: Cycle) -> list[Pair]:
    return [pair(cycle[i - 1], v) for i, v in enumerate(cycle)]


def cycle_of(pairs: Collection[Pair]) -> Cycle | None:
    """None unless these edges are one circuit of length 3 or more."""
    around: dict[int, list[int]] = {}
    for u, v in pairs:
        around.setdefault(u, []).append(v)
        around.setdefault(v, []).append(u)
    if len(around) < 3 or any(len(ends) != 2 for ends in around.values()):
        return None
    walk = list(min(pairs))
    while (v := sum(around[walk[-1]]) - walk[-2]) != walk[0]:
        walk.append(v)
    return as_cycle(walk) if len(walk) == len(around) else None


@dataclass
class Patch:
    """Some pieces, with the traces of the rows on them."""

    vertices: Vertices
    pairs: list[Pair]
    """The edges, with those that are added at the cuts."""
    traces: set[Cycle]
    cells: list[Cycle]

    def is_plane(self) -> bool:
        corank = len(self.pairs) - len(self.vertices) + 1
        return len(self.cells) >= corank and max(self._cells_at().values()) <= 2

    def rim(self) -> Cycle | None:
        return cycle_of([ends for ends, cells in self._cells_at().items() if cells == 1])

    def _cells_at(self) -> Counter[Pair]:
        return Counter(ends for cell in self.cells for ends in sides(cell))

    def apex(self) -> int | None:
        degree = Counter(v for ends in self.pairs for v in ends)
        triangles = Counter(v for cell in self.cells if len(cell) == 3 for v in cell)
        spokes = len(self.vertices) - 1
        hubs = (v for v in degree if degree[v] == spokes)
        return min((v for v in hubs if triangles[v] == len(self.pairs) - spokes), default=None)

    def with_faces_only(self) -> "Patch":
        """For one piece: without the cells that are no faces of it, if it is planar."""
        graph = Graphic.on_edges(self.pairs)
        found = faces(graph.order, graph.ends) or []
        cycles = {as_cycle([self.pairs[dart // 2][dart % 2] for dart in face]) for face in found}
        return replace(self, cells=sorted(cycles.intersection(self.cells)))

    def is_cone(self) -> bool:
        """Are the cells just the triangles through an apex?"""
        corank = len(self.pairs) - len(self.vertices) + 1
        return len(self.cells) == corank and self.apex() is not None


class Rows:
    """A system of a graph, arranged for looking up traces."""

    def __init__(self, graph: Graphic, rows: Sequence[Sequence[int]]) -> None:
        self.bundles: dict[Pair, list[int]] = {}
        """The edges between two vertices."""
        self.around: list[set[int]] = [set() for _ in range(graph.order)]
        for e, (u, v) in enumerate(graph.ends):
            if u != v:
                self.bundles.setdefault(pair(u, v), []).append(e)
                self.around[u].add(v)
                self.around[v].add(u)
        self.exposed = exposed(rows)
        shares = _shares(graph, rows)
        self.straying = sum(len(share) < len(row) for share, row in zip(shares, rows, strict=True))
        """How many rows have more than their circuit, in other blocks."""
        self.places: list[dict[int, int]] = [{} for _ in range(graph.order)]
        """For each vertex, the rows through it, and how far round each it lies."""
        for i, share in enumerate(shares):
            for place, v in enumerate(cycle_of([pair(*graph.ends[e]) for e in share]) or ()):
                self.places[v][i] = place

    def patch(self, vertices: Vertices, cuts: Iterable[Vertices]) -> Patch:
        tick()
        pairs = {(u, v) for u in vertices for v in self.around[u] & vertices if u < v}
        triangles: set[Cycle] = set()
        for cut in map(sorted, cuts):
            pairs.update(combinations(cut, 2))
            triangles.update(combinations(cut, 3))
        # A trace has three vertices, so the two that lie in the most rows need not be looked at.
        *quiet, busy, busiest = sorted(vertices, key=lambda v: len(self.places[v]))
        met: dict[int, list[tuple[int, int]]] = {}
        for v in quiet:
            for i, place in self.places[v].items():
                met.setdefault(i, []).append((place, v))
        traces = set()
        for i, visits in met.items():
            visits += [(self.places[v][i], v) for v in (busy, busiest) if i in self.places[v]]
            if len(visits) > 2:
                traces.add(as_cycle([v for _, v in sorted(visits)]))
        return Patch(vertices, sorted(pairs), traces, sorted(traces | triangles))


def _shares(graph: Graphic, rows: Sequence[Sequence[int]]) -> list[list[int]]:
    """Each row, cut down to the block that it is a circuit of.

    By P3, some block meets only as many rows as its corank. They are its own, and are set aside.
    """
    blocks = graph.components()
    block_of = {e: b for b, edges in enumerate(blocks) for e in edges}
    corank = [len(edges) - len({v for e in edges for v in graph.ends[e]}) + 1 for edges in blocks]
    meeting: list[set[int]] = [set() for _ in blocks]
    for i, row in enumerate(rows):
        for e in row:
            meeting[block_of[e]].add(i)
    shares: list[list[int]] = [[] for _ in rows]
    queue = list(range(len(blocks)))
    for b in queue:
        if len(meeting[b]) == corank[b]:
            for i in sorted(meeting[b]):
                shares[i] = [e for e in rows[i] if block_of[e] == b]
                for other in {block_of[e] for e in rows[i]}:
                    meeting[other].remove(i)
                    queue.append(other)
    return shares
