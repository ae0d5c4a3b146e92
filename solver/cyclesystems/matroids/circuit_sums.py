"""Sums over all fundamental circuits at once, without listing the circuits.

In a graph they may have quadratic total length. But give each vertex the sum along the tree path
from the root: the path between two vertices then has the sum of their two, as the shared stretch
cancels. In the dual of a graph, a fundamental circuit is the cut around a subtree. Give each vertex
the sum of its edges outside the tree, and add up the subtree: the edges inside it cancel.
"""

from collections.abc import Mapping
from functools import reduce
from operator import xor
from typing import TypeVar

from cyclesystems.matroids.graphic import Cographic, Graphic
from cyclesystems.matroids.representation import Representation

Vector = TypeVar("Vector", int, frozenset[int])
"""Over GF(2): a bitmask, or the set of places that hold a 1."""


def circuit_sums(
    matroid: Representation, weights: Mapping[int, Vector], zero: Vector
) -> dict[int, Vector]:
    """The keys of `weights` are a basis. For each other element, in increasing order, the sum of
    the weights in its fundamental circuit."""
    outside = matroid.complement(weights)
    if isinstance(matroid, Graphic):
        at = [zero] * matroid.order
        for v, (parent, e) in matroid.hung(weights).items():
            at[v] = at[parent] ^ weights[e]
        return {e: at[matroid.ends[e][0]] ^ at[matroid.ends[e][1]] for e in outside}
    if isinstance(matroid, Cographic):
        graph, sums = matroid.primal, dict.fromkeys(outside, zero)
        at = [zero] * graph.order
        for e, weight in weights.items():
            for v in graph.ends[e]:
                at[v] ^= weight
        for v, (parent, e) in reversed(graph.hung(outside).items()):
            sums[e] = at[v]
            at[parent] ^= at[v]
        return sums
    circuits = matroid.fundamental_circuits(list(weights))
    return {e: reduce(xor, (weights[b] for b in rest), zero) for e, rest in circuits.items()}
