"""The paper's search, from its section 3.1, as a baseline.

Level k holds the k-sets of circuits with the unique union property. A set is in the next level if
all its k-subsets are in this one and its own unique union is dependent.
"""

from collections.abc import Iterator
from functools import lru_cache

from cyclesystems.bits import members
from cyclesystems.clock import tick
from cyclesystems.engines.sat.candidates import all_circuits
from cyclesystems.matroids.representation import Representation


def level_systems(matroid: Representation) -> Iterator[list[list[int]]]:
    """Yield each circuit system once."""
    circuits, corank = all_circuits(matroid), matroid.corank

    @lru_cache(2**20)
    def is_dependent(elements: int) -> bool:
        return not matroid.is_independent(members(elements))

    if corank < 2:
        yield [members(circuit) for circuit in circuits]
        return
    # A level maps each of its sets, less its last circuit, to the mask of the possible last ones.
    # Intersecting such masks tests all the subsets of all the extensions at once.
    level: dict[tuple[int, ...], int] = {(): (1 << len(circuits)) - 1}
    for size in range(2, corank + 1):
        following = {}
        for stem, lasts in level.items():
            some = twice = 0
            for i in stem:
                twice |= some & circuits[i]
                some |= circuits[i]
            for last in members(lasts):
                tick()
                family = (*stem, last)
                options = lasts >> last + 1 << last + 1
                for k in range(len(stem)):
                    options &= level.get(family[:k] + family[k + 1 :], 0)
                covered, again = some | circuits[last], twice | some & circuits[last]
                kept = [
                    i for i in members(options) if is_dependent((covered ^ circuits[i]) & ~again)
                ]
                if size == corank:
                    yield from ([members(circuits[j]) for j in (*family, i)] for i in kept)
                elif kept:
                    following[family] = sum(1 << i for i in kept)
        level = following
