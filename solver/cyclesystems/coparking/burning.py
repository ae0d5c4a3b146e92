"""The burning test: is a vector a coparking function?"""

from collections.abc import Sequence
from dataclasses import dataclass
from heapq import heappop, heappush


@dataclass(frozen=True)
class Burning:
    """The answer of `CycleSystem.burn`. It is true exactly when `is_coparking` is."""

    is_coparking: bool
    order: tuple[int, ...]
    """The positions, from 0, of the rows as they burnt."""
    blocking: tuple[int, ...]
    """The rows that never burn: the largest subfamily on which the vector fails."""

    def __bool__(self) -> bool:
        return self.is_coparking


def burn(rows: Sequence[Sequence[int]], vector: Sequence[int]) -> Burning:
    """Row i burns once more than vector[i] of its elements lie in no other unburnt row."""
    holding: dict[int, set[int]] = {}
    for i, row in enumerate(rows):
        for e in row:
            holding.setdefault(e, set()).add(i)
    heat = [0] * len(rows)
    ready: list[int] = []

    def expose(holders: set[int]) -> None:
        if len(holders) == 1:
            (i,) = holders
            heat[i] += 1
            if heat[i] == vector[i] + 1:
                heappush(ready, i)

    for holders in holding.values():
        expose(holders)
    order = []
    while ready:
        order.append(i := heappop(ready))
        for e in rows[i]:
            holding[e].remove(i)
            expose(holding[e])
    blocking = tuple(sorted(set(range(len(rows))).difference(order)))
    return Burning(not blocking, tuple(order), blocking)
