"""Seeded small inputs, each as the package's matroid beside the brute force's."""

from functools import cache
from random import Random

import networkx as nx

import cyclesystems as cs
from brute import Brute


@cache
def connected_graphs(order):
    return [g for g in nx.graph_atlas_g()[1:] if len(g) == order and nx.is_connected(g)]


def biconnected_graphs(*orders):
    return [g for order in orders for g in connected_graphs(order) if nx.is_biconnected(g)]


def of_edges(edges):
    edges = list(edges)
    return cs.Matroid.from_edges(edges), Brute.of_edges(edges)


def multigraph(seed):
    """Loops, bridges, parallel edges and several components all occur."""
    random = Random(seed)
    order = random.randint(1, 6)
    size = random.randint(0, order + 3)
    return of_edges((random.randrange(order), random.randrange(order)) for _ in range(size))


def vectors(seed, field):
    random = Random(seed)
    height = random.randint(1, 4)
    entries = range(field) if field in (2, 3) else (0, 0, 1, 1, -1, 2)
    width = random.randint(height, height + 4)
    columns = [[random.choice(entries) for _ in range(height)] for _ in range(width)]
    matroid = cs.Matroid.from_matrix(zip(*columns, strict=True), field)
    return matroid, Brute.of_columns(columns, field)


def any_kind(seed):
    """Each representation in turn, and its dual."""
    field = (None, 2, 2, 3, 0, 5, None)[seed % 7]
    matroid, brute = multigraph(seed) if field is None else vectors(seed, field)
    if seed % 5 == 0:
        matroid = cs.Matroid.from_circuits(brute.circuits(), range(brute.size))
    elif seed % 5 == 1:
        matroid = cs.Matroid.from_bases(brute.bases(), range(brute.size))
    return (matroid.dual(), brute.dual()) if seed % 3 == 0 else (matroid, brute)


def as_sets(system):
    return frozenset(map(frozenset, system.indices))
