"""Obstructions are what they claim to be, and short certificates prove no more than is true."""

import copy
import dataclasses
import pickle
from pathlib import Path
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
import samples
from brute import Brute
from cyclesystems.bench.generators import generate
from cyclesystems.bench.planted_matroids import MATROIDS
from cyclesystems.bits import members
from cyclesystems.checker.circuits import circuits_of
from cyclesystems.engines.obstruction import shrinking
from cyclesystems.matroids.representation import Binary

SHORT_RULES = {"component", "contract", "core", "parallel"}


def random_graph(seed):
    random = Random(seed)
    graph = nx.gnp_random_graph(random.randint(6, 30), random.uniform(0.15, 0.5), seed)
    edges = [*graph.edges, (0, 0)]
    return cs.Matroid.from_edges(edges + random.sample(edges, min(3, len(edges))))


def inputs(count):
    for seed in range(count):
        yield random_graph(seed)
        yield cs.Matroid.from_edges(samples.gluing(seed))
        yield cs.Matroid.from_edges(generate("nudged", 40, seed))
        kind = ("nudged-matroid", "spoilt-matroid")[seed % 2]
        yield cs.Matroid.from_matrix(MATROIDS[kind](30, Random(seed)), 2)


def check_obstruction(matroid, found):
    small = found.matroid
    assert matroid.is_independent(found.contracted)
    contraction = matroid.contract(found.contracted)
    others = set(contraction.elements).difference(small.elements)
    assert list(contraction.delete(others).components()[0].elements) == [
        e for e in matroid.elements if e in small.elements
    ]
    # Only loops, parallel elements and other components are dropped.
    for e in others:
        is_spanned = contraction.rank([*small.elements, e]) == small.rank()
        assert not is_spanned or any(contraction.rank([e, f]) == 1 for f in small.elements)
    assert cs.solve(small, engine="sat").status == "none"
    assert {cs.solve(small.contract([e])).status for e in small.elements} == {"exists"}
    if found.vertex_sets is not None:
        graph = nx.Graph(e[:2] for e in matroid.elements)
        assert all(nx.is_connected(graph.subgraph(vertices)) for vertices in found.vertex_sets)
        number = {v: i for i, vertices in enumerate(found.vertex_sets) for v in vertices}
        pairs = {frozenset(map(number.get, edge)) for edge in graph.subgraph(number).edges}
        drawn = nx.from_graph6_bytes(found.graph6.encode())
        assert {pair for pair in pairs if len(pair) == 2} == set(map(frozenset, drawn.edges))


@pytest.mark.parametrize("count", [6, pytest.param(150, marks=pytest.mark.slow)])
def test_an_obstruction_is_a_minimal_contraction_with_a_short_certificate(count):
    refuted = 0
    for matroid in inputs(count):
        result = cs.solve(matroid)
        if result.status == "none":
            refuted += 1
            check_obstruction(matroid, result.obstruction)
            verdict = cs.check(matroid, result.certificate())
            assert verdict.status == "none"
            assert SHORT_RULES.issuperset(verdict.rules)
            assert "no structure theorem" in verdict.rests_on
        else:
            assert result.obstruction is None
    assert refuted >= count


@pytest.mark.parametrize(
    "name",
    [
        *("R10", "R12", "minimal-6", "minimal-7", "minimal-8"),
        *(pytest.param(f"minimal-{order}", marks=pytest.mark.slow) for order in (9, 10)),
    ],
)
def test_the_minimal_instances_need_no_structure_theorem(name):
    for matroid in cs.read(name):
        verdict = cs.check(matroid, cs.solve(matroid).certificate())
        assert (verdict.status, SHORT_RULES.issuperset(verdict.rules)) == ("none", True)


@pytest.mark.parametrize("name", ["K3,3", "K3,6", "K2,2,3", "K4,4", "F7", "F7*", "R10", "U2,4"])
def test_names(name):
    assert cs.solve(name).obstruction.name == name


def test_a_name_is_given_only_to_that_graph():
    named = 0
    for matroid in [*cs.read("minimal-6"), *cs.read("minimal-7"), *cs.read("minimal-8")]:
        if name := cs.solve(matroid).obstruction.name:
            named += 1
            sizes = map(int, name.removeprefix("K").removesuffix("+e").split(","))
            graph = nx.complete_multipartite_graph(*sizes)
            graph.add_edges_from([(0, 1)] * name.endswith("+e"))
            assert nx.is_isomorphic(graph, nx.Graph(matroid.elements))
    assert named == 11


def test_a_matroid_is_not_named_after_its_shadow():
    non_fano = cs.Matroid.from_matrix([[n >> i & 1 for n in range(1, 8)] for i in range(3)], 0)
    result = cs.solve(non_fano)
    assert (result.obstruction, "if it is binary" in result.reason) == (None, True)
    assert "Lemma" in (verdict := cs.check(non_fano, result.certificate())).rests_on
    assert "2" in verdict.rests_on


def test_the_listed_circuits_are_those_of_the_definition_and_include_every_row():
    pruned = 0
    graphs = [*samples.biconnected_graphs(4, 5)]
    cases = [samples.vectors(seed, 2) for seed in range(150)]
    for matroid, brute in cases + [samples.of_edges(graph.edges) for graph in graphs]:

        def is_solid(e, brute=brute):
            rest = sorted(brute.ground - {e})
            minor = Brute(len(rest), lambda s: brute.rank({e, *(rest[i] for i in s)}) - 1)
            is_connected = all(
                any({0, f} <= circuit for circuit in minor.circuits()) for f in range(1, minor.size)
            )
            return brute.rank([e]) == 1 and brute.rank(brute.ground) > 1 and is_connected

        solid = set(filter(is_solid, brute.ground))
        expected = {
            circuit
            for circuit in brute.circuits()
            if all(brute.rank(circuit | {e}) > brute.rank(circuit) for e in solid - circuit)
        }
        listed = [
            sorted(
                map(members, circuits_of(Binary(matroid.on_indices.shadow.columns), chordless=flag))
            )
            for flag in (False, True)
        ]
        assert listed == [sorted(map(sorted, sets)) for sets in (brute.circuits(), expected)]
        assert all(system <= expected for system in brute.systems())
        pruned += len(listed[0]) - len(listed[1])
    assert pruned > 50


def test_a_chordless_core_may_leave_no_candidate_out():
    certificate = cs.solve("K2,2,3").certificate()
    assert (certificate["version"], certificate["steps"][0]["chordless"]) == (3, True)
    for key, change in ("candidates", list.pop), ("crosses", list.pop):
        changed = copy.deepcopy(certificate)
        change(changed["steps"][0][key])
        assert "is left out" in cs.check("K2,2,3", changed).reason


@pytest.mark.parametrize("engine", ["auto", "sat"])
@pytest.mark.parametrize(("name", "fundamental"), [("petersen", False), ("octahedron", True)])
def test_either_kind_of_proof_can_be_asked_for(name, fundamental, engine):
    result = cs.solve(name, fundamental=fundamental, engine=engine)
    by_theorem = {}
    for proof in "auto", "short", "structure":
        verdict = cs.check(name, result.certificate(proof=proof))
        assert (verdict.status, verdict.fundamental) == ("none", fundamental)
        by_theorem[proof] = "structure" in verdict.rules
        assert ("main theorem" in verdict.rests_on) == by_theorem[proof]
    assert by_theorem == {
        "auto": fundamental and engine == "auto",
        "short": False,
        "structure": True,
    }
    assert (result.obstruction is None) == fundamental


def test_without_the_budget_for_an_obstruction_the_theorem_answers(monkeypatch):
    monkeypatch.setattr(shrinking, "LEAST_BUDGET", 0)
    monkeypatch.setattr(shrinking, "BUDGET_IN_DECISIONS", 0)
    result = cs.solve("petersen")
    assert (result.obstruction, "apex" in result.reason) == (None, True)
    assert cs.check("petersen", result.certificate()).rules == ("structure",)
    assert "contract" in cs.check("petersen", result.certificate(proof="short")).rules


def test_an_old_proof_names_all_that_it_rests_on():
    name = "two-sum-without-system"
    words = cs.check(
        name, Path(__file__).parents[1] / f"stored/certificate-v1--{name}.json"
    ).rests_on
    assert "SAT proof, basic facts from the paper and our Lemmas 1, 3, 4, 6 and 8" in words
    assert "no structure theorem" not in words


def test_a_result_is_still_plain_data():
    result = cs.solve("petersen")
    assert "_contraction" not in vars(result)
    assert pickle.loads(pickle.dumps(cs.solve("petersen"))).reason == result.reason
    assert pickle.loads(pickle.dumps(result)).obstruction.name == "K3,3"
    assert "reason" in [field.name for field in dataclasses.fields(result)]


def test_a_stream_pays_only_if_it_asks(run, write):
    def names(*arguments):
        records = run("solve", *arguments, "--json").records
        return [record["obstruction"] and record["obstruction"]["name"] for record in records]

    one, two = write("one.g6", "EFz_\n"), write("two.g6", "EFz_\nEFz_\n")
    assert (names(one), names(one, "--no-obstruction")) == (["K3,3"], [None])
    assert (names(two), names(two, "--obstruction")) == ([None, None], ["K3,3", "K3,3"])
    done = run("solve", write("bad.g6", "EFz_\nEFz\n"), "--format", "graph6", "--json")
    assert (done.status, done.record["status"], "line 2" in done.err) == (2, "none", True)
