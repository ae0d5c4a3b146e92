"""The three kinds of variable in the tables of a 3-connected part.

A heavy marker in d rows has its own row, and d - 1 *copies*. Each copy is a face through it, and
has that marker as its *source*.
"""

from collections import Counter
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from math import comb

from cyclesystems.search.structure.counting.branches import Tally
from cyclesystems.search.structure.counting.sequences import binomial_convolution, convolution
from cyclesystems.search.structure.counting.tables import BLANK, State, Variable
from cyclesystems.search.structure.uses import FINAL_IF_NEW, Use, together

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

    def covered(self, further_rows: int) -> tuple[State, int]:
        """The state in which it has that many further rows, and the factor for them."""
        if self.traces is None:
            return (Use.COVERED, further_rows), 1
        return (Use.COVERED, 0), self.traces**further_rows

    def merged(self, first: State, second: State) -> tuple[State, int]:
        use = together(self.size, self.index, USES[first[0]], USES[second[0]])
        number = first[1] + second[1]
        if use is None:
            return CLASH
        if use == Use.COVERED or not number:
            return (use, number), 1
        return (
            ((use, number), _interleavings(number, first[1]))
            if number <= self.most_copies
            else CLASH
        )

    def convolved(self, first: dict[State, int], second: dict[State, int]) -> dict[State, int]:
        found: Counter[State] = Counter()
        for (one, a), (other, b) in product(_by_use(first).items(), _by_use(second).items()):
            use = together(self.size, self.index, one, other)
            if use == Use.COVERED:
                found.update({(use, n): w for n, w in enumerate(convolution(a, b))})
            elif use is not None:
                weights = binomial_convolution(a, b, min(len(a) + len(b) - 1, self.most_copies + 1))
                found.update({(use, n): w for n, w in enumerate(weights)})
        return found

    def final_weight(self, state: State) -> int:
        use, number = state
        if self.branch is not None:
            return self.branch.ways(number + 1, is_full=use == Use.COVERED or not number)
        return int(self.index < self.size or use in FINAL_IF_NEW)

    def weight_if_covered(self, state: State) -> int:
        """1 if this state goes with a piece that covers the element, and 0 if not."""
        return self.merged(state, (Use.COVERED, 0))[1]


def _by_use(weights: dict[State, int]) -> dict[Use, list[int]]:
    """For each use, the weights in the order of their numbers."""
    most = {USES[use]: number for use, number in sorted(weights)}
    return {use: [weights.get((use, n), 0) for n in range(most[use] + 1)] for use in most}


@dataclass(eq=False)
class Copies(Variable):
    """Of one face. Its state is their number, and whether their source has been met."""

    most: int

    def shared(self, state: State) -> int:
        return state[0]

    def merged(self, first: State, second: State) -> tuple[State, int]:
        sources = first[1] + second[1]
        return (first[0], sources), int(sources <= 1)

    def final_weight(self, state: State) -> int:
        copies, has_source = state
        return int(has_source or not copies)


class Owner(Variable):
    """Of the triangle above a piece. Its state is OWNED or BLANK."""

    def merged(self, first: State, second: State) -> tuple[State, int]:
        return CLASH if first == second == OWNED else (max(first, second), 1)


OWNED = (1, 0)
OWNER = Owner()
