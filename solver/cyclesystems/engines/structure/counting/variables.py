"""The three kinds of variable in the tables of a 3-connected part.

A heavy marker in d rows has its own row, and d - 1 *copies*. Each copy is a face through it, and
has that marker as its *source*.
"""

from collections import Counter
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from math import comb

from cyclesystems.engines.structure.counting.branches import Tally
from cyclesystems.engines.structure.counting.sequences import binomial_convolution, convolution
from cyclesystems.engines.structure.counting.tables import BLANK, Variable
from cyclesystems.engines.structure.uses import FINAL_IF_NEW, Use, together

ElementState = tuple[int, int]
"""A `Use`, and a number of rows or of copies."""
CopiesState = tuple[int, int]
"""The number of copies, and whether their source has been met."""
OwnerState = tuple[int, int]
"""Whether the triangle is owned, and 0."""

# Each kind of variable has its own name for BLANK.
EXPOSED: ElementState = (Use.EXPOSED, 0)
NO_COPIES: CopiesState = BLANK
UNOWNED: OwnerState = BLANK
OWNED: OwnerState = (1, 0)

CLASH = BLANK, 0
USES = list(Use)

_interleavings = lru_cache(2**16)(comb)


@dataclass(eq=False)
class Element(Variable):
    """Its state is a use and a number.

    With COVERED, that is how many rows it has beyond the first. With EAR, it is how many copies it
    is the source of, so that it is heavy if there are any.
    """

    index: int
    size: int
    """Of the part. An element from here on is new."""
    traces: int | None = 1
    """The factor for each further row, which is then paid at once instead of being remembered.
    None if there is no such factor."""
    most_copies: int = 0
    branch: Tally | None = None
    can_convolve = True

    def covered(self, further_rows: int) -> tuple[ElementState, int]:
        """The state in which it has that many further rows, and the factor for them."""
        if self.traces is None:
            return (Use.COVERED, further_rows), 1
        return (Use.COVERED, 0), self.traces**further_rows

    def merged(self, first: ElementState, second: ElementState) -> tuple[ElementState, int]:
        (one, its_number), (other, other_number) = first, second
        use = together(self.size, self.index, USES[one], USES[other])
        number = its_number + other_number
        if use is None:
            return CLASH
        if use == Use.COVERED or not number:
            return (use, number), 1
        return (
            ((use, number), _interleavings(number, its_number))
            if number <= self.most_copies
            else CLASH
        )

    def convolved(
        self, first: dict[ElementState, int], second: dict[ElementState, int]
    ) -> dict[ElementState, int]:
        found: Counter[ElementState] = Counter()
        for (one, a), (other, b) in product(_by_use(first).items(), _by_use(second).items()):
            use = together(self.size, self.index, one, other)
            if use == Use.COVERED:
                found.update({(use, n): w for n, w in enumerate(convolution(a, b))})
            elif use is not None:
                weights = binomial_convolution(a, b, min(len(a) + len(b) - 1, self.most_copies + 1))
                found.update({(use, n): w for n, w in enumerate(weights)})
        return found

    def final_weight(self, state: ElementState) -> int:
        use, number = state
        if self.branch is not None:
            return self.branch.ways(number + 1, is_full=use == Use.COVERED or not number)
        return int(self.index < self.size or use in FINAL_IF_NEW)

    def weight_if_covered(self, state: ElementState) -> int:
        """1 if this state goes with a piece that covers the element, and 0 if not."""
        return self.merged(state, (Use.COVERED, 0))[1]


def _by_use(weights: dict[ElementState, int]) -> dict[Use, list[int]]:
    """For each use, the weights in the order of their numbers."""
    most = {USES[use]: number for use, number in sorted(weights)}
    return {use: [weights.get((use, n), 0) for n in range(most[use] + 1)] for use in most}


@dataclass(eq=False)
class Copies(Variable):
    """Of one face. Its state is their number, and whether their source has been met."""

    most: int

    def shared(self, state: CopiesState) -> int:
        copies, _ = state
        return copies

    def merged(self, first: CopiesState, second: CopiesState) -> tuple[CopiesState, int]:
        (copies, has_source), (_, other_has_source) = first, second
        sources = has_source + other_has_source
        return (copies, sources), int(sources <= 1)

    def final_weight(self, state: CopiesState) -> int:
        copies, has_source = state
        return int(has_source or not copies)


class Owner(Variable):
    """Of the triangle above a piece. Its state is OWNED or UNOWNED."""

    def merged(self, first: OwnerState, second: OwnerState) -> tuple[OwnerState, int]:
        return CLASH if first == second == OWNED else (max(first, second), 1)


OWNER = Owner()
