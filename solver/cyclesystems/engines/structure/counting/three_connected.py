"""A 3-connected part's local rows are one of its systems, and copies of faces at heavy markers."""

from collections import Counter
from functools import cached_property
from random import Random

from cyclesystems.clock import report
from cyclesystems.engines.structure.counting.branches import (
    Crossing,
    Local,
    Part,
    Tally,
    largest_other,
    tally,
)
from cyclesystems.engines.structure.counting.chance import Weight, drawn_notes
from cyclesystems.engines.structure.counting.faces import Faces
from cyclesystems.engines.structure.counting.tables import BLANK, State
from cyclesystems.engines.structure.counting.variables import EXPOSED
from cyclesystems.engines.structure.counting.weighing import Chosen, Copied, Weighing
from cyclesystems.engines.structure.gluing import system_of
from cyclesystems.engines.structure.uses import Use


class ThreeConnected(Part):
    _traced: dict[State, Weight]
    _traced_copies = -1
    """How many copies `_traced` allows the marker above. Most draws need few."""

    @cached_property
    def _faces(self) -> Faces:
        return Faces(self.node.pieces, self.markers)

    def most_rows(self, limits: dict[int, int]) -> dict[int, int]:
        most: Counter[int] = Counter()
        for face in self._faces.all:
            most.update(largest_other(face.markers, limits))
        return {e: most[e] for e in self.markers}

    def tally(self, most: int) -> Tally:
        weights = self._weigh(most - 1 if self.node.is_willing else 0, is_traced=False)
        most_heavy = max(number for _, number in weights) + 1
        return tally(
            [int(_ways(weights, Crossing(k, is_full=True))) for k in range(1, most + 1)],
            [int(_ways(weights, Crossing(d, is_full=False))) for d in range(2, most_heavy + 1)],
        )

    def total(self) -> int:
        if self.below:
            return int(self._weigh(0, is_traced=False)[BLANK])
        # With nothing to weigh, the tables that found a system have counted them all.
        ways = self.node.fitting(*self.node.demands(False)).ways
        assert ways is not None
        return ways.count

    def draw(self, crossing: Crossing, random: Random) -> Local:
        copies = max(crossing.rows - 1, 0) if crossing.is_full else 0
        if copies > self._traced_copies:
            self._traced, self._traced_copies = self._weigh(copies, is_traced=True), copies
        notes = list(drawn_notes(_ways(self._traced, crossing), random))
        chosen = {note.piece: note.choice for note in notes if isinstance(note, Chosen)}
        local = Local(system_of(self.node.pieces, chosen), set())
        for face, source, copies in (note for note in notes if isinstance(note, Copied)):
            local.rows.extend([face.elements] * copies)
            if source != self.node.up:
                local.heavy.add(source)
        return local

    def _weigh(self, most_copies: int, is_traced: bool) -> dict[State, Weight]:
        report("counting the systems of a 3-connected part")
        return Weighing(self._faces, self.below, self.node.up, most_copies, is_traced).by_state


def _ways(weights: dict[State, Weight], crossing: Crossing) -> Weight:
    rows, is_full = crossing
    if rows <= 1:
        return weights.get(EXPOSED, 0) + weights.get((Use.EAR, 0), 0)
    return weights.get((Use.EAR if is_full else Use.COVERED, rows - 1), 0)
