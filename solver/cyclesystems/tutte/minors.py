"""T(2**a, 2**b) of any matroid, by deleting and contracting its elements in turn.

The polynomial is the sum of those of the deletion and the contraction of an element; a coloop
instead gives a factor x, and a loop a factor y. All branches take the elements in the same order,
so after each step they are minors on one ground set, and those that are seen to be equal are
merged. A minor is known by the flat that was contracted. This sharing of minors is as in K. Sekine,
H. Imai and S. Tani, "Computing the Tutte polynomial of a graph of moderate size", ISAAC (1995).
"""

from collections import defaultdict

from cyclesystems import limits
from cyclesystems.clock import report, tick
from cyclesystems.matroids.representation import Representation

State = tuple[int, ...]
Branches = tuple[State | None, State | None]
"""The minor without the next element, unless that is a coloop; and contracted, unless a loop."""


def evaluate(matroid: Representation, a: int, b: int) -> int:
    size = matroid.size
    states: dict[State, int] = {(): 1}
    for e in range(size):
        report(f"Tutte polynomial: element {e + 1:,} of {size:,}, {len(states):,} minors")
        limits.give_up_past(len(states) * size * 256, limits.DENSE_BITS, "bits")
        following: dict[State, int] = defaultdict(int)
        for state, value in states.items():
            tick()
            deleted, contracted = _branches(matroid, e, state)
            if deleted is not None:
                following[deleted] += value << b if contracted is None else value
            if contracted is not None:
                following[contracted] += value << a if deleted is None else value
        states = following
    return sum(states.values())


def _branches(matroid: Representation, e: int, basis: State) -> Branches:
    """A state is the first basis of the flat that has been contracted."""
    if not matroid.is_independent([*basis, e]):
        return basis, None
    larger = [*basis, e]
    flat = [f for f in range(e) if f in basis or not matroid.is_independent([*larger, f])]
    contracted = tuple(matroid.greedy([*flat, e]))
    spans = matroid.rank_of([*basis, *range(e + 1, matroid.size)]) == matroid.rank
    return basis if spans else None, contracted
