"""Matroids of vectors over GF(p), p odd, or over the rationals, in exact arithmetic."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction

from cyclesystems.clock import tick
from cyclesystems.matroids.representation import FourPointLine, Representation

Scalar = int | Fraction
Vector = dict[int, Scalar]


class Linear(Representation):
    """Columns are sparse: row number to nonzero entry. `field` is p, or 0 for the rationals."""

    finds_every_line = False

    def __init__(self, columns: Sequence[Vector], field: int) -> None:
        self.columns = list(columns)
        self.field = field
        self.size = len(self.columns)

    def _divide(self, a: Scalar, b: Scalar) -> Scalar:
        if self.field:
            return a * pow(int(b), -1, self.field) % self.field
        # Plain integers are far quicker than fractions, and most pivots are units.
        return a * b if b in (1, -1) else Fraction(a) / b

    def _reduce(self, vector: Vector, pivots: dict[int, Vector]) -> Vector:
        tick()
        vector = dict(vector)
        while vector and (top := max(vector)) in pivots:
            factor = self._divide(vector[top], pivots[top][top])
            for row, entry in pivots[top].items():
                value = vector.get(row, 0) - factor * entry
                if self.field:
                    value %= self.field
                if value:
                    vector[row] = value
                else:
                    del vector[row]
        return vector

    def greedy(self, order: Iterable[int]) -> list[int]:
        pivots: dict[int, Vector] = {}
        kept = []
        for e in order:
            if vector := self._reduce(self.columns[e], pivots):
                pivots[max(vector)] = vector
                kept.append(e)
        return kept

    def coordinates(self, independent: Sequence[int], others: Iterable[int]) -> list[Vector]:
        """Minus each of `others` in terms of `independent`, keyed by position in it."""
        pivots: dict[int, Vector] = {}
        # Negative rows record which combination of the independent columns was taken.
        for i, b in enumerate(independent):
            vector = self._reduce({**self.columns[b], ~i: 1}, pivots)
            pivots[max(vector)] = vector
        reduced = (self._reduce(self.columns[e], pivots) for e in others)
        return [{~row: entry for row, entry in vector.items()} for vector in reduced]

    def fundamental(self, independent: Sequence[int], others: Iterable[int]) -> list[list[int]]:
        return [[independent[i] for i in sorted(c)] for c in self.coordinates(independent, others)]

    def minor(self, contract: Sequence[int], keep: Sequence[int]) -> Linear:
        gone = self.rank_of(contract)
        columns = self.coordinates(self.greedy([*contract, *keep]), keep)
        return Linear([{i: x for i, x in c.items() if i >= gone} for c in columns], self.field)

    def four_point_line(self) -> FourPointLine | None:
        """Camion's test on the matrix in standard form.

        Grow a set of lines, one at a time, keeping it connected. The new line's entries are fixed
        up to scale by chordless cycles, and in a binary matroid each such cycle is singular. If
        all are, the matrix is a scaled copy of the one signing that can be totally unimodular.
        """
        outside = self.complement(self.basis)
        entries: list[Vector] = [{} for _ in range(self.size)]
        for e, column in zip(outside, self.coordinates(self.basis, outside), strict=True):
            for i, x in column.items():
                entries[e][self.basis[i]] = entries[self.basis[i]][e] = x
        placed: set[int] = set()
        for root in range(self.size):
            if root in placed:
                continue
            queue, queued = [root], {root}
            for line in queue:
                if cycle := self._nonsingular_hole(line, entries, placed):
                    # The other basis elements leave the rest of the hole as it is.
                    entering = set(cycle).intersection(outside)
                    return self.line_towards(sorted(entering | set(self.basis).difference(cycle)))
                placed.add(line)
                queue += sorted(entries[line].keys() - queued)
                queued.update(entries[line])
        return None

    def _nonsingular_hole(
        self, line: int, entries: list[Vector], placed: set[int]
    ) -> list[int] | None:
        """A chordless cycle through `line` and placed lines whose submatrix is nonsingular."""
        tick()
        ends = entries[line].keys() & placed
        if not ends:
            return None
        queue = [min(ends)]
        came_from = {queue[0]: line}
        ends.remove(queue[0])
        for u in queue:
            if not ends:
                break
            for v in entries[u]:
                if v in placed and v not in came_from:
                    came_from[v] = u
                    queue.append(v)
                    if v in ends:
                        ends.remove(v)
                        # A shortest path back to the last neighbour of `line` has no chord.
                        cycle = [line, v, u]
                        while cycle[-1] not in entries[line]:
                            cycle.append(came_from[cycle[-1]])
                        ratio: Scalar = 1
                        for i in range(0, len(cycle), 2):
                            around = entries[cycle[i]]
                            ratio = self._divide(
                                -ratio * around[cycle[i + 1]], around[cycle[i - 1]]
                            )
                        if ratio != 1:
                            return cycle
        return None
