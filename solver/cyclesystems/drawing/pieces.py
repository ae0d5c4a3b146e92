"""A graph as a forest of pieces, each a set of vertices, that meet in cuts of up to 3 vertices.

These are the pieces of the main theorem, with what a drawing has no use for left out: loops and
parallel edges play no part, and a series part is cut into triangles.
"""

from collections.abc import Iterator
from heapq import heappop, heappush
from typing import NamedTuple

from cyclesystems.clock import tick
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.vertex_cuts import Pair, split_at_cuts

Vertices = frozenset[int]


class Piece(NamedTuple):
    vertices: Vertices
    parent: int
    """The place in the list of the piece that it hangs on, or -1."""
    cut: Vertices
    """What it shares with that piece."""


def pair(u: int, v: int) -> Pair:
    return (u, v) if u < v else (v, u)


def _ends(pairs: list[Pair]) -> Vertices:
    return frozenset(v for ends in pairs for v in ends)


def _split(graph: Graphic) -> Iterator[tuple[Vertices, bool]]:
    """Each piece with True, and each set that may be a cut with False."""
    for block in graph.blocks():
        pairs = sorted({pair(*graph.ends[e]) for e in block})
        parts, cuts = split_at_cuts(pairs, 2) if len(pairs) > 3 else ([pairs], set())
        for part in parts:
            pieces, triples = split_at_cuts(part, 3) if len(part) > 6 else ([part], set())
            yield from ((_ends(piece), True) for piece in pieces)
            cuts |= triples
        yield from ((frozenset(cut), False) for cut in sorted(cuts))
    yield from ((frozenset([v]), False) for v in range(graph.order))


def pieces_of(graph: Graphic) -> list[Piece]:
    """Each after the one that it hangs on. A root is a largest piece of its component."""
    found = list(_split(graph))
    sets = sorted((s for s, is_piece in found if is_piece), key=lambda s: (-len(s), sorted(s)))
    holding: list[set[int]] = [set() for _ in range(graph.order)]
    for i, vertices in enumerate(sets):
        for v in vertices:
            holding[v].add(i)
    holders: dict[Vertices, list[int]] = {}
    cuts_in: list[list[Vertices]] = [[] for _ in sets]
    for cut in (s for s, is_piece in found if not is_piece):
        holders[cut] = sorted(set.intersection(*sorted((holding[v] for v in cut), key=len)))
        for i in holders[cut]:
            cuts_in[i].append(cut)

    # Larger cuts go first, so that a part is entered once, and so is a block.
    pieces: list[Piece] = []
    reached: set[int] = set()
    for root in range(len(sets)):
        waiting: list[tuple[int, int, int, Vertices]] = [(0, -1, root, frozenset())]
        while waiting:
            tick()
            _, parent, i, cut = heappop(waiting)
            if i not in reached:
                reached.add(i)
                for onward in cuts_in[i]:
                    for other in holders.pop(onward, ()):
                        heappush(waiting, (-len(onward), len(pieces), other, onward))
                pieces.append(Piece(sets[i], parent, cut))
    return pieces
