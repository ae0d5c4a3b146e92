"""Every route to the Tutte polynomial, against the definition."""

from collections import Counter
from itertools import combinations
from random import Random

import pytest

import cyclesystems as cs
import samples
from brute import Brute, subsets
from cyclesystems import tutte
from cyclesystems.tutte import graphs, minors, plans, subspaces, tables, values
from cyclesystems.tutte import subsets as vertex_sets
from cyclesystems.tutte.partitions import Partitions

POINTS = (40, 8), (16, 0), (0, 16), (0, 0)
RINGS = values.Integers, values.Polynomials
BATCH = 20
batches = pytest.mark.parametrize(
    "batch", [*range(5), *(pytest.param(k, marks=pytest.mark.slow) for k in range(5, 100))]
)


def seeded(batch):
    return map(Random, range(BATCH * batch, BATCH * (batch + 1)))


def by_definition(brute):
    """T(2**a, 2**b) at each of the points."""
    rank = brute.rank(brute.ground)
    terms = Counter((rank - brute.rank(s), len(s) - brute.rank(s)) for s in subsets(brute.ground))
    return {
        (a, b): sum(k * (2**a - 1) ** i * (2**b - 1) ** j for (i, j), k in terms.items())
        for a, b in POINTS
    }


def random_plan(planner, leaves, random):
    parts = list(leaves)
    while len(parts) > 1:
        random.shuffle(parts)
        parts.append(planner.join(parts.pop(), parts.pop()))
    return parts[0]


def small_block(random):
    """A 2-connected multigraph with at most 10 edges."""
    while True:
        edges = list(random.choice(samples.biconnected_graphs(random.randint(3, 7))).edges)
        edges += random.choices(edges, k=random.choice([0, 0, 1, 3]))
        if len(edges) <= 10:
            return samples.of_edges(random.sample(edges, len(edges)))


def connected_matrix(random, field):
    while True:
        height = random.randint(2, 5)
        entries = (0, 1) if field == 2 else (0, 0, 0, 1, -1, random.choice([1, 1, 2]))
        columns = [random.choices(entries, k=height) for _ in range(random.randint(4, 8))]
        rep = cs.Matroid.from_matrix(zip(*columns, strict=True), field).on_indices
        if len(rep.components()) == 1:
            return rep, Brute.of_columns(columns, field)


@batches
def test_routes_for_graphs(batch):
    for random in seeded(batch):
        matroid, brute = small_block(random)
        graph = matroid.on_indices
        partitions, classes = Partitions(graph), vertex_sets.twin_classes(graph)
        for (a, b), expected in by_definition(brute).items():
            planner = plans.Planner(partitions, graph.size, graph.rank, a, b)
            edges = [partitions.bundle(u, v, 1) for u, v in graph.ends]
            # Any set of edges may be a leaf, though only dense ones are worth it.
            cut = random.randrange(1, graph.size)
            mixed = [partitions.dense(graph.ends[:cut], planner), *edges[cut:]]
            tried = [random_plan(planner, leaves, random) for leaves in (edges, mixed)]
            tried += list(graphs.first_plans(graph, partitions, planner))[:2]
            for ring in (kind(a, b) for kind in RINGS):
                assert {tables.evaluate(plan, partitions, ring) for plan in tried} == {expected}
                assert ring.integer(vertex_sets.table(graph, classes, 0, ring)[b""]) == expected


@batches
def test_routes_for_binary_matroids(batch):
    for random in seeded(batch):
        rep, brute = connected_matrix(random, 2)
        states = subspaces.Subspaces(rep)
        for (a, b), expected in by_definition(brute).items():
            planner = plans.Planner(states, rep.size, rep.rank, a, b)
            tried = [random_plan(planner, map(states.leaf, range(rep.size)), random)]
            tried += subspaces.first_plans(rep, states, planner)
            for ring in (kind(a, b) for kind in RINGS):
                assert {tables.evaluate(plan, states, ring) for plan in tried} == {expected}
            assert minors.evaluate(rep, a, b) == expected


@batches
def test_the_determinant_knows_which_matrices_are_binary(batch):
    answers = set()
    for random in seeded(batch):
        rep, brute = connected_matrix(random, random.choice([0, 3, 5]))
        found = tutte._is_regular(rep)
        assert found == brute.is_binary()
        answers.add(found)
    assert answers == {False, True}


@batches
def test_any_matroid(batch):
    for seed in range(1000 + BATCH * batch, 1000 + BATCH * (batch + 1)):
        matroid, brute = samples.any_kind(seed)
        expected, terms = by_definition(brute), cs.tutte_polynomial(matroid).items()
        assert sum(c << 40 * i + 8 * j for (i, j), c in terms) == expected[40, 8]
        h = cs.h_vector(matroid)
        assert sum(entry << 16 * i for i, entry in enumerate(h[::-1])) == expected[16, 0]


@pytest.mark.parametrize("field", [0, 3])
def test_a_matrix_that_only_looks_regular(field):
    """The Fano matrix, with more columns. It has no short sign of a U(2,4) minor."""
    points = [[k >> i & 1 for i in range(3)] for k in range(1, 8)]
    columns = points + points[:6]
    matroid = cs.Matroid.from_matrix(zip(*columns, strict=True), field)
    assert len(matroid) > tutte.FEW_ELEMENTS
    assert matroid.on_indices.line is None
    assert sum(cs.h_vector(matroid)) == len(Brute.of_columns(columns, field).bases())


def test_listed_bases():
    uniform = cs.Matroid.from_bases(combinations(range(7), 3))
    assert cs.h_vector(uniform) == (1, 4, 10, 20)
    assert cs.h_vector(uniform.dual()) == (1, 3, 6, 10, 15)
    assert cs.h_vector(cs.Matroid.from_bases(["abc"])) == (1, 0, 0, 0)
