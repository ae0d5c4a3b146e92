"""The circuit Laplacian of a system, tested by Gaussian elimination in exact fractions."""

from collections.abc import Sequence
from fractions import Fraction

from cyclesystems.bits import mask_of
from cyclesystems.clock import tick

Rows = Sequence[Sequence[int]]


def laplacian(rows: Rows) -> list[list[int]]:
    masks = [mask_of(row) for row in rows]
    return [
        [(a & b).bit_count() * (1 if i == j else -1) for j, b in enumerate(masks)]
        for i, a in enumerate(masks)
    ]


def is_m_matrix(matrix: Sequence[Sequence[int]]) -> bool:
    """A matrix with no positive entry off the diagonal has a nonnegative inverse exactly when its
    leading principal minors, and so the pivots of plain elimination, are all positive."""
    rows = [{j: Fraction(x) for j, x in enumerate(row) if x} for row in matrix]
    for k, pivot in enumerate(rows):
        if pivot.get(k, 0) <= 0:
            return False
        for row in rows[k + 1 :]:
            if k in row:
                tick()
                factor = row.pop(k) / pivot[k]
                for j, x in pivot.items():
                    if j > k:
                        row[j] = row.get(j, 0) - factor * x
    return True
