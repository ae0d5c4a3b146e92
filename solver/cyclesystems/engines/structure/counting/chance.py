"""Exact random choices, and counts that remember what they count.

Arithmetic on `Trail`s gives the same numbers as on integers, and also keeps the expression. To draw
one of the things counted, walk down it: into both factors of a product, and into one term of a sum,
in proportion to its value.
"""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import accumulate
from random import Random

from cyclesystems.clock import tick


def pick(weights: Sequence[int], random: Random) -> int:
    """An index, in proportion to its weight. `Random.choices` would round the weights."""
    sums = list(accumulate(weights))
    return bisect(sums, random.randrange(sums[-1]))


class Trail:
    __slots__ = ("is_sum", "note", "operands", "value")

    def __init__(
        self,
        value: int,
        operands: tuple[Weight, ...] = (),
        is_sum: bool = False,
        note: object = None,
    ) -> None:
        self.value, self.operands, self.is_sum, self.note = value, operands, is_sum, note

    def __int__(self) -> int:
        return self.value

    def __bool__(self) -> bool:
        return self.value != 0

    def __add__(self, other: Weight) -> Trail:
        return Trail(self.value + int(other), (self, other), is_sum=True)

    def __mul__(self, other: Weight) -> Trail:
        return self if other == 1 else Trail(self.value * int(other), (self, other))

    def __floordiv__(self, divisor: int) -> Trail:
        """The division must be exact."""
        return Trail(self.value // divisor, (self,))

    __radd__ = __add__
    __rmul__ = __mul__


Weight = int | Trail


def drawn_notes(weight: Weight, random: Random) -> Iterator[object]:
    """The notes on one of the things counted, taken uniformly at random."""
    stack = [weight]
    while stack:
        tick()
        if isinstance(trail := stack.pop(), int):
            continue
        if trail.note is not None:
            yield trail.note
        if trail.is_sum:
            stack.append(trail.operands[pick([int(term) for term in trail.operands], random)])
        else:
            stack += trail.operands
