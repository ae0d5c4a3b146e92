"""The routines that keep a graph a graph, against its matrix and against brute force."""

from collections import Counter
from itertools import combinations
from random import Random

import networkx as nx
import pytest

import samples
from cyclesystems.bench.generators import generate
from cyclesystems.matroids.circuit_sums import circuit_sums
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.series import series_keys
from cyclesystems.matroids.vertex_cuts import split_at_cuts


def multigraphs(count):
    """With loops, parallel edges, isolated vertices and several components."""
    for seed in range(count):
        random = Random(seed)
        order = random.randint(1, 9)
        ends = [tuple(random.choices(range(order), k=2)) for _ in range(random.randint(0, 13))]
        yield Graphic(order, ends), random


def clique_sum(size, random):
    """Dense graphs glued along `size` vertices at a time, whose edges may then go."""
    graph = nx.complete_graph(size + 2)
    for _ in range(random.randint(1, 9)):
        new = range(len(graph), len(graph) + random.randint(1, 4))
        near = random.choice([len(graph), size + 2])
        cut = random.sample(range(len(graph) - near, len(graph)), size)
        graph.add_edges_from(combinations([*cut, *new], 2))
    graph.remove_edges_from([edge for edge in graph.edges if random.random() < 0.15])
    return nx.relabel_nodes(graph, dict(enumerate(random.sample(list(graph), len(graph)))))


def is_parted(graph, cut):
    return not nx.is_connected(graph.subgraph(graph.nodes - set(cut)))


def require_right_split(graph, size):
    """The pieces have no cut, and are a tree that is glued along true cuts of the graph."""
    edge_lists, cuts = split_at_cuts(graph.edges, size)
    pieces = [nx.Graph(edges) for edges in edge_lists]
    whole = nx.Graph([*graph.edges, *(pair for cut in cuts for pair in combinations(cut, 2))])
    assert all(len(cut) == size and is_parted(whole, cut) for cut in cuts)
    assert nx.utils.edges_equal(nx.compose_all(pieces).edges, whole.edges)
    for piece in pieces:
        assert nx.utils.edges_equal(piece.edges, whole.subgraph(piece).edges)
        assert len(piece) == piece.size() * 2 / size == size + 1 or (
            nx.node_connectivity(piece) > size
        )
    meetings = [(p, cut) for p in pieces for cut in cuts if all(v in p for v in cut)]
    assert not cuts or nx.is_tree(nx.Graph(meetings))
    assert sum(len(piece) - size for piece in pieces) == len(graph) - size
    return len(pieces)


@pytest.mark.parametrize("size", [2, 3])
def test_splitting_at_cuts(size):
    graphs = samples.biconnected_graphs(4, 5, 6)
    graphs += [clique_sum(size, Random(seed)) for seed in range(150)]
    for kind in "planted", "two-summed", "stacked", "moebius", "cubic", "triangulated-grid":
        graphs += [nx.Graph(generate(kind, 30, seed)) for seed in range(3)]
    counts = Counter(
        require_right_split(g, size) for g in graphs if nx.node_connectivity(g) >= size
    )
    assert counts[1] and sum(times for pieces, times in counts.items() if pieces > 3) > 20


@pytest.mark.parametrize("size", [2, 3])
def test_a_less_connected_graph_shows_some_cut(size):
    for seed in range(300):
        random = Random(seed)
        graph = nx.disjoint_union(clique_sum(size, random), clique_sum(size, random))
        joins = [(random.randrange(3), len(graph) - 1 - i) for i in range(seed % size)]
        assert split_at_cuts([*graph.edges, *joins], size)[1]


def test_sums_over_fundamental_circuits():
    for graph, random in multigraphs(400):
        for matroid in graph, graph.dual(), graph.shadow:
            basis = matroid.greedy(random.sample(range(graph.size), graph.size))
            circuits = matroid.shadow.fundamental_circuits(basis)
            sums = circuit_sums(matroid, {b: frozenset([b]) for b in basis}, frozenset())
            assert list(sums.items()) == [(e, set(rest)) for e, rest in circuits.items()]


def test_series_classes():
    for graph, _ in multigraphs(1000):
        keys, columns = series_keys(graph), graph.shadow.dual().columns
        assert [not key for key in keys] == [not column for column in columns]
        assert list(map(keys.index, keys)) == list(map(columns.index, columns))


def test_the_cycles_of_a_dual_are_the_cuts():
    verdicts = Counter()
    for graph, random in multigraphs(400):
        dual = graph.dual()
        for _ in range(10):
            side = {v for v in range(graph.order) if random.random() < 0.4}
            edges = {e for e, (u, v) in enumerate(graph.ends) if (u in side) != (v in side)}
            edges ^= {e for e in range(graph.size) if random.random() < 0.1}
            verdicts[expected := dual.shadow.sums_to_zero(edges)] += 1
            assert dual.sums_to_zero(edges) == expected
    assert min(verdicts.values()) > 500
