"""Paths and 3-connectivity in graphs given by adjacency bitmasks, as the SAT search has them."""

from collections.abc import Sequence

from cyclesystems.bits import lowest, members
from cyclesystems.matroids.vertex_cuts import split_at_cuts


def shortest_path(neighbours: Sequence[int], source: int, targets: int, via: int) -> list[int]:
    """A shortest path from a vertex to a set, with its interior in `via`; [] if there is none."""
    layers = [1 << source]
    via &= ~layers[0]
    while layers[-1]:
        beyond = 0
        for v in members(layers[-1]):
            beyond |= neighbours[v]
        if beyond & targets:
            path = [lowest(beyond & targets)]
            for layer in reversed(layers):
                path.append(lowest(neighbours[path[-1]] & layer))
            return path[::-1]
        layers.append(beyond & via)
        via &= ~beyond
    return []


def is_three_connected(neighbours: Sequence[int]) -> bool:
    edges = ((u, v) for u, around in enumerate(neighbours) for v in members(around))
    return min(map(int.bit_count, neighbours), default=0) >= 3 and not split_at_cuts(edges, 2)[1]
