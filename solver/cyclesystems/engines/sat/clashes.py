"""Triples of candidates that cannot all be rows, because of a contraction of the graph to K5.

Contract a graph with a system, and take some rows whose union then holds no loop and no two
parallel edges. By P1 and P3 they are rows of a system of the contraction without its loops. Lemma 4
removes one of two parallel edges with a row that holds it, and we may remove the edge that our rows
avoid. So they are rows of a system of the simplified contraction too. In each of the five systems
of K5 the rows share a vertex, so three rows that would become uva, uvb and abc *clash*.

One such clause stands for all the bad subfamilies that the rows between the three would complete,
and there are very many of those.

To find clashes, take two candidates that share just an edge uv. The rest of each is the start of a
part, A or B. For a third candidate that avoids u and v, extend A and B to it by shortest paths. It
clashes if what is left joins one of its arcs to both u and v. Other paths might succeed where the
shortest fail, but a missed clash costs only time.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations

from cyclesystems.bits import lowest, mask_of, members, reach, transpose
from cyclesystems.clock import tick
from cyclesystems.matroids.connectivity import shortest_path
from cyclesystems.matroids.graphic import Graphic

Parts = list[int]
"""Five disjoint connected sets of vertices, adjacent in pairs."""


class Clashes:
    """For a connected simple graph. Sets of vertices and of candidates are bitmasks."""

    def __init__(self, graph: Graphic, candidates: Sequence[int]) -> None:
        self.graph, self.candidates = graph, candidates
        self.spans = [mask_of(v for e in members(c) for v in graph.ends[e]) for c in candidates]
        self.through = transpose(self.spans, graph.order)
        self.holding = transpose(candidates, graph.size)
        # The arcs of a cycle with a chord cannot be told from its vertices.
        self.induced = mask_of(i for i, span in enumerate(self.spans) if self._is_induced(span))
        self._done: set[tuple[int, int]] = set()

    def _is_induced(self, span: int) -> bool:
        return all((self.graph.neighbours[v] & span).bit_count() == 2 for v in members(span))

    def find(self, among: int, effort: int) -> Iterator[int]:
        """The clashes of pairs in a set that were not yet looked at, from about `effort` tries."""
        for (u, v), holding in zip(self.graph.ends, self.holding, strict=True):
            for i, j in combinations(members(holding & among & self.induced), 2):
                if effort <= 0:
                    return
                if (i, j) not in self._done:
                    self._done.add((i, j))
                    for k in members(self._thirds(i, j, u, v)):
                        tick()
                        effort -= 1
                        if self._parts(i, j, k, u, v):
                            yield 1 << i | 1 << j | 1 << k

    def parts(self, clash: int) -> Parts:
        """The contraction that shows a clash which `find` gave."""
        for i, j in combinations(members(clash), 2):
            if shared := self.candidates[i] & self.candidates[j]:
                u, v = self.graph.ends[lowest(shared)]
                k = lowest(clash ^ 1 << i ^ 1 << j)
                if self._thirds(i, j, u, v) >> k & 1 and (parts := self._parts(i, j, k, u, v)):
                    return parts
        raise AssertionError("these candidates do not clash")

    def _thirds(self, i: int, j: int, u: int, v: int) -> int:
        """The candidates that avoid u and v, and meet a region that could be the fifth part."""
        tick()
        neighbours, thirds = self.graph.neighbours, 0
        if self.spans[i] & self.spans[j] == 1 << u | 1 << v:
            rest = (1 << self.graph.order) - 1 ^ (self.spans[i] | self.spans[j])
            while start := rest & neighbours[u]:
                region = reach(neighbours, start & -start, rest)
                rest ^= region
                if region & neighbours[v]:
                    for w in members(region):
                        thirds |= self.through[w]
        return thirds & self.induced & ~self.through[u] & ~self.through[v]

    def _parts(self, i: int, j: int, k: int, u: int, v: int) -> Parts | None:
        neighbours, third = self.graph.neighbours, self.spans[k]
        edge = 1 << u | 1 << v
        free = (1 << self.graph.order) - 1 ^ edge
        for a, b in (i, j), (j, i):
            first = self._extended(self.spans[a] ^ edge, third, free & ~self.spans[b])
            second = first and self._extended(self.spans[b] ^ edge, third, free & ~first)
            if second:
                rest = free ^ first ^ second
                arcs = third & rest
                one = reach(neighbours, arcs & -arcs, arcs)
                for arc, other in (one, arcs ^ one), (arcs ^ one, one):
                    if arc:
                        region = reach(neighbours, arc, rest ^ other)
                        if region & neighbours[u] and region & neighbours[v]:
                            return [1 << u, 1 << v, first | other, second, region]
        return None

    def _extended(self, part: int, cycle: int, free: int) -> int:
        """A connected superset of a part, within `free`, with just one vertex of a cycle; or 0."""
        if not part & cycle:
            path = shortest_path(self.graph.neighbours, lowest(part), cycle & free, free & ~cycle)
            part |= mask_of(path)
        return part if (part & cycle).bit_count() == 1 else 0
