"""Inputs beyond the brute force: determinants, one route against another, and the limits."""

import subprocess
import sys
from itertools import combinations
from math import gcd
from random import Random

import networkx as nx
import pytest
from flint import fmpz_mat

import cyclesystems as cs
import samples
from cyclesystems import limits
from cyclesystems.bench import planted_matroids
from cyclesystems.bench.generators import generate
from cyclesystems.errors import TooLarge
from cyclesystems.tutte import graphs, subspaces


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


def spanning_trees(edges):
    graph = nx.MultiGraph(edges)
    vertices = list(graph)[1:]
    laplacian = [
        [graph.degree[u] if u == v else -graph.number_of_edges(u, v) for v in vertices]
        for u in vertices
    ]
    return int(fmpz_mat(laplacian).det())


def assert_h_vector_of(edges):
    matroid = cs.Matroid.from_edges(edges)
    h = cs.h_vector(matroid)
    assert sum(h) == spanning_trees(edges)
    # The f-vector starts with the edges, and then the pairs of edges that are not parallel.
    pairs = sum(set(e) != set(f) for e, f in combinations(edges, 2))
    assert cs.f_vector(matroid)[:3] == (1, len(edges), pairs)


@pytest.mark.parametrize(
    ("kind", "size", "seed"),
    [
        ("planted", 150, 0),
        ("nudged", 100, 1),
        ("planar", 100, 0),
        ("k33-minor-free", 200, 0),
        ("torus", 4, 0),
        *(slow(kind, 300, seed) for kind in ("planted", "nudged") for seed in range(5)),
        slow("planted", 1000, 0),
        slow("nudged", 1000, 1),
    ],
)
def test_h_vectors_sum_to_the_number_of_spanning_trees(kind, size, seed):
    assert_h_vector_of(generate(kind, size, seed))


def test_dense_pieces_in_a_sparse_graph():
    edges = generate("planted", 40, 0)
    triangles = [c for c in nx.enumerate_all_cliques(nx.Graph(edges)) if len(c) == 3]
    for k, triangle in enumerate(Random(0).sample(triangles, 2), 1):
        edges += combinations([*triangle, *range(100 * k, 100 * k + 15)], 2)
    assert_h_vector_of(edges)


@pytest.mark.parametrize("seed", [0, *map(slow, range(1, 10))])
def test_a_graph_its_dual_and_its_matrix(seed):
    edges = generate("planted", 35, seed)
    matroid = cs.Matroid.from_edges(edges)
    polynomial = cs.tutte_polynomial(matroid)
    assert sum(polynomial.values()) == spanning_trees(edges)
    assert sum(c << i + j for (i, j), c in polynomial.items()) == 2 ** len(edges)
    assert cs.tutte_polynomial(samples.as_matrix(matroid, seed, 3)) == polynomial
    rows = range(len(edges) - matroid.rank(), -1, -1)
    expected = tuple(sum(c for (_, j), c in polynomial.items() if j == k) for k in rows)
    assert cs.h_vector(matroid.dual()) == expected
    graph = matroid.on_indices
    assert subspaces.evaluate(graph.shadow, 500, 3) == graphs.evaluate(graph, 500, 3)


@pytest.mark.parametrize("seed", [0, 1, *map(slow, range(2, 20))])
def test_regular_matroids_over_any_field(seed):
    rows = planted_matroids.planted(100 if seed else 40, Random(seed))
    h = cs.h_vector(cs.Matroid.from_matrix(rows, 2))
    rational = samples.signed(rows, 0, seed)
    assert cs.h_vector(rational) == cs.h_vector(samples.signed(rows, 5, seed)) == h
    # Over the rationals all bases have one determinant, up to sign, once the columns are primitive.
    columns = [
        [column.get(i, 0) for i in range(len(rows))] for column in rational.on_indices.columns
    ]
    matrix = fmpz_mat([[x // gcd(*column) for x in column] for column in columns])
    assert sum(h) == (matrix.transpose() * matrix).det()


def test_tables_that_outgrow_memory(monkeypatch):
    monkeypatch.setattr(limits, "DENSE_BITS", 10**6)
    random = Random(0)
    matrix = [random.choices((0, 1), k=26) for _ in range(13)]
    dense = cs.Matroid.from_graph(nx.gnp_random_graph(13, 0.8, 0))
    for matroid in "grid7x7", dense, cs.Matroid.from_matrix(matrix, 2):
        with pytest.raises(TooLarge):
            cs.tutte_polynomial(matroid)


def test_small_graphs_do_without_flint():
    program = (
        "import sys, cyclesystems as cs\n"
        "for name in 'K8', 'K4,4', 'petersen', 'grid3x3': cs.tutte_polynomial(name)\n"
        "sys.exit('flint' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
