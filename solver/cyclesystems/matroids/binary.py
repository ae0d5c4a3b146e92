"""Matroids of vectors over GF(2)."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property

from cyclesystems import limits
from cyclesystems.bits import members
from cyclesystems.clock import tick
from cyclesystems.matroids.representation import Representation


class Binary(Representation):
    """Each element is a column, stored as a bitmask."""

    def __init__(self, columns: Sequence[int]) -> None:
        self.columns = list(columns)
        self.size = len(self.columns)

    def greedy(self, order: Iterable[int]) -> list[int]:
        pivots: dict[int, int] = {}
        kept = []
        for e in order:
            column = self.columns[e]
            while column and (top := column.bit_length()) in pivots:
                column ^= pivots[top]
            if column:
                pivots[top] = column
                kept.append(e)
        return kept

    def coordinates(self, independent: Sequence[int], others: Iterable[int]) -> list[int]:
        """Write each of `others` in terms of `independent`, as a mask of positions in it."""
        shift = len(independent)
        pivots: dict[int, int] = {}

        def reduced(column: int) -> int:
            tick()
            while (top := column.bit_length()) in pivots:
                column ^= pivots[top]
            return column

        for i, b in enumerate(independent):
            column = reduced(self.columns[b] << shift | 1 << i)
            pivots[column.bit_length()] = column
        return [reduced(self.columns[e] << shift) for e in others]

    def fundamental(self, independent: Sequence[int], others: Iterable[int]) -> list[list[int]]:
        return [[independent[i] for i in members(c)] for c in self.coordinates(independent, others)]

    def minor(self, contract: Sequence[int], keep: Sequence[int]) -> Binary:
        gone = self.rank_of(contract)
        basis = self.greedy([*contract, *keep])
        return Binary([column >> gone for column in self.coordinates(basis, keep)])

    def dual(self) -> Binary:
        limits.require_dense(self.corank, self.size)
        columns = [0] * self.size
        for i, (e, circuit) in enumerate(self.fundamental_circuits(self.basis).items()):
            bit = columns[e] = 1 << i
            for b in circuit:
                columns[b] |= bit
        return Binary(columns)

    @cached_property
    def shadow(self) -> Binary:
        return self

    def four_point_line(self) -> None:
        return None
