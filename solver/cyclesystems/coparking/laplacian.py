"""The circuit Laplacian of a system, and whether it is an M-matrix.

The Laplacian is symmetric and has no positive entry off its diagonal. So it is an M-matrix exactly
when it is positive definite, that is, when Gaussian elimination meets only positive pivots. They
may be taken in any order, and taking the shortest row first keeps a sparse matrix sparse. See
docs/mathematics/questions.md.
"""

from collections import Counter
from fractions import Fraction
from heapq import heapify, heappop, heappush
from itertools import permutations

from cyclesystems.bits import mask_of
from cyclesystems.checker.subfamilies import Rows
from cyclesystems.clock import tick

Sparse = dict[int, dict[int, Fraction]]


def laplacian(rows: Rows) -> list[list[int]]:
    masks = [mask_of(row) for row in rows]
    return [
        [(a & b).bit_count() * (1 if i == j else -1) for j, b in enumerate(masks)]
        for i, a in enumerate(masks)
    ]


def has_m_matrix(rows: Rows) -> bool:
    """The rows must be a system."""
    holders: dict[int, list[int]] = {}
    for i, row in enumerate(rows):
        for e in row:
            holders.setdefault(e, []).append(i)
    if all(len(holding) <= 2 for holding in holders.values()):
        return True
    if _fails_at_one_element(rows, holders):
        return False
    matrix: Sparse = {i: {i: Fraction(len(row))} for i, row in enumerate(rows)}
    shared = Counter(pair for holding in holders.values() for pair in permutations(holding, 2))
    for (i, j), size in shared.items():
        matrix[i][j] = Fraction(-size)
    return _is_positive_definite(matrix)


def _fails_at_one_element(rows: Rows, holders: dict[int, list[int]]) -> bool:
    """Is the quadratic form not positive on the rows through some element, each taken once?

    An element in d rows puts a full d by d block into the matrix, so this is worth asking first.
    """
    for holding in holders.values():
        if (d := len(holding)) > 2 and sum(len(rows[i]) for i in holding) <= d * (d - 1):
            return True
    return False


def _is_positive_definite(matrix: Sparse) -> bool:
    queue = [(len(row), i) for i, row in matrix.items()]
    heapify(queue)
    while queue:
        length, k = heappop(queue)
        if k not in matrix or len(matrix[k]) != length:
            continue
        pivot_row = matrix.pop(k)
        pivot = pivot_row.pop(k)
        for i in pivot_row:
            tick()
            row = matrix[i]
            factor = row.pop(k) / pivot
            for j, entry in pivot_row.items():
                row[j] = row.get(j, 0) - factor * entry
            # The diagonal only ever falls, so a bad pivot shows long before its turn.
            if row[i] <= 0:
                return False
            heappush(queue, (len(row), i))
    return True
