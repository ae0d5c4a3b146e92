"""Splitting a graph of a dozen vertices at its small cuts, with sets of vertices as bitmasks.

Some side of a cut has at most half of the other vertices, and so its vertices have small degrees.
In a graph this small it is quickest to grow that side: each neighbour of it either joins it or goes
into the cut. That is exponential, and `connectivity.py` has the method for large graphs.
"""

from functools import cache

from cyclesystems import bits

# There are only a few thousand sets.
members = cache(bits.members)


def split(neighbours: list[int], within: int, size: int) -> tuple[list[int], list[int]]:
    """Split a `size`-connected graph at cuts of `size` vertices, until no piece has one.

    Returns the pieces and the cuts. Each cut is made a clique in `neighbours`.
    """
    pieces, cuts = [within], []
    for i, piece in enumerate(pieces):
        while found := _side_and_cut(neighbours, piece, size):
            side, cut = found
            for v in members(cut):
                neighbours[v] |= cut ^ 1 << v
            cuts.append(cut)
            pieces.append(side | cut)
            pieces[i] = piece = piece ^ side
    return pieces, cuts


def _side_and_cut(neighbours: list[int], within: int, size: int) -> tuple[int, int] | None:
    most = (within.bit_count() - size) // 2
    if most < 1:
        return None
    allowed = 0
    vertices = members(within)
    for v in vertices:
        degree = (neighbours[v] & within).bit_count()
        if degree <= size:
            return 1 << v, neighbours[v] & within
        if degree < most + size:
            allowed |= 1 << v
    for v in vertices:
        if not allowed >> v & 1:
            continue
        # A side so far, the side with its neighbours, and the vertices that may yet join it.
        allowed ^= 1 << v
        stack = [(1 << v, neighbours[v] & within | 1 << v, allowed)]
        while stack:
            side, closed, free = stack.pop()
            cut = closed ^ side
            if closed.bit_count() > most + size or (cut & ~free).bit_count() > size:
                continue
            if cut.bit_count() <= size:
                return side, cut
            u = (cut & free).bit_length() - 1
            free ^= 1 << u
            stack += (side, closed, free), (side | 1 << u, closed | neighbours[u] & within, free)
    return None
