"""`count` against the brute force and the listing, where 2-cuts of every kind meet."""

from itertools import combinations
from math import comb
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
import samples
import sums
from cyclesystems.bench.generators import generate
from cyclesystems.engines.structure.counting import sequences, tables
from cyclesystems.engines.structure.counting.faces import Faces
from cyclesystems.engines.structure.pieces import PieceTree

slow = pytest.mark.slow


def count(edges):
    return cs.count(cs.Matroid.from_edges(edges))


@pytest.mark.parametrize("seeds", [range(200), pytest.param(range(200, 4000), marks=slow)])
def test_counts_of_small_matroids_follow_the_definition(seeds):
    for seed in seeds:
        matroid, brute = samples.any_kind(seed)
        assert cs.count(matroid) == len(brute.systems()), seed


@pytest.mark.parametrize("seeds", [range(80, 100), pytest.param(range(100, 1100), marks=slow)])
def test_counts_of_small_sums_follow_the_definition(seeds):
    for seed in seeds:
        matroid, brute = samples.of_edges(samples.small_sum(seed))
        matroid = samples.as_matrix(matroid, seed) if seed % 2 else matroid
        assert cs.count(matroid) == len(brute.systems()), seed


@pytest.mark.parametrize(
    ("seeds", "most"), [(range(150), 150), pytest.param(range(150, 4000), 300, marks=slow)]
)
@pytest.mark.slow
def test_counts_agree_with_the_listing(seeds, most):
    """The listing finds alternatives by looking for thetas, and knows nothing of faces."""
    compared = 0
    for seed in seeds:
        matroid = sums.graph_or_matrix(seed)
        if (number := cs.count(matroid)) <= most:
            assert number == sum(1 for _ in cs.systems(matroid)), seed
            compared += number > 0
    assert compared > len(seeds) / 4


@pytest.mark.parametrize("seeds", [range(25), pytest.param(range(25, 1000), marks=slow)])
def test_a_large_count_does_not_depend_on_the_order_of_the_edges(seeds):
    """The order decides the root, the pieces and their new elements."""
    for seed in seeds:
        edges = sums.decorated(seed, largest=14, most_gadgets=14)
        assert count(edges) == count(Random(seed).sample(edges, len(edges))), seed


@pytest.mark.parametrize("seeds", [range(30), pytest.param(range(30, 600), marks=slow)])
def test_every_row_of_a_three_connected_matroid_is_a_face(seeds):
    for seed in seeds:
        matroid = cs.Matroid.from_edges(generate("planted", 6 + seed % 12, seed))
        faces = Faces(PieceTree(matroid.on_indices), list(range(len(matroid))))
        rows = {row for system in cs.systems(matroid) for row in samples.as_sets(system)}
        assert rows <= {frozenset(face.elements) for face in faces.all}


def test_convolving_tables_changes_nothing(monkeypatch):
    graphs = [sums.decorated(seed, largest=10, most_gadgets=10) for seed in range(20)]
    numbers = []
    for long in 1, 10**9:
        monkeypatch.setattr(tables, "LONG", long)
        numbers.append([count(edges) for edges in graphs])
    assert numbers[0] == numbers[1]


def test_the_worked_cases():
    k4 = list(combinations(range(4), 2))
    assert count([*k4, (0, 1)]) == 16
    assert count(list(combinations(range(5), 2))[1:]) == 9


def test_a_cone_with_every_edge_doubled():
    """At each apex, a base edge is light in 2 * 4 ways and heavy in 4 * 4. A spoke has none."""
    n = 12
    per_apex = (2 * 4 + 4 * 4) ** comb(n - 1, 2)
    assert count(list(combinations(range(n), 2)) * 2) == n * per_apex


def test_a_ladder_has_as_many_systems_as_a_fan():
    """Both come to the same matroid once elements in series are merged."""
    fan = [(-1, v) for v in range(60)] + list(nx.path_graph(60).edges)
    assert count(generate("ladder", 120)) == count(fan) > 10**80


@pytest.mark.parametrize("kind", ["doubled", "two-summed"])
def test_planted_graphs_with_many_markers(kind):
    edges = generate(kind, 150, seed=1)
    assert count(edges) == count(edges[::-1]) > 2**60


def test_tables_that_outgrow_their_limit_give_unknown(monkeypatch):
    monkeypatch.setattr(tables, "MOST_ENTRIES", 50)
    edges = [e for edge in combinations(range(6), 2) for e in sums.with_varying_traces(edge)]
    with pytest.raises(cs.OutOfTime, match="entries in one table"):
        count(edges)


@pytest.mark.parametrize("seed", range(40))
def test_convolutions_follow_their_definitions(seed):
    random = Random(seed)
    n = random.randint(1, 8)

    def sequence():
        factor, base = random.randint(0, 4), random.randint(0, 4)
        if random.random() < 0.5:
            return [factor * base**i for i in range(2 * n)]
        return [random.getrandbits(random.choice([1, 80])) for _ in range(2 * n)]

    a, b = sequence()[:n], sequence()
    assert sequences.convolution(a, b)[:n] == [
        sum(a[i] * b[k - i] for i in range(k + 1)) for k in range(n)
    ]
    assert sequences.binomial_convolution(a, b, n) == [
        sum(comb(k, i) * a[i] * b[k - i] for i in range(k + 1)) for k in range(n)
    ]
    assert sequences.correlation(a, b, n) == [
        sum(a[i] * b[i + k] for i in range(n)) for k in range(n)
    ]
    assert sequences.binomial_correlation(a, b) == [
        sum(comb(i, k) * a[i] * b[i - k] for i in range(k, n)) for k in range(n)
    ]
