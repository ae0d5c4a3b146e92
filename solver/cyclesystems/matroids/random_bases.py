"""Exactly uniform random bases of a regular matroid, one component at a time.

In a graph we use Wilson's algorithm. Start the tree at one vertex. From a vertex that is not yet in
it, walk at random until the tree is hit, erase the loops of the walk, and add what is left. For the
dual of a graph we take the complement of such a tree.

Any other regular matroid has a totally unimodular matrix A, and the determinant of A Aᵀ counts its
bases. Its adjugate tells how many of them hold a given element. So we decide the elements in turn,
each with just the right chance, and bring the adjugate up to date. All of it is in integers. The
formulas are in docs/mathematics/coparking.md.
"""

from collections.abc import Callable, Iterator
from functools import partial
from random import Random
from typing import Any

from cyclesystems.clock import tick
from cyclesystems.matroids.derived import Dual
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.realization import realize
from cyclesystems.matroids.representation import Representation
from cyclesystems.matroids.signing import signed_columns

Sampler = Callable[[Random], set[int]]


def random_bases(matroid: Representation, random: Random) -> Iterator[set[int]]:
    """Independent draws, without end. The matroid must be regular."""
    sampler = _sampler(matroid)
    while True:
        tick()
        yield sampler(random)


def _sampler(matroid: Representation) -> Sampler:
    if isinstance(matroid, Dual):
        return _complements(_sampler(matroid.primal), matroid.size)
    if not isinstance(matroid, Graphic):
        matroid = matroid.shadow
    parts = [(part, _of_connected(matroid.minor([], part))) for part in matroid.components()]
    return lambda random: {part[e] for part, sampler in parts for e in sampler(random)}


def _of_connected(matroid: Representation) -> Sampler:
    if graph := matroid if isinstance(matroid, Graphic) else realize(matroid.shadow):
        return partial(spanning_tree, graph)
    dual = matroid.shadow.dual()
    if graph := realize(dual):
        return _complements(partial(spanning_tree, graph), matroid.size)
    if dual.rank < matroid.rank:
        return _complements(ByDeterminants(dual), matroid.size)
    return ByDeterminants(matroid)


def _complements(sampler: Sampler, size: int) -> Sampler:
    return lambda random: set(range(size)) - sampler(random)


def spanning_tree(graph: Graphic, random: Random) -> set[int]:
    """Of a connected graph."""
    incident = graph.incident
    # Any root will do, and walks find one of high degree soonest.
    reached = {max(range(graph.order), key=lambda v: len(incident[v]))}
    tree = set()
    for start in range(graph.order):
        # Keeping only the last exit from each vertex erases the loops.
        exits, v = {}, start
        while v not in reached:
            tick()
            exits[v] = random.choice(incident[v])
            v = exits[v][0]
        v = start
        while v not in reached:
            reached.add(v)
            v, e = exits[v]
            tree.add(e)
    return tree


class ByDeterminants:
    """The sampler for any connected regular matroid."""

    def __init__(self, matroid: Representation) -> None:
        from flint import fmpz_mat

        columns = signed_columns(matroid)
        self.vectors = [fmpz_mat([column]) for column in columns]
        gram = fmpz_mat(columns).transpose() * fmpz_mat(columns)
        self.bases = int(gram.det())
        inverse: Any = gram.inv()
        self.adjugate, _ = (inverse * self.bases).numer_denom()

    def __call__(self, random: Random) -> set[int]:
        # `bases` counts those that agree with every decision so far.
        bases, adjugate, basis = self.bases, self.adjugate, set()
        for e, vector in enumerate(self.vectors):
            tick()
            image = vector * adjugate
            holding = int((image * vector.transpose())[0, 0])
            if random.randrange(bases) < holding:
                basis.add(e)
                left, sign = holding, -1
            else:
                left, sign = bases - holding, 1
            # A decision that was certain changes no chances.
            if left < bases:
                adjugate = (adjugate * left + image.transpose() * (image * sign)) / bases
                bases = left
        return basis
