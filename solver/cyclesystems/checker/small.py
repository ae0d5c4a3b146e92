"""A quick test that passes most systems of small graphs. It never passes anything else.

Corank-many independent sets of even degrees are a basis of the cycle space, and such a basis is a
system if it has no theta (Lemma 5). Before we look for one, the two steps of Lemma 4 are undone as
long as they can be, since each turns a system into a system:

- Elements that lie in just the same rows are in series, so one of them can stand for all.
- A row of an exposed element and at most one other is dropped with the exposed one. It is a
  parallel pair, or else that element is a loop, which makes each unique union with it dependent.

A family that this test does not pass goes to `family.py`.
"""

from collections.abc import Sequence

from cyclesystems.bits import members
from cyclesystems.checker.theta import has_theta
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
    return not any(odd) and _rank(distinct) == len(rows) and _reduces_to_no_theta(distinct)


def _rank(columns: set[int]) -> int:
    pivots: dict[int, int] = {}
    for column in sorted(columns):
        while column and (top := column.bit_length()) in pivots:
            column ^= pivots[top]
        if column:
            pivots[top] = column
    return len(pivots)


def _reduces_to_no_theta(columns: set[int]) -> bool:
    """A theta needs an element in three rows, and a row with three that are not exposed."""
    while max(map(int.bit_count, columns), default=0) > 2:
        # The rows with an exposed element, and with at least one, two and three others.
        exposed = once = twice = thrice = 0
        for column in columns:
            if column & column - 1:
                thrice |= twice & column
                twice |= once & column
                once |= column
            else:
                exposed |= column
        if not thrice:
            break
        if not (pairs := exposed & ~twice):
            # It is all one to a theta which side of the incidence graph has the rows.
            return not has_theta([members(column) for column in columns])
        columns = {column & ~pairs for column in columns}
    return True
