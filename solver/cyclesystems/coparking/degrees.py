"""Counting coparking functions by degree, from the rows alone, within a budget of work.

This is the recursion of `functions.py`, with the branches that reach the same state merged. It
knows nothing of the Tutte polynomial, so comparing its answer with the h-vector is a real check.
The number of states grows exponentially with the rows. The budget is in steps and not in seconds,
so that the same input gives up, or does not, on every machine.
"""

from collections import Counter
from collections.abc import Collection, Sequence
from math import comb, inf, prod
from typing import NamedTuple

from cyclesystems.bits import mask_of, members
from cyclesystems.clock import report, tick
from cyclesystems.coparking.functions import Branching, Span, Vector, contracted
from cyclesystems.matroids.representation import Representation

BUDGET = 4_000_000
"""A step looks at one row or one vector. These take about half a second."""
STEPS_PER_STATE = 40
# The columns of a larger matroid alone would take too long to write down.
MOST_ELEMENTS = 40_000


class _Merged(NamedTuple):
    """The branches that have reached one state."""

    number: int
    by_degree: int
    """A polynomial, as its value at a power of two that is larger than every coefficient."""
    span: Span


def degree_sequence(
    matroid: Representation, rows: Sequence[Sequence[int]], budget: float, most: float = inf
) -> Vector | None:
    """How many functions have each degree.

    None if that takes more steps than `budget`, or if there are more functions than `most`.
    """
    if matroid.size > MOST_ELEMENTS or len(rows) ** 2 > 2 * budget:
        return None
    if most < inf and fewest_bases(matroid) > most:
        return None
    branching = Branching(matroid, rows)
    masks, holding = branching.masks, branching.holding
    width = comb(matroid.size, matroid.rank).bit_length()
    digit = (1 << width) - 1
    # A state is the unburnt rows and the unused elements. Every step uses up elements, so states
    # are finished in order of how many they have left.
    levels: dict[int, dict[tuple[int, int], _Merged]] = {}

    def add(alive: int, remaining: int, number: int, by_degree: int, span: Span) -> None:
        if remaining.bit_count() == alive.bit_count():
            # Only loops are left, and they add nothing to the degree.
            alive = remaining = 0
        level = levels.setdefault(remaining.bit_count(), {})
        if before := level.get((alive, remaining)):
            number, by_degree = number + before.number, by_degree + before.by_degree
        level[alive, remaining] = _Merged(number, by_degree, span)

    add((1 << len(rows)) - 1, mask_of(e for row in rows for e in row), 1, 1, ())
    branches = 1
    while left := max(levels):
        report(f"counting coparking functions: {left:,} elements to go")
        for (alive, remaining), (number, by_degree, span) in levels.pop(left).items():
            tick()
            free = branching.exposed(alive) & remaining
            # Finishing rows that have begun to burn lets more branches merge.
            owners = {(holding[e] & alive).bit_length() - 1 for e in members(free)}
            i = min([i for i in owners if masks[i] & ~remaining] or owners)
            free &= masks[i]
            u = free.bit_count()
            # More elements than the rank of what is left are sure to be dependent.
            fits = u <= remaining.bit_count() - alive.bit_count()
            budget -= STEPS_PER_STATE + alive.bit_count() + 3 * len(owners)
            budget -= u * (len(span) + u // 2) if fits else 0
            if budget < 0:
                return None
            remaining ^= free
            if larger := fits and contracted(branching.columns, span, free):
                add(alive, remaining, number, by_degree << width * u, larger)
            entries = ((1 << width * u) - 1) // digit  # 1 + x + ... + x**(u - 1)
            add(alive ^ 1 << i, remaining, number * u, by_degree * entries, span)
            # No branch is a dead end, so there are at least as many functions as branches.
            branches += number * (u - 1 + bool(larger))
            if branches > most:
                return None
    total = sum(merged.by_degree for merged in levels[0].values())
    return tuple(total >> width * k & digit for k in range(branching.top + 1))


def fewest_bases(matroid: Representation) -> int:
    """A quick lower bound on the number of bases, which is that of the functions.

    Add the elements of a basis in turn, and group all elements by the step at which they enter the
    span. Any choice of one element from each group is a basis.
    """
    circuits = matroid.fundamental_circuits(matroid.basis).values()
    entering_with = Counter(max(circuit) for circuit in circuits if circuit)
    return prod(others + 1 for others in entering_with.values())


def generated_degrees(tops: Collection[Vector]) -> Vector:
    """The degree sequence of everything below some vectors of one degree."""
    # Each vector is packed into one integer, with a field of bits for each entry.
    units, fields, shift = [], [], 0
    for entries in zip(*tops, strict=True):
        width = max(entries).bit_length()
        units.append(1 << shift)
        fields.append((1 << width) - 1 << shift)
        shift += width
    level = {sum(unit * k for unit, k in zip(units, top, strict=True) if k) for top in tops}
    sizes = []
    while level:
        sizes.append(len(level))
        below: set[int] = set()
        for unit, field in zip(units, fields, strict=True):
            tick()
            below.update([vector - unit for vector in level if vector & field])
        level = below
    return tuple(reversed(sizes))
