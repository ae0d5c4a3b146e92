"""The results of docs/mathematics/questions.md, against the definitions."""

from itertools import combinations, islice, pairwise
from random import Random

import networkx as nx
import numpy as np
import pytest

import cyclesystems as cs
import samples
from cyclesystems.coparking.activity import is_proved_to_preserve


def has_nonnegative_inverse(system):
    matrix = np.array(system.laplacian()).reshape(len(system), len(system))
    return abs(np.linalg.det(matrix)) > 0.5 and bool((np.linalg.inv(matrix) > -1e-9).all())


def small_matroids(count):
    for seed in range(count):
        yield samples.any_kind(seed)
        if seed % 4 == 0:
            yield samples.of_edges(samples.small_sum(seed))


SWEEPS = [80, pytest.param(2000, marks=pytest.mark.slow)]


@pytest.mark.parametrize("count", SWEEPS)
def test_an_m_matrix_is_found_if_there_is_one(count):
    graphs = [*samples.triconnected_graphs(5, 6), nx.from_graph6_bytes(b"FCxvW")]
    verdicts = set()
    for matroid in [m for m, _ in small_matroids(count)] + graphs:
        systems = list(islice(cs.systems(matroid), 60))
        passing = [has_nonnegative_inverse(system) for system in systems]
        assert [system.has_m_matrix() for system in systems] == passing
        if found := cs.find_m_matrix_system(matroid):
            assert has_nonnegative_inverse(found)
        assert (found is not None) == any(passing) or len(systems) == 60
        verdicts.add((found is not None, bool(systems)))
    assert verdicts == {(True, True), (False, True), (False, False)}


def test_planar_graphs_need_no_listing():
    assert cs.find_m_matrix_system("K2,30").has_m_matrix()
    assert cs.find_m_matrix_system("book40").has_m_matrix()


@pytest.mark.parametrize(("length", "has_one"), [(1, False), (2, False), (3, True)])
def test_subdividing_k5_changes_the_answer(length, has_one):
    edges = [("apex", v) for v in range(4)]
    for u, v in combinations(range(4), 2):
        edges += pairwise([u, *((u, v, i) for i in range(length - 1)), v])
    assert (cs.find_m_matrix_system(cs.Matroid.from_edges(edges)) is not None) == has_one


def preserves_activity(system, brute, order):
    place = {e: i for i, e in enumerate(order)}
    labels = system.matroid.elements
    for basis in brute.bases():
        passive = sum(
            any(place[f] < place[e] and not brute.dependent(basis - {e} | {f}) for f in others)
            for others in [brute.ground - basis]
            for e in basis
        )
        function = system.to_coparking([labels[e] for e in basis], [labels[e] for e in order])
        if sum(function) != passive:
            return False
    return True


@pytest.mark.parametrize("count", SWEEPS)
def test_the_orders_that_are_proved_to_preserve_activity_do(count):
    random, seen = Random(0), set()
    cone = samples.of_edges(nx.complete_graph(5).edges)
    for matroid, brute in [*small_matroids(count), cone]:
        for system in islice(cs.systems(matroid), 4):
            shuffled = random.sample(range(brute.size), brute.size)
            exposed_last = sorted(shuffled, key=lambda e: sum(e in r for r in system.indices) == 1)
            for order in shuffled, exposed_last:
                is_proved = is_proved_to_preserve(matroid.on_indices, system.indices, order)
                seen.add((is_proved, preserves_activity(system, brute, order)))
    assert seen == {(True, True), (False, True), (False, False)}


def test_rows_that_are_not_circuits():
    random, proved = Random(1), 0
    for seed in range(300):
        matroid, brute = samples.multigraph(seed)
        if not (circuits := brute.circuits()):
            continue
        rows = [frozenset().union(*random.choices(circuits, k=2)) for _ in range(brute.corank)]
        if brute.is_system(rows):
            system = cs.CycleSystem(matroid, [[matroid.elements[e] for e in row] for row in rows])
            order = random.sample(range(brute.size), brute.size)
            if is_proved_to_preserve(matroid.on_indices, system.indices, order):
                proved += max(map(len, rows)) > 1
                assert preserves_activity(system, brute, order)
    assert proved > 10


def test_a_large_search_lists_no_bases(run):
    for name in "grid12x12", "K12":
        record = run("activity", name, "--search", "--json").record
        assert (record["preserves_activity"], record["bases"]) == (True, None)
