"""The generators of the ideal, against the definition and against a route by the burning test."""

from collections import Counter
from random import Random

import pytest

import cyclesystems as cs
import samples
from cyclesystems.bench.generators import generate
from cyclesystems.bench.planted_matroids import planted
from cyclesystems.checker.subfamilies import subfamily_inside
from cyclesystems.coparking import ideal
from cyclesystems.coparking.functions import lower_covers
from small_systems import minimal_monomials, small_system


@pytest.fixture(params=[0, 10**9], ids=["giving up at once", "never giving up"])
def patience(request, monkeypatch):
    monkeypatch.setattr(ideal, "PATIENCE", request.param)
    monkeypatch.setattr(ideal, "PATIENCE_IN_A_GRAPH", request.param)


def in_order(vectors):
    return sorted(vectors, key=lambda vector: (sum(vector), vector[::-1]))


@pytest.mark.parametrize("count", [200, pytest.param(3000, marks=pytest.mark.slow)])
@pytest.mark.usefixtures("patience")
def test_small_systems(count):
    kinds = set()
    for system in map(small_system, range(count)):
        generators = system.ideal_generators()
        assert generators == in_order(minimal_monomials(system.indices))
        circuits = list(system.matroid.circuits())
        assert Counter(map(sum, generators)) == Counter(map(len, circuits))
        kinds.add(set(map(frozenset, system)) <= set(map(frozenset, circuits)))
    assert kinds == {True, False}


def by_burning(system):
    """Peel to each circuit, and keep the monomial if all its proper divisors are coparking."""
    rows, found = system.indices, set()
    for circuit in system.matroid.on_indices.circuits():
        elements = {e for e in range(len(system.matroid)) if circuit >> e & 1}
        family = subfamily_inside(elements, rows)
        assert max(Counter(e for i in family for e in rows[i]).values()) <= 2
        vector = tuple(len(elements & set(row)) * (i in family) for i, row in enumerate(rows))
        if all(map(system.is_coparking, lower_covers(vector))):
            found.add(vector)
    return found


def larger_matroid(seed):
    if seed % 4 == 0:
        return cs.Matroid.from_matrix(planted(18, Random(seed)), 2)
    if seed % 4 == 1:
        return cs.Matroid.from_matrix(samples.regular_sum(seed), 2)
    return cs.Matroid.from_edges(generate(("planted", "nudged")[seed % 2], 9, seed))


@pytest.mark.parametrize("count", [5, pytest.param(100, marks=pytest.mark.slow)])
@pytest.mark.usefixtures("patience")
def test_larger_systems(count):
    systems = [cs.solve(larger_matroid(seed)).system for seed in range(count)]
    assert sum(map(bool, systems)) > count / 2
    for system in filter(None, systems):
        assert system.ideal_generators() == in_order(by_burning(system))


def test_rows_that_reach_into_other_components():
    matroid = cs.Matroid.from_circuits(["ab", "bc", "ac", "xy"])
    system = cs.CycleSystem(matroid, ["ab", "bc", "abcxy"])
    assert system.ideal_generators() == in_order(minimal_monomials(system.indices))


def test_known_numbers_of_circuits():
    assert len(cs.solve("K8").system.ideal_generators()) == 56 + 210 + 672 + 1680 + 2880 + 2520
    assert len(cs.solve("K10*").system.ideal_generators()) == 2**9 - 1
    assert len(cs.solve("W30").system.ideal_generators()) == 30 * 29 + 1
    assert cs.solve("C5000").system.ideal_generators() == [(5000,)]


def test_limits(run, monkeypatch):
    with pytest.raises(cs.OutOfTime, match="time limit"):
        cs.solve("K7").system.ideal_generators(timeout=0)
    monkeypatch.setattr(ideal, "MOST_EXPONENTS", 100)
    done = run("ideal", "K7", "--json")
    assert (done.status, done.record["generators"]) == (3, None)
