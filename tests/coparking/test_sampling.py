"""Random coparking functions: each route to a random basis is uniform."""

from collections import Counter
from itertools import islice
from math import sqrt
from random import Random

import networkx as nx
import pytest
from flint import fmpz_mat

import cyclesystems as cs
import samples
from cyclesystems.bench.generators import generate
from cyclesystems.bench.planted_matroids import planted
from cyclesystems.matroids.random_bases import ByDeterminants, random_bases
from cyclesystems.matroids.realization import realize
from cyclesystems.matroids.signing import signed_columns
from small_systems import small_system


def is_uniform(draws, population):
    """Pearson's chi-square test, at four standard deviations of its nearly normal cube root."""
    counts = Counter(draws)
    assert counts.keys() <= set(population)
    expected, freedom = counts.total() / len(population), len(population) - 1
    chi_square = sum((counts[x] - expected) ** 2 / expected for x in population)
    variance = 2 / (9 * freedom)
    return abs((chi_square / freedom) ** (1 / 3) - 1 + variance) < 4 * sqrt(variance)


def neither_graph_nor_dual():
    """The 2-sum of K5 and the dual of K3,3 is regular, and has a system."""
    return next(cs.read("K5")).two_sum(next(cs.read("K3,3*")), (0, 1), (0, 3))


@pytest.mark.parametrize(
    "matroid",
    [
        "K5",
        "paper-fan",
        "K3,3*",
        cs.Matroid.from_edges([(0, 1), (0, 1), (1, 2), (0, 2), (2, 2), (2, 3), (4, 5), (4, 5)]),
        samples.as_matrix(cs.Matroid.from_graph(nx.wheel_graph(5)), 0, 3),
        cs.Matroid.from_circuits(next(cs.read("K3,3*")).circuits()),
    ],
)
def test_graphs_and_duals_are_uniform(matroid):
    system = cs.solve(matroid).system
    functions = list(system.coparking_functions())
    assert is_uniform(system.coparking_functions(sample=40 * len(functions), seed=1), functions)


@pytest.mark.parametrize("each", [2, pytest.param(20, marks=pytest.mark.slow)])
def test_a_matroid_that_is_neither_is_uniform(each):
    system = cs.solve(neither_graph_nor_dual()).system
    shadow = system.matroid.on_indices.shadow
    assert (realize(shadow), realize(shadow.dual())) == (None, None)
    functions = list(system.coparking_functions())
    assert is_uniform(system.coparking_functions(sample=each * len(functions), seed=2), functions)


def test_the_test_sees_the_bias_of_a_greedy_basis():
    graph, random = next(cs.read("K5")), Random(0)
    bases = [
        frozenset(graph.on_indices.greedy(random.sample(range(10), 10))) for _ in range(60_000)
    ]
    assert not is_uniform(bases, set(bases))


class Steered:
    """Stands in for `Random`: leads the sampler to one basis, and notes how many were left."""

    def __init__(self, basis):
        self.basis, self.totals = basis, []

    def randrange(self, total):
        self.totals.append(total)
        return 0 if len(self.totals) - 1 in self.basis else total - 1


@pytest.mark.parametrize("count", [100, pytest.param(2000, marks=pytest.mark.slow)])
def test_determinants_count_the_bases_that_agree_with_each_decision(count):
    matroids = [next(cs.read(name)) for name in ("R10", "R12")]
    matroids += [part for s in range(count) for part in small_system(s).matroid.components()]
    for matroid in matroids:
        if not matroid.rank():
            continue
        rep, sampler = matroid.on_indices, ByDeterminants(matroid.on_indices)
        bases = list(rep.bases())
        for mask in Random(0).choices(bases, k=5):
            steered = Steered({e for e in range(rep.size) if mask >> e & 1})
            assert sampler(steered) == steered.basis
            agreeing = [sum(not (b ^ mask) % 2**e for b in bases) for e in range(rep.size)]
            assert steered.totals == agreeing


@pytest.mark.parametrize("count", [10, pytest.param(200, marks=pytest.mark.slow)])
def test_the_signing_is_unimodular(count):
    for seed in range(count):
        random = Random(seed)
        rep = cs.Matroid.from_matrix(planted(20 + seed % 40, random), 2).on_indices
        columns = signed_columns(rep)
        for _ in range(20):
            basis = rep.greedy(random.sample(range(rep.size), rep.size))
            assert abs(fmpz_mat([columns[e] for e in basis]).det()) == 1


def test_small_systems_of_every_kind():
    for system in map(small_system, range(150)):
        assert all(map(system.is_coparking, system.coparking_functions(sample=5)))


def test_large_inputs():
    for matroid in generate("planted", 300), planted(100, Random(0)):
        is_graph = isinstance(matroid[0], tuple)
        matroid = cs.Matroid.from_edges(matroid) if is_graph else cs.Matroid.from_matrix(matroid, 2)
        system = cs.solve(matroid).system
        first, second = system.coparking_functions(sample=2)
        assert first != second
        assert system.is_coparking(first)
        for basis in islice(random_bases(matroid.on_indices, Random(0)), 2):
            assert len(basis) == matroid.on_indices.rank_of(basis) == matroid.rank()


def test_seeds_and_bad_arguments():
    system = cs.cone_triangles("K7")
    draws = list(system.coparking_functions(sample=6, seed=3))
    assert list(system.coparking_functions(sample=4, seed=3)) == draws[:4]
    assert list(system.coparking_functions(sample=6, seed=4)) != draws
    assert not list(system.coparking_functions(sample=0))
    for bad in -1, 1.5, "2", True:
        with pytest.raises(cs.InputError, match="whole number"):
            system.coparking_functions(sample=bad)
    with pytest.raises(cs.InputError, match="maximal"):
        system.coparking_functions(sample=1, maximal=True)


def test_the_command(run, monkeypatch):
    monkeypatch.delattr("cyclesystems.tutte.h_vector")
    small = run("coparking", "K4", "--sample", 3, "--seed", 5, "--json").record
    expected = cs.solve("K4").system.coparking_functions(sample=3, seed=5)
    assert small["functions"] == list(map(list, expected))
    assert (small["degree_sequence"], small["complete"]) == ([1, 3, 6, 6], True)
    large = run("coparking", "K20", "--sample", 2, "--json").record
    assert (large["degree_sequence"], large["counted_by"]) == (None, None)
    assert len(large["functions"]) == 2
    assert "a uniform sample of 2 coparking functions" in run("coparking", "K4", "--sample", 2).out
    for flag in "--list", "--maximal":
        refused = run("coparking", "K4", "--sample", 1, flag)
        assert (refused.status, "drop --list and --maximal" in refused.err) == (2, True)
    assert run("coparking", "K4", "--sample", -1).status == 2
