"""A search's clauses, replayed into a formula or justified in a certificate.

The search keeps only masks, so the contraction behind a clash is found again when a certificate is
wanted.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from cyclesystems.bits import exactly_once, members
from cyclesystems.checker.steps import ClauseKeys
from cyclesystems.clock import tick
from cyclesystems.engines.sat.clashes import Clashes
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Representation
from cyclesystems_encodings.selection import Selection


@dataclass
class Clauses:
    stopping_sets: dict[int, int] = field(default_factory=dict)
    """For each set of candidates of which some is a row, the elements that show it."""
    forbidden: set[int] = field(default_factory=set)
    """Sets of candidates that are not all rows: bad subfamilies, and clashes."""

    def __len__(self) -> int:
        return len(self.stopping_sets) + len(self.forbidden)

    def add_to(self, model: Selection) -> None:
        for clause in self.stopping_sets:
            tick()
            model.require_some(members(clause))
        for family in sorted(self.forbidden):
            tick()
            model.require_all_rows()
            model.forbid_together(members(family))

    def justified(self, matroid: Representation, candidates: Sequence[int]) -> ClauseKeys:
        """The keys of a `core` step for these clauses."""
        keys: ClauseKeys = {"stopping_sets": list(map(members, self.stopping_sets.values()))}
        clashes = None
        for family in sorted(self.forbidden):
            tick()
            rows = members(family)
            if matroid.is_independent(members(exactly_once(candidates, rows))):
                keys.setdefault("bad_subfamilies", []).append(rows)
            else:
                assert isinstance(matroid, Graphic)
                clashes = clashes or Clashes(matroid, candidates)
                parts = [members(part) for part in clashes.parts(family)]
                keys.setdefault("clashes", []).append({"rows": rows, "parts": parts})
        return keys
