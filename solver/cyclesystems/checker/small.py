"""A quick test that passes most systems of small graphs. It never passes anything else.

Corank-many independent sets of even degrees are a basis of the cycle space, and such a basis is a
system if it has no theta (Lemma 5). Elements that lie in just the same rows are then in series, so
one of them can stand for all (Lemma 4). A family that this test does not pass goes to `family.py`.
"""

from collections.abc import Sequence

from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Representation

MOST_VERTICES = 64
MOST_EDGES = 256


def is_plainly_system(graph: Representation, rows: Sequence[Sequence[int]]) -> bool:
    """For rows without repeats. False means only that a fuller test is needed."""
    if not isinstance(graph, Graphic) or graph.order > MOST_VERTICES or graph.size > MOST_EDGES:
        return False
    if len(rows) != graph.corank:
        return False
    # For each edge, the mask of the rows that hold it.
    columns = [0] * graph.size
    for i, row in enumerate(rows):
        bit = 1 << i
        for e in row:
            columns[e] |= bit
    # For each vertex, the mask of the rows that meet it an odd number of times.
    odd = [0] * graph.order
    for (u, v), column in zip(graph.ends, columns, strict=True):
        odd[u] ^= column
        odd[v] ^= column
    distinct = set(columns)
    return not any(odd) and _rank(distinct) == len(rows) and _has_no_room_for_theta(distinct)


def _rank(columns: set[int]) -> int:
    pivots: dict[int, int] = {}
    for column in sorted(columns):
        while column and (top := column.bit_length()) in pivots:
            column ^= pivots[top]
        if column:
            pivots[top] = column
    return len(pivots)


def _has_no_room_for_theta(columns: set[int]) -> bool:
    """The two ends of a theta have degree 3 or more, even once all leaves are pruned."""
    left = list(columns)
    while max(map(int.bit_count, left), default=0) > 2:
        # The rows that hold at least one, two and three elements that are no leaves.
        once = twice = thrice = 0
        for column in left:
            if column & column - 1:
                thrice |= twice & column
                twice |= once & column
                once |= column
        if not thrice:
            break
        if once == twice:
            return False
        left = [column & twice for column in left]
    return True
