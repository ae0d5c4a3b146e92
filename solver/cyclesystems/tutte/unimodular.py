"""Is the matroid of a matrix over GF(p), p odd, or over the rationals equal to its binary shadow?

It is if the matrix, in standard form, can be scaled to an integer matrix A whose maximal minors
are all 0, 1 or -1. The sum of their squares is det(A Aᵀ), and the bases of the shadow are where
they are odd. So that determinant is the number of those bases exactly when A is such a matrix.
"""

from fractions import Fraction

from cyclesystems.clock import tick
from cyclesystems.matroids.linear import Linear, Vector


def signed_columns(matroid: Linear) -> list[Vector] | None:
    """A connected matroid's columns outside its basis, scaled to 0, 1 and -1 if they can be."""
    field = matroid.field
    columns = matroid.coordinates(matroid.basis, matroid.complement(matroid.basis))
    # Rows have the numbers 0, 1, ..., and columns the numbers -1, -2, ...
    entries: dict[int, Vector] = {~j: column for j, column in enumerate(columns)}
    for j, column in enumerate(columns):
        for i, entry in column.items():
            entries.setdefault(i, {})[~j] = entry
    # The entries along a spanning tree are scaled to 1, which leaves no choice for the others.
    scale: dict[int, Fraction | int] = {0: 1}
    queue = [0]
    for line in queue:
        tick()
        for other, entry in entries[line].items():
            if other not in scale:
                scaled = scale[line] * entry
                scale[other] = pow(int(scaled), -1, field) if field else 1 / Fraction(scaled)
                queue.append(other)
    signs: dict[Fraction | int, int] = {1: 1, field - 1: -1}
    signed: list[Vector] = [{} for _ in columns]
    for j, column in enumerate(columns):
        for i, entry in column.items():
            scaled = scale[i] * entry * scale[~j]
            if not (sign := signs.get(scaled % field if field else scaled)):
                return None
            signed[j][i] = sign
    return signed


def sum_of_squared_minors(columns: list[Vector], rank: int) -> int:
    """det(A Aᵀ), where A is the identity matrix followed by these columns."""
    from flint import fmpz_mat

    transposed = fmpz_mat([[column.get(i, 0) for i in range(rank)] for column in columns])
    gram = transposed.transpose() * transposed
    for i in range(rank):
        gram[i, i] += 1
    return int(gram.det())
