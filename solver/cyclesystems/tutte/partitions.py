"""Boundaries and states in a connected graph.

The boundary of a set of edges holds the vertices that also have other edges. A state says which of
those the chosen edges connect. It is a partition, written as bytes: each vertex has the position of
the first vertex in its block. So (0, 1, 0) joins the first vertex to the third.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple

from cyclesystems import limits
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.tutte import subsets
from cyclesystems.tutte.plans import Part, Planner
from cyclesystems.tutte.tables import Outcome, Outcomes, Table
from cyclesystems.tutte.values import Integers

Boundary = dict[int, int]
"""For each vertex, the number of its edges in the part."""

WIDEST = 40
_BYTES = bytes(range(256))
BYTE = [bytes([i]) for i in range(2 * WIDEST)]
CLOSING_UP = [_BYTES[: i + 1] + _BYTES[i:-1] for i in range(2 * WIDEST)]
"""Renumbers the positions after i, once that is gone."""


def _bell_numbers(count: int) -> list[int]:
    numbers, row = [], [1]
    for _ in range(count):
        numbers.append(row[0])
        row = list(accumulate(row, initial=row[-1]))
    return numbers


BELL = _bell_numbers(WIDEST + 1)


class DensePiece(NamedTuple):
    """A leaf whose table comes from the dense route."""

    graph: Graphic
    classes: list[list[int]]
    """The boundary vertices first, one in each class."""


class Partitions:
    def __init__(self, graph: Graphic) -> None:
        self.degrees = [len(arcs) for arcs in graph.incident]

    def bundle(self, u: int, v: int, copies: int) -> Part:
        """The leaf for the parallel edges between two vertices."""
        return Part({u: copies, v: copies}, copies, 2)

    def dense(self, ends: Sequence[tuple[int, int]], planner: Planner) -> Part:
        """The leaf for a set of edges."""
        degrees = Counter(v for edge in ends for v in edge)
        boundary = {v: k for v, k in degrees.items() if k < self.degrees[v]}
        number = {v: i for i, v in enumerate(boundary | degrees)}
        graph = Graphic(len(number), [(number[u], number[v]) for u, v in ends])
        classes = subsets.twin_classes(graph, len(boundary))
        states = BELL[min(len(boundary), WIDEST)]
        steps = subsets.steps(classes) + states * subsets.steps(classes[len(boundary) :])
        time = planner.dense_time(steps, len(ends))
        return Part(boundary, len(ends), states, time, leaf=DensePiece(graph, classes))

    def union(self, one: Boundary, other: Boundary) -> tuple[Boundary, float]:
        boundary = dict(one)
        for v, edges in other.items():
            edges += one.get(v, 0)
            if edges < self.degrees[v]:
                boundary[v] = edges
            else:
                del boundary[v]
        return boundary, BELL[min(len(boundary), WIDEST)]

    def of_leaf(self, part: Part, ring: Integers) -> Table:
        if part.leaf:
            return subsets.table(part.leaf.graph, part.leaf.classes, len(part.boundary), ring)
        return {bytes([0, 1]): 1, bytes([0, 0]): ring.bundle(part.size)}

    def outcomes(self, whole: Part, outer: Part, inner: Part, states: Iterable[bytes]) -> Outcomes:
        limits.give_up_past(len(whole.boundary), WIDEST, "vertices on a boundary")
        position = {v: i for i, v in enumerate(outer.boundary | inner.boundary)}
        newcomers = bytes(range(len(outer.boundary), len(position)))
        places = [position[v] for v in inner.boundary]
        # A partition acts like a forest, with a link from each vertex to the first of its block.
        forests = [
            [(places[first], places[i]) for i, first in enumerate(state) if first != i]
            for state in states
        ]
        leaving = [i for v, i in position.items() if v not in whole.boundary][::-1]
        # The very last block is the one component that costs nothing.
        at_first = 0 if whole.boundary else -1

        def combined(state: bytes) -> list[tuple[bytes, Outcome]]:
            state += newcomers
            found = []
            for number, forest in enumerate(forests):
                union, cycles = state, 0
                for i, j in forest:
                    one, other = union[i], union[j]
                    if one == other:
                        cycles += 1
                    elif one < other:
                        union = union.replace(BYTE[other], BYTE[one])
                    else:
                        union = union.replace(BYTE[one], BYTE[other])
                lost = at_first
                for i in leaving:
                    # A block that loses its first vertex is named after the next, or is closed.
                    if union[i] == i:
                        if (heir := union.find(i, i + 1)) < 0:
                            lost += 1
                        else:
                            union = union.replace(BYTE[i], BYTE[heir])
                    union = (union[:i] + union[i + 1 :]).translate(CLOSING_UP[i])
                found.append((union, (number, lost, cycles)))
            return found

        return combined
