"""Elimination by FLINT, for matrices over GF(p) or the rationals that are too full for Python.

Over the rationals the exact entries can have thousands of digits, so we look modulo a large prime
first. A determinant that is not 0 there is not 0. Whatever vanishes there is worked out exactly.
"""

from collections.abc import Sequence
from math import gcd
from typing import Any

from cyclesystems import limits
from cyclesystems.clock import tick

Vector = dict[int, int]
"""Row number to nonzero integer."""

PRIME = 2**61 - 1
FEWEST_COLUMNS = 100
FEWEST_IN_A_COLUMN = 4
"""On average. Sparser matrices, such as those of graphs, stay sparse while they are eliminated."""
FIRST_BATCH = 8
BATCH = 64
"""Columns with long entries are solved for in batches, since FLINT cannot be interrupted."""


def suits(columns: Sequence[Vector], field: int) -> bool:
    return (
        len(columns) >= FEWEST_COLUMNS
        and field <= PRIME
        and sum(map(len, columns)) >= FEWEST_IN_A_COLUMN * len(columns)
        and len(_rows(columns)) * len(columns) <= limits.TABLE_ENTRIES
    )


def _rows(columns: Sequence[Vector]) -> set[int]:
    return set().union(*columns)


class _Echelon:
    """The reduced row echelon form. `pivots` are the positions of the first basis."""

    def __init__(self, columns: Sequence[Vector], field: int) -> None:
        from flint import fmpz_mat, nmod_mat

        place = {row: i for i, row in enumerate(_rows(columns))}
        lists = [[0] * len(place) for _ in columns]
        for entries, column in zip(lists, columns, strict=True):
            tick()
            for row, entry in column.items():
                entries[place[row]] = entry
        matrix: Any = fmpz_mat(lists).transpose()
        form: Any = (nmod_mat(matrix, field) if field else matrix).rref()
        self.matrix, rank = form[0], form[-1]
        self.field, self.height = field, len(place)
        self.pivots: list[int] = []
        for j in range(len(columns)):
            if len(self.pivots) < rank and int(self.matrix[len(self.pivots), j]):
                self.pivots.append(j)

    def column(self, j: int) -> Vector:
        """A multiple of that column in terms of the pivots, keyed by position among them."""
        tick()
        matrix = self.matrix
        vector = {i: entry for i in range(len(self.pivots)) if (entry := int(matrix[i, j]))}
        common = 1 if self.field else gcd(*vector.values())
        return {i: entry // common for i, entry in vector.items()} if common > 1 else vector


def first_basis(columns: Sequence[Vector], field: int) -> list[int] | None:
    """Its positions. None if the prime has misled, which takes a matrix made for the purpose."""
    echelon = _Echelon(columns, field or PRIME)
    pivots = echelon.pivots
    if field:
        return pivots
    end = pivots[-1] if pivots and len(pivots) == echelon.height else len(columns)
    skipped = sorted(set(range(end)).difference(pivots))
    exact = coordinates([columns[j] for j in pivots], [columns[j] for j in skipped], 0)
    if exact is None or any(pivots[max(v)] > j for j, v in zip(skipped, exact, strict=True) if v):
        return None
    return pivots


def coordinates(
    independent: Sequence[Vector], others: Sequence[Vector], field: int
) -> list[Vector] | None:
    """A multiple of each of `others` in terms of `independent`. None unless that is a basis."""
    found: list[Vector] = []
    rank, batch = len(independent), len(others) if field else FIRST_BATCH
    while len(found) < len(others):
        columns = [*independent, *others[len(found) : len(found) + batch]]
        echelon = _Echelon(columns, field)
        if echelon.pivots != list(range(rank)):
            return None
        found += map(echelon.column, range(rank, len(columns)))
        is_small = all(abs(entry) < PRIME for entry in found[-1].values())
        batch = len(others) if is_small else BATCH
    return found
