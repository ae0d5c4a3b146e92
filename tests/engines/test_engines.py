"""The clauses of the SAT and CP-SAT engines, against the brute force, and their certificates."""

from collections import Counter
from copy import deepcopy
from functools import cache
from itertools import combinations
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
import samples
from brute import Brute, unique_union
from cyclesystems.bench.generators import generate
from cyclesystems.bench.planted import planted, planted_rows
from cyclesystems.bits import mask_of, members
from cyclesystems.checker.family import Fault
from cyclesystems.checker.forbidden import forbidden_sets
from cyclesystems.checker.formula import build_formula
from cyclesystems.checker.goals import Rejected
from cyclesystems.engines.problem import Settings
from cyclesystems.engines.sat import cegar
from cyclesystems.engines.sat.bad_subfamilies import BadSubfamilies
from cyclesystems.engines.sat.candidates import all_circuits, find_candidates
from cyclesystems.engines.sat.clashes import Clashes
from cyclesystems.engines.sat.clauses import Clauses
from cyclesystems.engines.sat.stopping import StoppingSets
from cyclesystems.matroids.graphic import Graphic

K5 = list(combinations(range(5), 2))


@cache
def solved(most_corank):
    """The small 3-connected graphs that are not planar, each with all its systems."""
    graphs = [
        list(g.edges)
        for g in samples.biconnected_graphs(5, 6, 7)
        if g.size() - len(g) < most_corank and not nx.is_planar(g) and nx.node_connectivity(g) > 2
    ]
    return [(Graphic.on_edges(edges), induced_systems(edges)) for edges in graphs]


def induced_systems(edges):
    """The rows are induced cycles (Lemmas 3 and 6), which lets the brute force go further."""
    brute = Brute.of_edges(edges)
    cycles = [
        frozenset(e for e, edge in enumerate(edges) if set(edge) <= set(cycle))
        for cycle in nx.chordless_cycles(nx.Graph(edges))
    ]
    brute.circuits = lambda: cycles
    return brute.systems()


CORANKS = [7, pytest.param(9, marks=pytest.mark.slow)]


def all_clashes(graph, candidates):
    return list(Clashes(graph, candidates).find((1 << len(candidates)) - 1, 10**9))


def as_sets(candidates, family):
    return {frozenset(members(candidates[i])) for i in members(family)}


def test_the_rows_of_each_system_of_k5_are_triangles_with_a_common_vertex():
    systems = Brute.of_edges(K5).systems()
    assert len(systems) == 5
    for system in systems:
        assert {len(row) for row in system} == {3}
        assert set.intersection(*({v for e in row for v in K5[e]} for row in system))


@pytest.mark.parametrize("corank", CORANKS)
def test_no_system_holds_a_clash(corank):
    seen = 0
    for graph, systems in solved(corank):
        circuits = all_circuits(graph)
        for clash in all_clashes(graph, circuits):
            seen += bool(systems)
            assert not any(as_sets(circuits, clash) <= system for system in systems)
    assert seen > 50


def test_the_checker_accepts_only_clashes_that_no_system_holds():
    """Any three circuits, with any partition, and not just those that the search would offer."""
    random, accepted = Random(0), 0
    for graph, systems in solved(7):
        ends, circuits = [list(edge) for edge in graph.ends], all_circuits(graph)[:16]
        for _ in range(2500 if systems else 0):
            labels = [*range(5), *random.choices(range(6), k=graph.order - 5)]
            random.shuffle(labels)
            parts = [[v for v, label in enumerate(labels) if label == i] for i in range(5)]
            rows = random.sample(range(len(circuits)), 3)
            step = {"graph": ends, "clashes": [{"rows": rows, "parts": parts}]}
            try:
                forbidden_sets(graph.shadow, circuits, step)
            except Rejected:
                continue
            accepted += 1
            assert not any(as_sets(circuits, mask_of(rows)) <= system for system in systems)
    assert accepted > 100


@pytest.mark.parametrize("seed", range(12))
def test_planted_rows_do_not_clash_and_the_checker_accepts_what_does(seed):
    edges = planted(10 + seed, Random(seed))
    graph = Graphic.on_edges(edges)
    rows = [mask_of(map(edges.index, row)) for row in planted_rows(10 + seed, Random(seed))]
    assert not all_clashes(graph, rows)
    candidates = find_candidates(graph).circuits
    clashes = all_clashes(graph, candidates)[::7]
    step = {
        "graph": [list(edge) for edge in graph.ends],
        **Clauses(forbidden=set(clashes)).justified(graph, candidates),
    }
    assert sorted(forbidden_sets(graph.shadow, candidates, step)) == sorted(map(members, clashes))


@pytest.mark.parametrize("seed", range(20))
def test_bad_subfamilies_have_independent_unique_unions(seed):
    random = Random(seed)
    matroid, brute = samples.of_edges(samples.biconnected_graphs(6)[seed + 20].edges)
    circuits = all_circuits(matroid.on_indices)
    sets = StoppingSets(matroid.on_indices, circuits, seed)
    subfamilies = BadSubfamilies(matroid.on_indices, circuits, sets.holding, random)
    chosen = mask_of(random.sample(range(len(circuits)), brute.corank + 1))
    for basis in sets.likely_bases(chosen, 4):
        assert frozenset(basis) in brute.bases()
        bad = subfamilies.shrink(subfamilies.inside(basis, chosen))
        assert bad
        assert not bad & ~chosen
        assert not brute.dependent(unique_union(as_sets(circuits, bad)))


@pytest.mark.parametrize("corank", CORANKS)
@pytest.mark.parametrize("engine", ["sat", "cpsat"])
@pytest.mark.parametrize("fundamental", [False, True])
def test_the_engines_list_exactly_the_systems(corank, engine, fundamental):
    for number, (graph, systems) in enumerate(solved(corank)):
        settings = Settings(engine, fundamental=fundamental, seed=number)
        expected = [
            system
            for system in systems
            if not (fundamental and any(unique_union(system).isdisjoint(row) for row in system))
        ]
        search = cegar.Cegar(graph, find_candidates(graph).circuits, settings)
        found = (frozenset(map(frozenset, rows)) for rows in search.systems())
        assert Counter(found) == Counter(expected)


def test_a_false_fault_from_the_verifier_is_not_taken_for_a_refutation(monkeypatch):
    monkeypatch.setattr(cegar, "find_fault", lambda *_: Fault("independent", [0], []))
    with pytest.raises(AssertionError, match="fault"):
        cs.solve(cs.Matroid.from_edges(K5), engine="sat")


@pytest.mark.parametrize("engine", ["sat", "cpsat"])
def test_a_dense_graph_with_little_symmetry_is_refuted(engine):
    matroid = cs.Matroid.from_edges(nx.from_graph6_bytes(b"IUz^u~}vw").edges)
    assert cs.check(matroid, cs.solve(matroid, engine=engine).certificate()).status == "none"


@pytest.mark.parametrize(
    "orders", [range(9, 17), pytest.param(range(17, 41, 3), marks=pytest.mark.slow)]
)
def test_planted_graphs_are_solved_and_nudged_ones_certified(orders):
    for order in orders:
        matroid = cs.Matroid.from_edges(generate("planted", order, order))
        assert cs.solve(matroid, engine="sat").status == "exists"
        matroid = cs.Matroid.from_edges(generate("nudged", order, order))
        result = cs.solve(matroid, engine="sat")
        assert cs.check(matroid, result.certificate()).status == result.status


@cache
def refutation():
    matroid = cs.Matroid.from_edges(nx.complete_multipartite_graph(2, 2, 2, 2).edges)
    return matroid, cs.solve(matroid, engine="sat").certificate()


def first_clash(**changes):
    return lambda step: step["clashes"][0].update(
        {key: change(step["clashes"][0][key]) for key, change in changes.items()}
    )


@pytest.mark.parametrize(
    ("damage", "complaint"),
    [
        (lambda step: step["bad_subfamilies"].append([]), "is not bad"),
        (lambda step: step["bad_subfamilies"].append([0, 1]), "is not bad"),
        (lambda step: step["bad_subfamilies"].append([0, 0]), "repeated"),
        (lambda step: step.update(bad_subfamilies=3), "not a list"),
        (lambda step: step["clashes"].append([]), "not an object"),
        (lambda step: step.update(clashes=[], bad_subfamilies=[]), "DRAT"),
        (lambda step: step.pop("graph"), "left out"),
        (first_clash(rows=lambda rows: rows[:2]), "all meet one part"),
        (first_clash(rows=lambda rows: []), "all meet one part"),
        (first_clash(parts=lambda parts: parts[:4]), "five disjoint parts"),
        (first_clash(parts=lambda parts: [*parts[:4], []]), "five disjoint parts"),
        (first_clash(parts=lambda parts: [*parts[:4], parts[0]]), "five disjoint parts"),
        (first_clash(parts=lambda parts: [[v] for v in range(5)]), "contract to K5"),
    ],
)
def test_a_damaged_clause_is_rejected(damage, complaint):
    matroid, certificate = refutation()
    assert cs.check(matroid, certificate).status == "none"
    certificate = deepcopy(certificate)
    damage(certificate["steps"][-1])
    verdict = cs.check(matroid, certificate)
    assert not verdict
    assert complaint in verdict.reason


def test_too_few_candidates_for_all_the_rows_is_a_contradiction():
    assert [] in build_formula([7], 3, [], False, [], [[0]]).clauses
