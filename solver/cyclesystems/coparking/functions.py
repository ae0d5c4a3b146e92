"""Listing coparking functions by deletion and contraction.

Take a row with u elements that no other unburnt row holds. Either it burns now, and its entry grows
by one of 0..u-1; or those elements are contracted, the entry grows by u, and the row waits. The
second branch holds a function exactly when the elements are independent, so none is a dead end.

The recursion follows the DC-tree of S. Corry, A. Dochtermann, S. McClain, D. Perkinson and L. Yi,
"Cycle systems, coparking functions, and h-vectors of matroids", arXiv:2509.11460 (2025).
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from cyclesystems import limits
from cyclesystems.bits import exactly_once, mask_of, members, transpose
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.matroids.representation import Representation

if TYPE_CHECKING:
    import networkx as nx

Vector = tuple[int, ...]
Span = tuple[int, ...]
"""An echelon basis of the contracted elements' columns."""
LARGEST_POSET = 1_000_000
CACHED_FAMILIES = 2**14


class Branching:
    """What the recursion needs to know of a system, as bitmasks."""

    def __init__(self, matroid: Representation, rows: Sequence[Sequence[int]]) -> None:
        limits.require_dense(len(rows), matroid.size)
        # A matroid with a system is binary.
        self.columns = matroid.shadow.columns
        self.masks = [mask_of(row) for row in rows]
        self.holding = transpose(self.masks, matroid.size)
        self.exposed = lru_cache(CACHED_FAMILIES)(self._exposed)
        self.top = matroid.rank - self.holding.count(0)
        """The largest degree: the rank less the number of coloops."""

    def _exposed(self, alive: int) -> int:
        tick()
        return exactly_once(self.masks, members(alive))


def contracted(columns: Sequence[int], span: Span, elements: int) -> Span | None:
    """The echelon basis `span` with these elements' columns added; None if they are dependent."""
    while elements:
        e = elements.bit_length() - 1
        elements ^= 1 << e
        column = columns[e]
        for vector in span:
            if (lower := column ^ vector) < column:
                column = lower
        if not column:
            return None
        span = (*span, column)
    return span


def coparking_functions(
    matroid: Representation, rows: Sequence[Sequence[int]], maximal: bool
) -> Iterator[Vector]:
    """Each once, in memory that does not grow with their number."""
    branching = Branching(matroid, rows)
    masks, holding, exposed = branching.masks, branching.holding, branching.exposed
    stack: list[tuple[int, int, Span, Vector, int]] = [
        ((1 << len(rows)) - 1, -1, (), (0,) * len(rows), branching.top)
    ]
    while stack:
        tick()
        # `room` is the most that the degree can still grow.
        alive, remaining, span, vector, room = stack.pop()
        while room:
            free = exposed(alive) & remaining
            bit = holding[free.bit_length() - 1] & alive
            i = bit.bit_length() - 1
            free &= masks[i]
            u = free.bit_count()
            if u <= room and (larger := contracted(branching.columns, span, free)):
                raised = (*vector[:i], vector[i] + u, *vector[i + 1 :])
                stack.append((alive, remaining ^ free, larger, raised, room - u))
            alive ^= bit
            if u > 1:
                room -= u - 1
                for _ in range(u - 1):
                    if not maximal:
                        stack.append((alive, remaining, span, vector, room))
                    vector = (*vector[:i], vector[i] + 1, *vector[i + 1 :])
        yield vector


def lower_covers(vector: Vector) -> Iterator[Vector]:
    for i, entry in enumerate(vector):
        if entry:
            yield (*vector[:i], entry - 1, *vector[i + 1 :])


def poset(vectors: Iterator[Vector]) -> "nx.DiGraph[Vector]":
    """The Hasse diagram of an order ideal, with each arc pointing up."""
    import networkx as nx

    diagram: nx.DiGraph[Vector] = nx.DiGraph()
    for vector in vectors:
        diagram.add_node(vector, degree=sum(vector))
        diagram.add_edges_from((below, vector) for below in lower_covers(vector))
        if len(diagram) > LARGEST_POSET:
            raise InputError(
                f"the poset has over {LARGEST_POSET:,} elements; stream coparking_functions()"
            )
    return diagram
