"""Pure multicomplexes, and pure DC-trees, for matroids without a system."""

import json
from collections import Counter
from itertools import combinations, islice, product
from pathlib import Path
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
import samples
from brute import subsets, unique_union
from cyclesystems.checker.divisors import divisor_counts
from cyclesystems.coparking import multicomplex
from cyclesystems.public import stanley

STORED = Path(__file__).parents[1] / "stored"


def degrees_below(maximal):
    divisors = {a for top in maximal for a in product(*(range(k + 1) for k in top))}
    counts = Counter(map(sum, divisors))
    return tuple(counts[k] for k in range(len(counts)))


def assert_witnessed(matroid):
    check = cs.check_stanley(matroid, search=True)
    assert check.confirmed
    assert len({sum(monomial) for monomial in check.maximal}) == 1
    assert degrees_below(check.maximal) == tuple(filter(None, cs.h_vector(matroid)))
    return check.method


@pytest.mark.parametrize("name", ["K3,4", "K2,2,3", "K4,4", "petersen", "R10", "vamos"])
def test_named_matroids(name):
    assert assert_witnessed(name) != "system"


@pytest.mark.slow
def test_small_matroids_with_loops_coloops_and_several_components():
    inputs = [samples.any_kind(seed)[0] for seed in range(150)] + samples.connected_graphs(7)[::5]
    inputs += [cs.Matroid.uniform(2, 4).direct_sum(next(cs.read("K3,3"))), "petersen"]
    inputs += [nx.circulant_graph(8, [1, 4]), *islice(cs.read("minimal-8"), 8)]
    assert {assert_witnessed(matroid) for matroid in inputs} == set(multicomplex.METHODS)


def test_the_checker_counts_divisors():
    for seed in range(200):
        random = Random(seed)
        maximal = [tuple(random.choices(range(4), k=3)) for _ in range(random.randint(1, 5))]
        assert divisor_counts(maximal) == degrees_below(maximal)


def test_a_wrong_witness_is_not_confirmed():
    maximal = cs.check_stanley("K3,3", search=True).maximal
    assert "not the h-vector" in cs.check_stanley("K3,3", witness=maximal[1:]).reason
    assert not cs.check_stanley("K3,3", witness=[*maximal[1:], maximal[1]])
    assert "degree 2" in cs.check_stanley("U2,4", witness=[(2, 0), (1, 1), (0, 1)]).reason
    assert not cs.check_stanley("U2,4", witness=[])
    for bad, words in ([(2, 0), (2,)], "monomial 2 has 1"), ([(3, -1)], "whole"), ([2], "whole"):
        with pytest.raises(cs.InputError, match=words):
            cs.check_stanley("U2,4", witness=bad)


def test_failure_is_unknown(run, monkeypatch):
    with pytest.raises(cs.OutOfTime, match="refutes nothing"):
        monkeypatch.setattr(multicomplex, "STARTS", 2)
        multicomplex.pure_multicomplex((1, 3, 1), 0)
    monkeypatch.setattr(multicomplex, "STARTS", 0)
    done = run("stanley", "K3,3", "--search", "--json")
    assert (done.status, done.record["status"], done.record["confirmed"]) == (3, "unknown", False)


def test_a_wrong_search_is_caught(monkeypatch):
    wrong = multicomplex.Multicomplex([(5, 0, 0, 0)], "cover")
    monkeypatch.setattr("cyclesystems.public.stanley.pure_multicomplex", lambda *_: wrong)
    with pytest.raises(AssertionError, match="wrong multicomplex"):
        cs.check_stanley("K3,3", search=True)


def test_the_command(run, write, tmp_path):
    graphs, path = write("g.g6", "C~\nEFz_\nEFz_\n"), tmp_path / "w.json"
    found = run("stanley", graphs, "--search", "--save", path, "--json")
    assert [record["method"] for record in found.records] == ["system", "cover", "cover"]
    assert len(path.read_text().splitlines()) == 2
    for file in path, write("printed.json", found.out):
        checked = run("stanley", graphs, "--witness", file, "--json")
        assert [record["confirmed"] for record in checked.records] == [True] * 3
    assert cs.check_stanley("K4", witness=path)
    assert run("stanley", "K5", "--witness", path).status == 1
    newer = write("newer.json", json.dumps(found.records[0] | {"version": 2}))
    assert "upgrade" in run("stanley", "K4", "--witness", newer).err
    assert "line 1" in run("stanley", "K4", "--witness", write("bad.json", "[1]")).err
    assert "add --search" in run("stanley", "K3,3").out
    assert "maximal" not in run("stanley", "K4", "--json").record


def assert_rests_on_the_theorem(check):
    assert (check.confirmed, check.method, "theorem" in check.reason) == (True, "theorem", True)
    assert {check.h_vector, check.degree_sequence, check.pure, check.maximal} == {None}


def test_a_witness_is_listed_when_it_is_asked_for(monkeypatch):
    expected = cs.check_stanley("K5", search=True).witness()
    monkeypatch.setattr("cyclesystems.public.stanley.LISTING_BUDGET", 10)
    assert_rests_on_the_theorem(check := cs.check_stanley("K5", search=True))
    assert check.witness() == expected
    with pytest.raises(cs.InputError, match="search=True"):
        cs.check_stanley("K5").witness()
    with pytest.raises(cs.OutOfTime, match="5,000,000"):
        cs.check_stanley("K20", search=True).witness()


@pytest.mark.parametrize("search", [False, True])
def test_large_matroids_rest_on_the_theorem(search, monkeypatch):
    monkeypatch.delattr("cyclesystems.tutte.h_vector")
    two_grids = nx.disjoint_union(nx.grid_2d_graph(4, 4), nx.grid_2d_graph(4, 4))
    for matroid in "K10", "grid6x6", "K12*", "C50000", two_grids, cs.cone_triangles("K40"):
        assert_rests_on_the_theorem(cs.check_stanley(matroid, search=search))


def test_a_long_cycle_still_has_a_witness():
    assert cs.check_stanley("C8000", search=True).maximal == ((7999,),)


def test_many_parallel_elements_still_have_a_witness(monkeypatch):
    monkeypatch.setattr(stanley, "COUNTING_BUDGET", 0)
    assert assert_witnessed(cs.Matroid.from_edges([(0, 1), (1, 2), (0, 2)] * 12)) == "system"
    assert_rests_on_the_theorem(cs.check_stanley("U1,4000", search=True))


def test_the_direct_check_compares_two_routes(monkeypatch):
    monkeypatch.setattr("cyclesystems.tutte.h_vector", lambda _: (1, 3, 6, 7))
    check = cs.check_stanley("K4")
    assert (check.confirmed, check.method, check.degree_sequence) == (False, None, (1, 3, 6, 6))
    monkeypatch.setattr(stanley, "COUNTING_BUDGET", 10)
    assert_rests_on_the_theorem(cs.check_stanley("K4"))


def test_a_sum_with_a_large_system_and_a_component_without_one(monkeypatch):
    matroid = nx.disjoint_union(nx.complete_graph(12), nx.complete_bipartite_graph(3, 3))
    check = cs.check_stanley(matroid, search=True)
    assert_rests_on_the_theorem(check)
    assert "without a cycle system (1 in all)" in check.reason
    assert not cs.check_stanley(matroid)
    wrong = multicomplex.Multicomplex([(5, 0, 0, 0)], "cover")
    monkeypatch.setattr(stanley, "pure_multicomplex", lambda *_: wrong)
    with pytest.raises(AssertionError, match="wrong multicomplex"):
        cs.check_stanley(matroid, search=True)


def test_a_large_matroid_without_a_system_is_not_confirmed_by_the_theorem():
    for matroid in "K6,6", nx.disjoint_union(nx.complete_graph(12), nx.turan_graph(12, 2)):
        with pytest.raises(cs.OutOfTime, match="monomials"):
            cs.check_stanley(matroid, search=True)


def test_no_component_is_solved_or_counted_twice(monkeypatch):
    sizes = {"solve_or_raise": [], "h_vector": []}

    def watch(name):
        function = getattr(stanley, name)
        monkeypatch.setattr(stanley, name, lambda m: sizes[name].append(len(m)) or function(m))

    for name in sizes:
        watch(name)
    assert cs.check_stanley("K3,3", search=True)
    assert sizes == {"solve_or_raise": [9], "h_vector": [9]}
    assert cs.check_stanley(nx.disjoint_union(nx.turan_graph(6, 2), nx.wheel_graph(4)), search=True)
    assert sizes == {"solve_or_raise": [9, 9, 6], "h_vector": [9, 9, 6]}


def test_the_command_on_a_stream_with_large_matroids(run, write, tmp_path, monkeypatch):
    lines = [nx.to_graph6_bytes(nx.complete_graph(n), header=False) for n in (4, 12, 5)]
    graphs, path = write("g.g6", b"".join(lines)), tmp_path / "w.json"
    plain = run("stanley", graphs, "--json")
    assert [record["method"] for record in plain.records] == [None, "theorem", None]
    assert (plain.status, plain.records[1]["h_vector"]) == (0, None)
    assert "h =" not in run("stanley", "K12").out
    # K5 is now too large for a quick check, and is listed only when its witness is asked for.
    monkeypatch.setattr(stanley, "LISTING_BUDGET", 100)
    found = run("stanley", graphs, "--search", "--json")
    assert [record["method"] for record in found.records] == ["system", "theorem", "theorem"]
    assert found.status == 0
    assert cs.check_stanley("K4", witness=write("printed.json", found.out))
    saved = run("stanley", graphs, "--search", "--save", path, "--json")
    assert [record["method"] for record in saved.records] == ["system", "theorem", "system"]
    assert (saved.status, saved.err.count("no witness is saved")) == (3, 1)
    assert len(path.read_text().splitlines()) == 2
    assert cs.check_stanley("K5", witness=path)
    run("stanley", "K12", "--search", "--save", tmp_path / "none.json")
    assert not (tmp_path / "none.json").exists()


def test_witnesses_of_released_versions_still_check():
    assert cs.check_stanley("petersen", witness=STORED / "witness-v1--petersen.json")


def loopless_cases():
    cases = [samples.any_kind(seed) for seed in range(250)]
    cases += [samples.of_edges(nx.complete_bipartite_graph(3, 3).edges)] * 10
    return [(m, b) for m, b in cases if b.corank > 1 and min(map(len, b.circuits())) > 1]


def test_a_tree_is_complete_by_its_subfamilies_and_then_pure():
    """Theorem 19."""
    verdicts = Counter()
    for seed, (matroid, brute) in enumerate(loopless_cases()):
        random = Random(seed)
        for _ in range(25):
            rows = [
                frozenset().union(*random.choices(brute.circuits(), k=random.choice([1, 1, 1, 2])))
                for _ in range(brute.corank)
            ]
            expected = all(
                brute.dependent(once := unique_union(s))
                or brute.rank(once) == brute.rank(frozenset().union(*s))
                for s in subsets(rows, 1)
            )
            order = random.sample(matroid.elements, len(matroid))
            tree = cs.DCTree(matroid, map(matroid._labels, rows), order)
            assert tree.is_complete() == tree.is_pure() == expected
            verdicts[expected, brute.is_system(rows)] += 1
    assert len(verdicts) == 3
    assert min(verdicts.values()) > 50


@pytest.mark.slow
def test_the_complete_search_agrees_with_trying_every_family():
    verdicts = Counter()
    cases = [case for case in loopless_cases() if case[1].corank <= 3 and case[1].size <= 7]
    for matroid, brute in cases:
        cycles = [s for s in subsets(brute.ground, 1) if brute.is_cycle(s)]
        families = (map(matroid._labels, f) for f in combinations(cycles, brute.corank))
        expected = any(cs.DCTree(matroid, family).is_pure() for family in families)
        assert (cs.find_pure_tree(matroid, complete=True) is not None) == expected
        verdicts[expected] += 1
    assert len(verdicts) == 2


def test_k34_has_a_pure_tree_and_r10_and_vamos_have_none(run):
    assert cs.find_pure_tree("K3,4").degree_sequence() == cs.h_vector("K3,4")
    for name in "R10", "vamos":
        done = run("dctree", name, "--search", "--complete", "--json")
        assert (done.status, done.record["status"], done.record["pure"]) == (0, "none", False)
        assert run("dctree", name, "--search").status == 3


def test_loops_get_rows_of_their_own_and_no_claim_of_none():
    loop = cs.Matroid.uniform(0, 1)
    assert cs.find_pure_tree(loop.direct_sum(cs.Matroid.uniform(2, 4))).is_pure()
    with pytest.raises(cs.OutOfTime, match="loops"):
        cs.find_pure_tree(loop.direct_sum(next(cs.read("vamos"))), complete=True)
