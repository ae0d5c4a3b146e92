"""The rooted tree of pieces of a 3-connected part, and the systems that each piece has."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import lru_cache

from cyclesystems.clock import tick
from cyclesystems.engines.constructions import Rows, apexes, cone_triangles, dual_graph, plane_dual
from cyclesystems.matroids.completion import complete
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.realization import realize
from cyclesystems.matroids.representation import Representation

# Small pieces recur, within a graph and across a census.
REMEMBERED_SIZE = 30


@dataclass(eq=False)
class Triangle:
    elements: tuple[int, ...]
    below: list[Piece] = field(default_factory=list)
    home_of: list[int] = field(default_factory=list)
    """The new elements that no earlier triangle holds."""


@dataclass(eq=False)
class Piece:
    """Its systems are numbered from 0: by their holes if it has stars, else by their apexes."""

    matroid: Representation
    elements: list[int]
    above: Triangle | None = None
    below: list[Triangle] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.stars: Rows | None = None
        self.graph: Graphic | None = None
        self.apexes: list[int] = []
        if (dual := _dual_graph(self.matroid)) is not None:
            self.stars = [[self.elements[e] for _, e in arcs] for arcs in dual.incident]
            return
        matroid = self.matroid
        self.graph = matroid if isinstance(matroid, Graphic) else realize(matroid.shadow)
        if self.graph is not None:
            self.apexes = apexes(self.graph)

    @property
    def kind(self) -> str:
        if self.stars:
            return "planar" if isinstance(self.matroid, Graphic) else "cographic"
        return "cone" if self.apexes else "neither"

    @property
    def choices(self) -> range:
        return range(len(self.stars or self.apexes))

    def exposed(self, choice: int) -> list[int]:
        if self.stars:
            return self.stars[choice]
        assert self.graph is not None
        apex = self.apexes[choice]
        return [self.elements[e] for e, ends in enumerate(self.graph.ends) if apex not in ends]

    def rows(self, choice: int) -> Rows:
        if self.stars:
            return self.stars[:choice] + self.stars[choice + 1 :]
        assert self.graph is not None
        rows = cone_triangles(self.graph, self.apexes[choice])
        return [[self.elements[e] for e in row] for row in rows]


def _dual_graph(matroid: Representation) -> Graphic | None:
    if isinstance(matroid, Graphic) and matroid.size <= REMEMBERED_SIZE:
        return _small_plane_dual(tuple(matroid.ends))
    return dual_graph(matroid)


@lru_cache(4096)
def _small_plane_dual(ends: tuple[tuple[int, int], ...]) -> Graphic | None:
    return plane_dual(Graphic.on_edges(ends))


class PieceTree:
    """The elements from `size` on are new. Each piece comes after the one above it."""

    def __init__(self, matroid: Representation) -> None:
        self.size, self.corank = matroid.size, matroid.corank
        self.whole, sets, triples = complete(matroid)
        pieces = []
        holding: list[set[int]] = [set() for _ in range(self.whole.size)]
        for i, elements in enumerate(sets):
            tick()
            pieces.append(Piece(self.whole.minor([], elements), elements))
            for e in elements:
                holding[e].add(i)
        at = {t: [pieces[i] for i in sorted(_common([holding[e] for e in t]))] for t in triples}
        around: dict[Piece, list[tuple[int, ...]]] = {}
        for triple, meeting in at.items():
            for piece in meeting:
                around.setdefault(piece, []).append(triple)
        self.pieces = [max(pieces, key=lambda piece: len(piece.elements))]
        self.triangles: list[Triangle] = []
        housed: set[int] = set()
        for piece in self.pieces:
            for triple in around.get(piece, ()):
                if meeting := at.pop(triple, []):
                    new = [e for e in triple if e >= self.size and e not in housed]
                    housed.update(new)
                    triangle = Triangle(triple, [p for p in meeting if p is not piece], new)
                    for other in triangle.below:
                        other.above = triangle
                    piece.below.append(triangle)
                    self.triangles.append(triangle)
                    self.pieces += triangle.below


def _common(sets: list[set[int]]) -> set[int]:
    return set.intersection(*sorted(sets, key=len))
