"""Splitting a k-connected graph at its cuts of k vertices, for k = 2 or 3.

Cuts are found as in S. Even, "An algorithm for determining whether the connectivity of a graph is
at least k", SIAM J. Comput. 4 (1975). A *core* of vertices is grown, no two of which a cut parts.
A vertex joins it if k + 1 disjoint paths lead from it to the core. Otherwise Menger's theorem gives
a cut. That is made a clique, and the vertex's side is split off, to be treated in the same way.

Three things keep the searches short. None of them affects whether the result is right.

- A vertex of degree k is split off with no search. That alone undoes a ladder or a wheel.
- The other vertices come in random order, those of large degree early. So the core soon comes near
  every vertex, and no search passes through a hub, since paths end at the core.
- After a split, the k paths still lead from the cut to the core. So the search goes on from a
  vertex of the cut, and pays only for the next side. It *climbs* like this until the core grows.
"""

from collections.abc import Container, Iterable
from itertools import combinations
from random import Random

from cyclesystems.clock import tick

Adjacency = dict[int, set[int]]
Cut = tuple[int, ...]
Pair = tuple[int, int]
Paths = dict[int, int]
"""Disjoint paths from one source: for each other vertex on them, the one before it."""

# In a piece with no more vertices than this, every search is short in any order.
FEW_VERTICES = 16


def split_at_cuts(edges: Iterable[Pair], size: int) -> tuple[list[list[Pair]], set[Cut]]:
    """Split a loopless `size`-connected graph until no piece has a cut of `size` vertices.

    Returns the sorted edges of each piece, with those that make its cuts cliques; and the cuts,
    each sorted. If the graph is less connected than that, some cut is still found.
    """
    adjacent: Adjacency = {}
    for u, v in edges:
        adjacent.setdefault(u, set()).add(v)
        adjacent.setdefault(v, set()).add(u)
    splitter = _Splitter(adjacent, size)
    while splitter.waiting:
        splitter.finish(*splitter.waiting.pop())
    return splitter.pieces, splitter.cuts


class _Splitter:
    def __init__(self, adjacent: Adjacency, size: int) -> None:
        self.size = size
        self.waiting: list[tuple[Adjacency, set[int]]] = [(adjacent, set())]
        """Graphs that may still have cuts, each with its core."""
        self.pieces: list[list[Pair]] = []
        self.cuts: set[Cut] = set()
        self.random = Random(0) if len(adjacent) > FEW_VERTICES else None

    def finish(self, graph: Adjacency, core: set[int]) -> None:
        """Split sides off the graph until all that is left is in the core."""
        self._peel(graph, core, self._in_order(graph, core))
        if len(graph) > self.size + 1:
            for v in self._in_order(graph, core):
                if v in graph and v not in core:
                    self._place(graph, core, v)
        self.pieces.append(sorted((u, v) for u in graph for v in graph[u] if u < v))

    def _in_order(self, graph: Adjacency, core: set[int]) -> list[int]:
        """The vertices outside the core."""
        vertices = sorted(graph.keys() - core)
        if self.random and len(graph) > FEW_VERTICES:
            draw = self.random.random
            vertices.sort(key=lambda v: draw() / len(graph[v]))
        return vertices

    def _peel(self, graph: Adjacency, core: set[int], queue: list[int]) -> None:
        """Split off the vertices of least possible degree, and those that this leaves so."""
        size = self.size
        for v in queue:
            if v in graph and len(graph[v]) <= size < len(graph) - 1 and v not in core:
                tick()
                cut = tuple(sorted(graph.pop(v)))
                self._close(graph, cut, {v})
                self.pieces.append(list(combinations(sorted((*cut, v)), 2)))
                queue += cut

    def _place(self, graph: Adjacency, core: set[int], start: int) -> None:
        """Put a vertex in the core, or else split it off and put one from nearer by there."""
        v: int | None = start
        if len(core) > self.size:
            v = self._climb(graph, core, start, core)
        else:
            # So small a core is itself no larger than a cut, and is tested a vertex at a time.
            # If v is replaced, the earlier ones lie in the cut, and so are adjacent to the new v.
            for t in sorted(core):
                if v is not None:
                    v = self._climb(graph, core, v, graph[t])
        if v is not None:
            core.add(v)

    def _climb(self, graph: Adjacency, core: set[int], v: int, targets: set[int]) -> int | None:
        """A vertex that no cut parts from the targets. None if the climb ends in the core."""
        tick()
        direct = graph[v] & targets
        paths, found = dict.fromkeys(direct, v), len(direct)
        while found <= self.size and v not in targets:
            side = _add_path(graph, v, targets, paths)
            if side is None:
                found += 1
                continue
            cut = self._split_off(graph, side, v)
            outside = [u for u in cut if u not in core]
            if not outside:
                return None
            v = max(outside, key=lambda u: len(graph[u]))
            paths.update(dict.fromkeys(cut, v))
            del paths[v]
        return v

    def _split_off(self, graph: Adjacency, side: set[int], source: int) -> Cut:
        tick()
        part = {v: graph.pop(v) for v in side}
        cut = tuple(sorted(set().union(*part.values()) - side))
        for u in cut:
            part[u] = (graph[u] & side).union(cut) - {u}
        self._close(graph, cut, side)
        # No other cut this small is nearer to the source, so none parts it from a vertex of this.
        self.waiting.append((part, {*cut, source} if len(cut) == self.size else set(cut)))
        return cut

    def _close(self, graph: Adjacency, cut: Cut, side: set[int]) -> None:
        """Put a clique on the cut, in place of the side."""
        self.cuts.add(cut)
        for u in cut:
            around = graph[u]
            around -= side
            around.update(cut)
            around.remove(u)


def _add_path(
    graph: Adjacency, source: int, targets: Container[int], paths: Paths
) -> set[int] | None:
    """Reroute the paths so that one more target is reached, and return None.

    If that cannot be done, return the source's side of the nearest smallest cut.
    """
    # Entering a used vertex means taking over its path, and going on from the vertex before.
    came = {source: (source, source)}
    queue = [source]
    for u in queue:
        for v in graph[u]:
            if v in paths:
                w = paths[v]
            elif v in targets:
                paths[v] = u
                while u != source:
                    u, v = came[u]
                    if u == v:
                        del paths[v]
                    else:
                        paths[v] = u
                return None
            else:
                w = v
            if w not in came:
                came[w] = u, v
                queue.append(w)
        if u in paths and (w := paths[u]) not in came:
            came[w] = u, u
            queue.append(w)
    return set(queue)
