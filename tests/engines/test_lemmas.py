"""Each pruning rule and encoding alone, against the definitions."""

from contextlib import closing
from itertools import combinations
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
import samples
from brute import subsets
from cyclesystems.bits import mask_of, members
from cyclesystems.clock import tick
from cyclesystems.engines.sat.candidates import cross_free, find_candidates
from cyclesystems.engines.sat.stopping import StoppingSets
from cyclesystems.matroids.connectivity import is_three_connected
from cyclesystems.public.inputs import as_matroid
from cyclesystems_encodings.engines import open_backend


def test_systems_are_the_hitting_sets():
    verdicts = set()
    for seed in range(200):
        _, brute = samples.any_kind(seed)
        dual = brute.dual()
        coindependent = [set(s) for s in subsets(brute.ground, 1) if not dual.dependent(s)]
        for _ in range(5):
            rows = Random(seed).choices(brute.circuits(), k=brute.corank) if brute.corank else []
            hits = all(any(len(row & s) == 1 for row in rows) for s in coindependent)
            assert hits == brute.is_system(rows)
            verdicts.add(hits)
    assert verdicts == {True, False}


def test_non_binary_matroids_have_no_system():
    non_binary = [b for _, b in map(samples.any_kind, range(300)) if not b.is_binary()]
    assert len(non_binary) > 20
    assert not any(brute.systems() for brute in non_binary)


def test_with_a_system_an_exchange_adds_fundamental_circuits():
    """The exchange step of Lemma 2."""
    verdicts = set()
    for _, brute in map(samples.any_kind, range(60)):
        circuits, has_meeting = brute.circuits(), False
        for basis in brute.bases()[:30]:
            for pair in combinations(brute.ground - basis, 2):
                inside = [c for c in circuits if c <= basis.union(pair)]
                if len(inside) > 2:
                    first, second, third = inside[:3]
                    assert first ^ second == third - (first & second)
                    has_meeting |= bool(first & second & third)
        assert not (has_meeting and brute.systems())
        verdicts.add(has_meeting)
    assert verdicts == {True, False}


def test_exactly_the_crossed_circuits_are_dropped():
    graphs = [g for g in samples.biconnected_graphs(4, 5, 6) if g.size() <= 10]
    cases = [samples.of_edges(g.edges) for g in graphs] + [samples.vectors(s, 2) for s in range(80)]
    dropped = 0
    for matroid, brute in cases:
        kept = {frozenset(members(c)) for c in cross_free(matroid.on_indices.shadow).circuits}
        assert kept == {c for c in brute.circuits() if not brute.has_cross(c)}
        assert all(system <= kept for system in brute.systems())
        dropped += len(brute.circuits()) - len(kept)
    assert dropped > 100


def test_generated_candidates_include_every_cross_free_circuit():
    graphs = [g for g in samples.biconnected_graphs(4, 5, 6, 7) if nx.node_connectivity(g) > 2]
    sparse = (nx.gnm_random_graph(10, 18, seed) for seed in range(600))
    graphs += [g for g in sparse if nx.node_connectivity(g) > 2]
    assert len(graphs) > 170
    for graph in graphs:
        matroid = as_matroid(graph).on_indices
        generated, exact = find_candidates(matroid), set(cross_free(matroid).circuits)
        assert exact <= set(generated.circuits) <= set(matroid.circuits())
        assert len(graph) > 7 or exact == set(generated.circuits)


def test_three_connectivity():
    for graph in nx.graph_atlas_g()[1:]:
        neighbours = as_matroid(graph).on_indices.neighbours
        assert is_three_connected(neighbours) == (nx.node_connectivity(graph) > 2)


@pytest.mark.parametrize(
    ("name", "circuits", "kept"),
    [("K3,3", 15, 0), ("paper-unique", 56, 7), ("K2,2,3", 223, 12), ("K2,2,2,2", 2766, 32)],
)
def test_numbers_of_candidates(name, circuits, kept):
    matroid = as_matroid(name)
    assert sum(1 for _ in matroid.circuits()) == circuits
    assert len(cross_free(matroid.on_indices).circuits) == kept


@pytest.mark.parametrize("seed", range(25))
def test_stopping_sets_stay_coindependent_and_violated(seed):
    random = Random(seed)
    matroid, brute = samples.of_edges(samples.biconnected_graphs(6)[seed + 15].edges)
    dual, circuits = brute.dual(), brute.circuits()
    sets = StoppingSets(matroid.on_indices, [mask_of(c) for c in circuits], seed)
    chosen = mask_of(random.sample(range(len(circuits)), brute.corank - 1))
    found = list(sets.sample(chosen, 3))
    assert len(found) == 3
    for start in found:
        short = sets.shorten(sets.minimal(start, chosen), chosen, 300)
        assert short
        assert not sets.clause(short) & chosen
        for image in sets.orbit(short, 50):
            elements = set(members(image))
            assert not dual.dependent(elements)
            once = [i for i, c in enumerate(circuits) if len(c & elements) == 1]
            assert members(sets.clause(image)) == once


@pytest.mark.parametrize("seed", range(60))
def test_series_and_parallel_elements_change_no_answer(seed):
    random = Random(seed)
    graph = random.choice([g for g in samples.biconnected_graphs(6) if 9 <= g.size() <= 10])
    edges = list(graph.edges)
    _, before = samples.of_edges(edges)
    u, v = edges.pop(random.randrange(len(edges)))
    matroid, after = samples.of_edges(edges + ([(u, v)] * 2 if seed % 2 else [(u, 9), (9, v)]))
    assert bool(before.systems()) == bool(after.systems())
    expected = before.has_fundamental_system()
    assert after.has_fundamental_system() == expected
    assert (cs.solve(matroid, fundamental=True).status == "exists") == expected


@pytest.mark.parametrize("backend", ["sat", "cpsat"])
@pytest.mark.parametrize("bound", range(-1, 7))
def test_cardinality_admits_exactly_the_small_sets(backend, bound):
    with closing(open_backend(backend, 0, tick)) as solver:
        variables = [solver.new_variable() for _ in range(6)]
        *counted, guard = variables
        solver.at_most(counted, bound, guard)
        models = set()
        while (model := solver.solve()) is not None:
            models.add(tuple(x for x in variables if x in model))
            solver.add_clause([-x if x in model else x for x in variables])
    small = {(*s, guard) for k in range(bound + 1) for s in combinations(counted, k)}
    assert models == small | set(subsets(counted))
