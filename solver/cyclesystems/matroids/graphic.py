"""Cycle matroids of multigraphs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.matroids.derived import Derivable, Dual
from cyclesystems.matroids.representation import Binary, find


class Graphic(Derivable):
    """Element e is the edge `ends[e]`, between two of the vertices 0..order-1."""

    def __init__(self, order: int, ends: Sequence[tuple[int, int]]) -> None:
        self.order = order
        self.ends = list(ends)
        self.size = len(self.ends)
        self.origin: Sequence[int] = range(order)
        """For each vertex, its number in the graph that this one was cut out of."""

    @classmethod
    def on_edges(cls, ends: Iterable[tuple[int, int]], of: Graphic | None = None) -> Graphic:
        """The graph of these edges, its vertices renumbered as they first appear."""
        number: dict[int, int] = {}
        renamed = [
            (number.setdefault(u, len(number)), number.setdefault(v, len(number))) for u, v in ends
        ]
        graph = cls(len(number), renamed)
        if of is not None:
            graph.origin = [of.origin[v] for v in number]
        return graph

    @cached_property
    def incident(self) -> list[list[tuple[int, int]]]:
        """For each vertex, its (neighbour, edge) pairs. Loops are left out."""
        incident: list[list[tuple[int, int]]] = [[] for _ in range(self.order)]
        for e, (u, v) in enumerate(self.ends):
            if u != v:
                incident[u].append((v, e))
                incident[v].append((u, e))
        return incident

    @cached_property
    def neighbours(self) -> list[int]:
        """For each vertex, the bitmask of the other vertices adjacent to it."""
        limits.require_dense(self.order, self.order)
        neighbours = [0] * self.order
        for u, v in self.ends:
            if u != v:
                neighbours[u] |= 1 << v
                neighbours[v] |= 1 << u
        return neighbours

    @property
    def is_simple(self) -> bool:
        return len({(u, v) if u < v else (v, u) for u, v in self.ends if u != v}) == self.size

    @cached_property
    def edge_between(self) -> dict[tuple[int, int], int]:
        """The first edge between two vertices, under both orders of the pair."""
        first: dict[tuple[int, int], int] = {}
        for e, (u, v) in enumerate(self.ends):
            first[u, v] = first.setdefault((v, u), e)
        return first

    def edges_around(self, cycle: Sequence[int]) -> list[int]:
        """The edges of the closed walk through these vertices."""
        between = self.edge_between
        return [between[cycle[i - 1], v] for i, v in enumerate(cycle)]

    def greedy(self, order: Iterable[int]) -> list[int]:
        parent: dict[int, int] = {}
        kept = []
        for e in order:
            u, v = self.ends[e]
            while u in parent:
                up = parent[u]
                parent[u] = u = parent.get(up, up)
            while v in parent:
                up = parent[v]
                parent[v] = v = parent.get(up, up)
            if u != v:
                parent[u] = v
                kept.append(e)
        return kept

    def hung(self, forest: Iterable[int]) -> dict[int, tuple[int, int]]:
        """Root each tree. Any other vertex gets its parent and the edge to it, parents first."""
        arcs: dict[int, list[tuple[int, int]]] = {}
        for e in forest:
            u, v = self.ends[e]
            arcs.setdefault(u, []).append((v, e))
            arcs.setdefault(v, []).append((u, e))
        up: dict[int, tuple[int, int]] = {}
        for root in arcs:
            queue = [] if root in up else [root]
            for u in queue:
                for v, e in arcs[u]:
                    if v != root and v not in up:
                        up[v] = u, e
                        queue.append(v)
        return up

    def fundamental(self, independent: Sequence[int], others: Iterable[int]) -> list[list[int]]:
        up = self.hung(independent)
        depth: dict[int, int] = {}
        for v, (u, _) in up.items():
            depth[v] = depth.setdefault(u, 0) + 1
        paths = []
        for f in others:
            tick()
            u, v = self.ends[f]
            path = []
            while u != v:
                if depth[u] < depth[v]:
                    u, v = v, u
                u, e = up[u]
                path.append(e)
            paths.append(path)
        return paths

    def merged_by(self, contract: Iterable[int]) -> list[int]:
        """For each vertex, the vertex that stands for it once these edges are contracted."""
        parent = list(range(self.order))
        for e in contract:
            u, v = self.ends[e]
            u, v = find(parent, u), find(parent, v)
            parent[u] = parent[v] = min(u, v)
        return [find(parent, v) for v in range(self.order)]

    def minor(self, contract: Sequence[int], keep: Sequence[int]) -> Graphic:
        ends = [self.ends[e] for e in keep]
        if contract:
            image = self.merged_by(contract)
            ends = [(image[u], image[v]) for u, v in ends]
        return Graphic.on_edges(ends, self)

    def dual(self) -> Cographic:
        return Cographic(self)

    def components(self) -> list[list[int]]:
        loops = [[e] for e, (u, v) in enumerate(self.ends) if u == v]
        return sorted(loops + [sorted(block) for block in self.blocks()])

    def blocks(self) -> list[list[int]]:
        """The edge sets of the 2-connected pieces and bridges."""
        incident = self.incident
        time = [0] * self.order
        now = 0
        blocks: list[list[int]] = []
        edges: list[int] = []
        for root in range(self.order):
            if time[root]:
                continue
            time[root] = low = now = now + 1
            u, entry, start, arcs = root, -1, 0, iter(incident[root])
            stack: list[tuple[int, int, int, Iterator[tuple[int, int]], int]] = []
            while True:
                for v, e in arcs:
                    seen = time[v]
                    if not seen:
                        stack.append((u, entry, start, arcs, low))
                        time[v] = low = now = now + 1
                        u, entry, start, arcs = v, e, len(edges), iter(incident[v])
                        edges.append(e)
                        break
                    if seen < time[u] and e != entry:
                        edges.append(e)
                        if seen < low:
                            low = seen
                else:
                    if not stack:
                        break
                    child_low, child_start = low, start
                    u, entry, start, arcs, low = stack.pop()
                    if child_low >= time[u]:
                        blocks.append(edges[child_start:])
                        del edges[child_start:]
                    elif child_low < low:
                        low = child_low
        return blocks

    def circuits(self) -> Iterator[int]:
        for first, (source, target) in enumerate(self.ends):
            stack = [(source, 1 << source, 1 << first)]
            while stack:
                tick()
                u, visited, path = stack.pop()
                if u == target:
                    yield path
                    continue
                # Stepping only where the target is still in reach keeps the delay polynomial.
                live, queue = 1 << target, [target]
                for w in queue:
                    for v, e in self.incident[w]:
                        if e < first and not (visited | live) >> v & 1:
                            live |= 1 << v
                            queue.append(v)
                for v, e in self.incident[u]:
                    if e < first and live >> v & 1:
                        stack.append((v, visited | 1 << v, path | 1 << e))

    @cached_property
    def shadow(self) -> Binary:
        limits.require_dense(self.order, self.size)
        return Binary([1 << u ^ 1 << v for u, v in self.ends])

    def sums_to_zero(self, elements: Iterable[int]) -> bool:
        odd: set[int] = set()
        for e in elements:
            u, v = self.ends[e]
            if u != v:
                odd ^= {u, v}
        return not odd

    def four_point_line(self) -> None:
        return None


class Cographic(Dual):
    """The dual of a graph. Its cycles are the graph's cuts, which are told without a matrix."""

    primal: Graphic

    @cached_property
    def _blocks(self) -> tuple[list[Graphic], dict[int, tuple[int, int]]]:
        """The blocks and loops; and for each edge, which of them it is in, and its number there."""
        components = self.components()
        place = {e: (b, i) for b, edges in enumerate(components) for i, e in enumerate(edges)}
        return [self.primal.minor([], edges) for edges in components], place

    def sums_to_zero(self, elements: Iterable[int]) -> bool:
        blocks, place = self._blocks
        shares: dict[int, set[int]] = {}
        for b, i in map(place.__getitem__, elements):
            shares.setdefault(b, set()).symmetric_difference_update([i])
        return all(_is_cut(blocks[b], share) for b, share in shares.items() if share)


def _is_cut(block: Graphic, edges: set[int]) -> bool:
    """Are these just the edges between two sets of vertices? A star is told at once."""
    for v in block.ends[min(edges)]:
        star = block.incident[v]
        if len(star) == len(edges) and all(e in edges for _, e in star):
            return True
    tick()
    side, queue = {0: False}, [0]
    for u in queue:
        for v, e in block.incident[u]:
            if v not in side:
                side[v] = side[u] ^ (e in edges)
                queue.append(v)
    return all((side[u] != side[v]) == (e in edges) for e, (u, v) in enumerate(block.ends))
