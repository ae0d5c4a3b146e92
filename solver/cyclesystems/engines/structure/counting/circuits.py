"""A circuit has one local row, which all its rows repeat. So at most one marker is heavy."""

from math import prod
from random import Random

from cyclesystems.clock import tick
from cyclesystems.engines.structure.counting.branches import (
    AT_ROOT,
    Crossing,
    Local,
    Part,
    Tally,
    largest_other,
    tally,
)
from cyclesystems.engines.structure.counting.chance import pick


class Circuit(Part):
    def most_rows(self, limits: dict[int, int]) -> dict[int, int]:
        return largest_other(self.markers, limits)

    def tally(self, most: int) -> Tally:
        full = [self._ways(k, heavy=None) for k in range(1, most + 1)]
        heavy = [sum(self._ways(d, e) for e in self.below) for d in self._heavy_rows()]
        return tally(full, heavy)

    def total(self) -> int:
        return sum(self._ways(*case) for case in self._cases(AT_ROOT))

    def draw(self, crossing: Crossing, random: Random) -> Local:
        cases = self._cases(crossing)
        rows, heavy = cases[pick([self._ways(*case) for case in cases], random)]
        row = list(range(self.node.matroid.size))
        return Local([row] * rows, set() if heavy is None else {heavy})

    def _heavy_rows(self) -> range:
        return range(2, max((len(branch.heavy) for branch in self.below.values()), default=0))

    def _cases(self, crossing: Crossing) -> list[tuple[int, int | None]]:
        """The possible numbers of rows, each with the marker below that is heavy, if any."""
        if crossing == AT_ROOT:
            return [(1, None), *((d, e) for d in self._heavy_rows() for e in self.below)]
        if crossing.is_full:
            return [(crossing.rows, None)]
        return [(crossing.rows, e) for e in self.below]

    def _ways(self, rows: int, heavy: int | None) -> int:
        tick()
        return prod(branch.ways(rows, is_full=e != heavy) for e, branch in self.below.items())
