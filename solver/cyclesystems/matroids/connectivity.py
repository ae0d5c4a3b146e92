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


def is_four_connected(neighbours: Sequence[int]) -> bool:
    """A cut of three misses one of any four vertices, and parts it from some other."""
    everything = (1 << len(neighbours)) - 1
    return min(map(int.bit_count, neighbours), default=0) >= 4 and all(
        _has_disjoint_paths(neighbours, s, t, 4)
        for s in range(4)
        for t in members((everything & ~neighbours[s]) >> s + 1 << s + 1)
    )


def _has_disjoint_paths(neighbours: Sequence[int], s: int, t: int, wanted: int) -> bool:
    """Menger's test between non-adjacent vertices, by augmenting paths."""
    before = dict.fromkeys(members(neighbours[s] & neighbours[t]), s)
    for _ in range(wanted - len(before)):
        tick()
        # Entering a used vertex means taking over its path, and going on from the vertex before.
        came = {s: (s, s)}
        queue, entered = [s], 1 << s
        for u in queue:
            if neighbours[u] >> t & 1:
                break
            ahead = (neighbours[u] | (u in before) << u) & ~entered
            entered |= ahead
            for v in members(ahead):
                if (w := before.get(v, v)) not in came:
                    came[w] = u, v
                    queue.append(w)
        else:
            return False
        while u != s:
            u, v = came[u]
            if u == v:
                del before[v]
            else:
                before[v] = u
    return True
