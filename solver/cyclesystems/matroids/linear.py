"""Matroids of vectors over GF(p), p odd, or over the rationals, in exact arithmetic."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import gcd

from cyclesystems.clock import tick
from cyclesystems.matroids import dense
from cyclesystems.matroids.dense import Vector as Vector
from cyclesystems.matroids.derived import Derivable
from cyclesystems.matroids.representation import FourPointLine
from cyclesystems.matroids.signing import paths_between


class Linear(Derivable):
    """Columns are sparse: row number to nonzero integer. `field` is p, or 0 for the rationals."""

    finds_every_line = False

    def __init__(self, columns: Sequence[Vector], field: int) -> None:
        self.columns = list(columns)
        self.field = field
        self.size = len(self.columns)

    def _reduce(self, vector: Vector, pivots: dict[int, Vector]) -> Vector:
        """Eliminate without fractions. The result is right up to a factor, which is harmless."""
        tick()
        field, vector = self.field, dict(vector)
        while vector and (top := max(vector)) in pivots:
            pivot = pivots[top]
            if field:
                factor = vector[top] * pow(pivot[top], -1, field)
            else:
                common = gcd(vector[top], pivot[top]) * (1 if pivot[top] > 0 else -1)
                factor, scale = vector[top] // common, pivot[top] // common
                if scale > 1:
                    vector = {row: scale * entry for row, entry in vector.items()}
            for row, entry in pivot.items():
                value = vector.get(row, 0) - factor * entry
                if value := value % field if field else value:
                    vector[row] = value
                else:
                    del vector[row]
            if not field and (common := gcd(*vector.values())) > 1:
                vector = {row: entry // common for row, entry in vector.items()}
        return vector

    def greedy(self, order: Iterable[int]) -> list[int]:
        order = list(order)
        columns = [self.columns[e] for e in order]
        if dense.suits(columns, self.field) and (found := dense.first_basis(columns, self.field)):
            return [order[j] for j in found]
        pivots: dict[int, Vector] = {}
        kept = []
        for e in order:
            if vector := self._reduce(self.columns[e], pivots):
                pivots[max(vector)] = vector
                kept.append(e)
        return kept

    def coordinates(self, independent: Sequence[int], others: Iterable[int]) -> list[Vector]:
        """A multiple of each of `others` in terms of `independent`, keyed by position in it."""
        columns, rest = ([self.columns[e] for e in part] for part in (independent, others))
        if not rest:
            return []
        if dense.suits(columns + rest, self.field) and (
            found := dense.coordinates(columns, rest, self.field)
        ):
            return found
        pivots: dict[int, Vector] = {}
        # Negative rows record which combination of the independent columns was taken.
        for i, column in enumerate(columns):
            vector = self._reduce({**column, ~i: 1}, pivots)
            pivots[max(vector)] = vector
        reduced = (self._reduce(column, pivots) for column in rest)
        return [{~row: entry for row, entry in vector.items()} for vector in reduced]

    def fundamental(self, independent: Sequence[int], others: Iterable[int]) -> list[list[int]]:
        others, found = list(others), {}
        columns, rest = ([self.columns[e] for e in part] for part in (independent, others))
        if not self.field and dense.suits(columns + rest, 0):
            # A circuit that takes all of `independent` modulo the prime does so exactly.
            modular = dense.coordinates(columns, rest, dense.PRIME) or []
            found = {e: c for e, c in zip(others, modular, strict=False) if len(c) == len(columns)}
        doubtful = [e for e in others if e not in found]
        found.update(zip(doubtful, self.coordinates(independent, doubtful), strict=True))
        return [[independent[i] for i in sorted(found[e])] for e in others]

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
        if not self.field and dense.suits(self.columns, 0) and (found := self._modular_line()):
            return found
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
                    return self._line_in(cycle)
                placed.add(line)
                queue += sorted(entries[line].keys() - queued)
                queued.update(entries[line])
        return None

    def _modular_line(self) -> FourPointLine | None:
        """For the rationals, a line modulo a prime at which the rank does not drop.

        Any two of its points make a basis with the contracted set, there and so here too.
        """
        prime = dense.PRIME
        residues = [{i: x % prime for i, x in c.items() if x % prime} for c in self.columns]
        line = Linear(residues, prime).line
        return line if line and len(line.contract) + 2 == self.rank else None

    def _nonsingular_hole(
        self, line: int, entries: list[Vector], placed: set[int]
    ) -> list[int] | None:
        """A chordless cycle through `line` and placed lines whose submatrix is nonsingular."""
        tick()
        for path in paths_between(sorted(entries[line].keys() & placed), entries, placed):
            cycle = [line, *path]
            one = other = 1
            for i in range(0, len(cycle), 2):
                one *= -entries[cycle[i]][cycle[i + 1]]
                other *= entries[cycle[i]][cycle[i - 1]]
            if (one - other) % self.field if self.field else one != other:
                return cycle
        return None

    def _line_in(self, hole: list[int]) -> FourPointLine:
        """With the rest of the basis contracted, a nonsingular hole is a whirl.

        Contracting a rim element and deleting the next spoke leaves a smaller whirl, and the
        smallest is U(2,4).
        """
        contract = set(self.basis).symmetric_difference(hole).difference(hole[:4])
        return FourPointLine(sorted(contract), sorted(hole[:4]))
