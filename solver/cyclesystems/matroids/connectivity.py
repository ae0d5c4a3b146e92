"""Paths and small vertex cuts in graphs given by adjacency bitmasks."""

from collections.abc import Sequence

from cyclesystems.bits import lowest, members, reach
from cyclesystems.clock import tick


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


def cut_vertex(neighbours: Sequence[int], within: int) -> int | None:
    """A cut vertex of the connected subgraph on a set of vertices, if it has one."""
    v = within.bit_length() - 1
    unseen, path, touched = within ^ 1 << v, 0, neighbours[v]
    stack = []
    while True:
        if ahead := neighbours[v] & unseen:
            stack.append((v, touched, path))
            path |= 1 << v
            v = ahead.bit_length() - 1
            unseen ^= 1 << v
            touched = neighbours[v]
        elif not stack:
            return None
        else:
            below = touched
            v, touched, path = stack.pop()
            # The finished subtree has no edge past its parent, and something else exists.
            if not below & path and (path or unseen):
                return v
            touched |= below


def is_three_connected(neighbours: Sequence[int]) -> bool:
    everything = (1 << len(neighbours)) - 1
    if len(neighbours) < 4 or reach(neighbours, 1, everything) != everything:
        return False
    if cut_vertex(neighbours, everything) is not None:
        return False
    for v in range(len(neighbours)):
        tick()
        if cut_vertex(neighbours, everything ^ 1 << v) is not None:
            return False
    return True
