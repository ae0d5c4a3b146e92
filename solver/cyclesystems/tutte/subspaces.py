"""T(2**a, 2**b) of a connected binary matroid, across its separations of low order.

The boundary of a set of columns is the space that both they and the other columns span. A state is
the subspace of it that the chosen columns span. So a 2-sum has two states, and a 3-sum five.

To find a plan, the matrix is first rewritten with few ones, and so is that of the dual. A row then
plays the part of a vertex, at which the elements with a one in that row meet.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from random import Random

from cyclesystems.bits import mask_of, members, transpose
from cyclesystems.clock import tick
from cyclesystems.matroids.representation import Binary
from cyclesystems.tutte import orders, tables
from cyclesystems.tutte.plans import Part, Planner
from cyclesystems.tutte.tables import Outcome, Outcomes, Table
from cyclesystems.tutte.values import Integers, ring_for

Space = tuple[int, ...]
"""The reduced echelon basis, in increasing order."""
Boundary = tuple[int, Space]
"""The elements of a part as a mask, and the span of the rows of `links` from them to the others."""

RANDOM_BASES = 20
WIDEST_BAG = 60
WIDEST = 30


def _with_vector(space: Space, vector: int) -> Space:
    for other in space:
        if vector ^ other < vector:
            vector ^= other
    if not vector:
        return space
    return tuple(sorted([vector, *[min(other, other ^ vector) for other in space]]))


def _span(vectors: Iterable[int], space: Space = ()) -> Space:
    for vector in vectors:
        space = _with_vector(space, vector)
    return space


@cache
def _subspaces(dimension: int) -> int:
    if dimension < 2:
        return dimension + 1
    return 2 * _subspaces(dimension - 1) + ((1 << dimension - 1) - 1) * _subspaces(dimension - 2)


class Subspaces:
    """Vectors are written in a basis of the matroid, as masks of its elements."""

    def __init__(self, matroid: Binary) -> None:
        circuits = matroid.fundamental_circuits(matroid.basis)
        self.outside = {e: mask_of(rest) for e, rest in circuits.items()}
        rows = [self.outside.get(e, 0) for e in range(matroid.size)]
        self.links = [a | b for a, b in zip(rows, transpose(rows, matroid.size), strict=True)]
        """Joins each element outside the basis to the rest of its circuit, both ways."""
        self._space = cache(self._boundary_of)

    def leaf(self, e: int) -> Part:
        return Part((1 << e, (self.links[e],)), 1, 2, leaf=e)

    def union(self, one: Boundary, other: Boundary) -> tuple[Boundary, float]:
        # The dimension of the boundary is the rank of the links that leave the part.
        elements = one[0] | other[0]
        leaving = _span([row & ~elements for row in one[1] + other[1]])
        return (elements, leaving), _subspaces(min(len(leaving), WIDEST))

    def _boundary_of(self, inside: int) -> Space:
        """The boundary: of each column, the share that lies on the other side."""
        tick()
        shares = {
            column & (~inside if inside >> e & 1 else inside) for e, column in self.outside.items()
        }
        return _span(shares)

    def of_leaf(self, part: Part, ring: Integers) -> Table:
        return {(): 1, (self.outside.get(part.leaf, 1 << part.leaf),): 1}

    def outcomes(self, whole: Part, outer: Part, inner: Part, states: Iterable[Space]) -> Outcomes:
        boundary, one, other = (self._space(part.boundary[0]) for part in (whole, outer, inner))
        hidden = len(_span(other, one)) - len(boundary)
        shift = len(self.links)

        @cache
        def lifted(vector: int) -> int:
            """The vector, below what is left of it modulo the boundary."""
            rest = vector
            for other in boundary:
                rest = min(rest, rest ^ other)
            return rest << shift | vector

        others = [list(map(lifted, state)) for state in states]
        with_vector = lru_cache(2**16)(_with_vector)

        def combined(state: Space) -> list[tuple[Space, Outcome]]:
            start = _span(map(lifted, state)) if hidden else state
            found = []
            for number, other in enumerate(others):
                both = start
                for vector in other:
                    both = with_vector(both, vector)
                union = both[: bisect_left(both, 1 << shift)]
                lost = hidden - (len(both) - len(union))
                found.append((union, (number, lost, len(state) + len(other) - len(both))))
            return found

        return combined


def evaluate(matroid: Binary, a: int, b: int) -> int:
    subspaces = Subspaces(matroid)
    planner = Planner(subspaces, matroid.size, matroid.rank, a, b)
    plan = planner.best(first_plans(matroid, subspaces, planner))
    assert plan
    return tables.evaluate(plan, subspaces, ring_for(matroid.rank, matroid.corank, a, b))


def first_plans(matroid: Binary, subspaces: Subspaces, planner: Planner) -> Iterator[Part]:
    leaves = [subspaces.leaf(e) for e in range(matroid.size)]
    yield planner.in_turn(leaves)
    for side in matroid, matroid.dual():
        rows = [members(held) for held in transpose(_short_circuits(side), matroid.size)]
        if bags := orders.least_fill(orders.neighbours_in(rows), WIDEST_BAG):
            yield planner.by_elimination(leaves, rows, list(bags))


def _short_circuits(matroid: Binary) -> list[int]:
    """A basis of the cycle space, from the shortest fundamental circuits of random bases."""
    random, found = Random(0), set()
    for _ in range(RANDOM_BASES):
        basis = matroid.greedy(random.sample(range(matroid.size), matroid.size))
        found |= {mask_of([e, *rest]) for e, rest in matroid.fundamental_circuits(basis).items()}
    circuits = sorted(found, key=int.bit_count)
    cycles = [circuits[i] for i in Binary(circuits).basis]
    # Adding one cycle to another keeps a basis, and often shortens it further.
    is_settled = False
    while not is_settled:
        is_settled = True
        for i in range(len(cycles)):
            tick()
            for other in cycles:
                if 0 < (cycles[i] ^ other).bit_count() < cycles[i].bit_count():
                    cycles[i] ^= other
                    is_settled = False
    return cycles
