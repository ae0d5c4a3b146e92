"""A 3-connected binary matroid as a tree of pieces that meet in triangles.

The matroid is split along one cut after another, and the missing elements of each cut's triangle
are added. A graph is split at all its 3-cuts, which leaves 4-connected graphs and copies of K4. A
matrix is split wherever two elements span a cut, which is enough by Lemma 17. The terms are those
of docs/mathematics/three-sums.md.
"""

from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple

from cyclesystems.clock import report
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.matrix_cuts import split_at_spanned_cuts
from cyclesystems.matroids.representation import Representation
from cyclesystems.matroids.vertex_cuts import Pair, split_at_cuts


class Completion(NamedTuple):
    whole: Representation
    """The matroid, followed by its new elements."""
    pieces: list[list[int]]
    triangles: list[tuple[int, ...]]
    """The separating ones, each in increasing order."""


def complete(matroid: Representation) -> Completion:
    report("looking for 3-cuts")
    if isinstance(matroid, Graphic):
        return _of_graph(matroid)
    return Completion(*split_at_spanned_cuts(matroid.shadow))


def _of_graph(graph: Graphic) -> Completion:
    pieces, cuts = split_at_cuts(graph.ends, 3)
    number = {(u, v) if u < v else (v, u): e for e, (u, v) in enumerate(graph.ends)}

    def elements(pairs: Iterable[Pair]) -> list[int]:
        return [number.setdefault(pair, len(number)) for pair in pairs]

    triangles = [tuple(sorted(elements(combinations(cut, 2)))) for cut in sorted(cuts)]
    whole = Graphic(graph.order, list(number))
    whole.origin = graph.origin
    return Completion(whole, [elements(piece) for piece in pieces], triangles)
