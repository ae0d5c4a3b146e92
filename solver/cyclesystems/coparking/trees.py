"""Deletion/contraction trees of any family of corank-many cycles, and their purity."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random

from cyclesystems.bits import exactly_once, mask_of, members
from cyclesystems.clock import report, tick
from cyclesystems.coparking.bijection import moved
from cyclesystems.coparking.functions import Vector, lower_covers
from cyclesystems.matroids.representation import Representation

STEPS_PER_START = 150


@dataclass
class Node:
    """The minor that is reached by contracting one set and deleting another."""

    contracted: tuple[int, ...]
    deleted: tuple[int, ...]
    vector: Vector
    element: int | None = None
    row: int | None = None
    """The branching element and its row. A leaf has neither."""
    deletion: Node | None = None
    contraction: Node | None = None
    basis: list[int] | None = None
    """Set at a leaf, unless the family got stuck before only loops and bridges were left."""


def grow(
    matroid: Representation, rows: Sequence[Sequence[int]], order: Sequence[int]
) -> Iterator[Node]:
    """Every node, parents first and deletions before contractions, linked to its children."""
    place = {e: k for k, e in enumerate(order)}
    masks = [mask_of(place[e] for e in row) for row in rows]
    stack = [(Node((), (), (0,) * len(rows)), list(range(len(rows))))]
    while stack:
        tick()
        node, alive = stack.pop()
        contracted, gone = list(node.contracted), node.contracted + node.deleted
        rest = matroid.complement(gone)
        basis = matroid.greedy(contracted + rest)
        # The first and the last basis of the minor agree just when it has only one.
        if set(basis) == set(matroid.greedy(contracted + rest[::-1])):
            node.basis = sorted(basis)
            alive = []
        while alive:
            if not (exposed := exactly_once(masks, alive) & ~mask_of(place[e] for e in gone)):
                break
            e = order[exposed.bit_length() - 1]
            i = next(i for i in alive if masks[i] >> place[e] & 1)
            without = [j for j in alive if j != i]
            if matroid.is_independent([*contracted, e]):
                raised = (*node.vector[:i], node.vector[i] + 1, *node.vector[i + 1 :])
                node.element, node.row = e, i
                node.deletion = Node(node.contracted, (*node.deleted, e), node.vector)
                node.contraction = Node((*node.contracted, e), node.deleted, raised)
                stack += [(node.contraction, alive), (node.deletion, without)]
                break
            alive = without
        yield node


def defects(leaves: Sequence[Node]) -> int:
    """0 exactly when the tree is complete and its leaves' vectors form a pure multicomplex."""
    vectors = {leaf.vector for leaf in leaves}
    covered = {below for vector in vectors for below in lower_covers(vector)}
    top = max(map(sum, vectors))
    stuck = sum(leaf.basis is None for leaf in leaves)
    return 3 * stuck + len(covered - vectors) + sum(sum(v) < top for v in vectors - covered)


def find_pure_family(
    matroid: Representation, circuits: Sequence[int], seed: int
) -> tuple[list[list[int]], list[int]]:
    """Circuits and an order whose tree is pure, by local search. It may never end."""
    random = Random(seed)

    def score(rows: list[list[int]], order: list[int]) -> int:
        leaves = [node for node in grow(matroid, rows, order) if node.element is None]
        # A tree that is stuck early has few leaves, and so few defects to show.
        return defects(leaves) + bases - len(leaves)

    bases = sum(1 for _ in matroid.bases())
    least = bases * 4
    while True:
        order = random.sample(range(matroid.size), matroid.size)
        start = matroid.fundamental_circuits(matroid.greedy(order))
        rows = [[e, *rest] for e, rest in start.items()]
        best, idle = score(rows, order), 0
        while best and idle < STEPS_PER_START:
            least = min(least, best)
            report(f"looking for a pure tree: at best {least:,} defects")
            new_rows, new_order = list(rows), order
            if random.random() < 0.3:
                # The list has the shortest circuits first, and they work most often.
                pick = circuits[int(len(circuits) * random.random() ** 2)]
                new_rows[random.randrange(len(rows))] = members(pick)
            else:
                new_order = moved(order, random)
            idle += 1
            if (trial := score(new_rows, new_order)) <= best:
                idle *= trial == best
                rows, order, best = new_rows, new_order, trial
        if not best:
            return rows, order
