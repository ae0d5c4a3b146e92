"""Orders of the vertices of a graph, from which the first plans are made."""

from collections.abc import Iterable
from heapq import heapify, heappop, heappush
from itertools import combinations

from cyclesystems.bits import members
from cyclesystems.clock import tick

Neighbours = dict[int, set[int]]


def neighbours_in(cliques: Iterable[Iterable[int]]) -> Neighbours:
    neighbours: Neighbours = {}
    for clique in map(set, cliques):
        tick()
        for v in clique:
            neighbours.setdefault(v, set()).update(clique - {v})
    return neighbours


def least_fill(neighbours: Neighbours, widest: int) -> Neighbours | None:
    """A tree decomposition: the vertices in order, each with its neighbours when it is removed.

    Removing a vertex joins all its neighbours to each other, and the next to go is the one that
    adds the fewest edges. The answer is None once all have more than `widest` neighbours.
    """
    left = {v: set(around) for v, around in neighbours.items()}
    # Ties go to the vertex with the shortest chain behind it, which keeps the tree shallow.
    behind = dict.fromkeys(left, 0)

    def fill(v: int) -> tuple[float, int, int, int]:
        around = left[v]
        if len(around) > widest:
            return float("inf"), len(around), 0, v
        return sum(len(around - left[u]) - 1 for u in around), len(around), behind[v], v

    current = {v: fill(v) for v in left}
    heap = list(current.values())
    heapify(heap)
    removed: Neighbours = {}
    while left:
        tick()
        _, degree, _, v = entry = heappop(heap)
        if v in removed or entry != current[v]:
            continue
        if degree > widest:
            return None
        around = removed[v] = left.pop(v)
        changed = set(around)
        for u in around:
            left[u].remove(v)
            behind[u] = max(behind[u], behind[v] + 1)
        for u, w in combinations(around, 2):
            if w not in left[u]:
                changed |= left[u] & left[w]
                left[u].add(w)
                left[w].add(u)
        for u in changed:
            current[u] = fill(u)
            heappush(heap, current[u])
    return removed


def sweep(neighbours: list[int], start: int, widest: int) -> list[int] | None:
    """An order of a connected graph in which few vertices at a time have neighbours to come.

    This suits grids, where least fill does badly. The answer is None if over `widest` ever have.
    """
    order, active = [start], [start]
    unseen = (1 << len(neighbours)) - 1 ^ 1 << start
    while unseen:
        tick()
        waiting = [neighbours[u] & unseen for u in active]
        options = dict.fromkeys(v for mask in waiting for v in members(mask))
        # Ties go to neighbours of the oldest vertices, as in breadth-first search.
        growth = {v: bool(neighbours[v] & unseen) - waiting.count(1 << v) for v in options}
        v = min(growth, key=growth.__getitem__)
        order.append(v)
        unseen ^= 1 << v
        active = [u for u in (*active, v) if neighbours[u] & unseen]
        if len(active) > widest:
            return None
    return order
