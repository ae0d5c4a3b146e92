"""Small bad subfamilies: sets of candidates whose unique union is independent.

By the definition of a system, not all of such a set are rows. To find one inside a family, take a
basis of the family's unique union, drop the rows that own the other elements of that union, and
repeat. The basis is chosen afresh each time, so a row that goes makes room for others. To make the
result small, try this again without each of its members in turn.
"""

from collections.abc import Sequence
from random import Random

from cyclesystems.bits import exactly_once, mask_of, members
from cyclesystems.clock import tick
from cyclesystems.matroids.representation import Representation


class BadSubfamilies:
    """Sets of elements and sets of candidates are both bitmasks."""

    def __init__(
        self,
        matroid: Representation,
        candidates: Sequence[int],
        holding: Sequence[int],
        random: Random,
    ) -> None:
        self.matroid, self.candidates = matroid, candidates
        self.holding, self.random = holding, random

    def unique_union(self, family: int) -> int:
        return exactly_once(self.candidates, members(family))

    def inside(self, basis: Sequence[int], family: int) -> int:
        """The largest subfamily whose unique union lies in a basis; it may be empty."""
        outside = ~mask_of(basis)
        while stray := self.unique_union(family) & outside:
            tick()
            for e in members(stray):
                family &= ~self.holding[e]
        return family

    def shrink(self, bad: int) -> int:
        """A bad subfamily of a given one, usually minimal."""
        order = members(bad)
        self.random.shuffle(order)
        for i in order:
            if bad >> i & 1:
                bad = self._some(bad ^ 1 << i) or bad
        return bad

    def _some(self, family: int) -> int:
        """A bad subfamily, or 0 if this attempt finds none."""
        while family:
            tick()
            once = members(self.unique_union(family))
            self.random.shuffle(once)
            stray = set(once).difference(self.matroid.greedy(once))
            if not stray:
                break
            for e in stray:
                family &= ~self.holding[e]
        return family
