import subprocess
import sys
from collections import Counter
from itertools import islice, permutations
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
import samples
from brute import subsets, unique_union
from cyclesystems.bench.generators import generate
from cyclesystems.bench.planted import nudged_rows
from cyclesystems.checker.family import faulty_basis
from cyclesystems.checker.parts import is_system
from cyclesystems.checker.subfamilies import bad_subfamily, subfamily_inside
from cyclesystems.checker.theta import has_theta


def test_verdicts_and_witnesses_follow_the_definition():
    kinds = set()
    for seed in range(400):
        matroid, brute = samples.any_kind(seed)
        random = Random(seed)
        for _ in range(6):
            rows = [
                frozenset().union(*random.choices(brute.circuits(), k=random.choice([1, 1, 1, 2])))
                for _ in range(brute.corank)
            ]
            if rows and random.random() < 0.1:
                rows[0] = rows[0] ^ {random.randrange(brute.size)}
            verdict = cs.verify(matroid, [matroid._labels(row) for row in rows])
            assert verdict.valid == brute.is_system(rows)
            kinds.add((verdict.valid, set(rows) <= set(brute.circuits())))
            if not verdict:
                union = unique_union([rows[i] for i in verdict.rows])
                assert verdict.rows
                assert verdict.unique_union == matroid._labels(sorted(union))
                assert not brute.dependent(union) or not brute.is_cycle(rows[verdict.rows[0]])
    assert len(kinds) == 4


def test_the_exact_search_alone():
    for seed, graph in enumerate(samples.biconnected_graphs(5, 6)[:45]):
        matroid, brute = samples.of_edges(graph.edges)
        short = brute.circuits()[: brute.corank + 4]
        random = Random(seed)
        for _ in range(20):
            rows = random.sample(short, brute.corank)
            bad = bad_subfamily(matroid.on_indices, [sorted(row) for row in rows])
            assert (not bad) == brute.is_system(rows)
            assert not bad or not brute.dependent(unique_union([rows[i] for i in bad]))


def test_thetas_are_those_of_the_definition():
    verdicts = Counter()
    for seed in range(1500):
        random = Random(seed)
        height, width = random.randint(3, 9), random.randint(4, 12)
        rows = [random.sample(range(width), random.choice([1, 2, 2, 3, 3])) for _ in range(height)]
        graph = nx.Graph((~i, e) for i, row in enumerate(rows) for e in row)
        branching = [v for v in graph if len(graph[v]) > 2]
        expected = any(
            r < 0 <= e and nx.edge_connectivity(graph, r, e) > 2
            for r, e in permutations(branching, 2)
        )
        assert has_theta(rows) == expected, rows
        verdicts[expected, len({v < 0 for v in branching})] += 1
    assert min(verdicts[True, 2], verdicts[False, 2]) > 200


def near_systems(matroid, brute, random):
    """Systems, each also with a row replaced by another cycle."""
    found = list(islice(cs.systems(matroid, engine="sat"), 30))
    for system in random.sample(found, min(len(found), 6)):
        rows = [frozenset(row) for row in system.indices]
        yield rows
        for _ in range(6 * bool(rows)):
            other = frozenset().union(*random.choices(brute.circuits(), k=random.choice([1, 1, 2])))
            yield [other, *random.sample(rows, len(rows) - 1)]


def test_the_polynomial_test_and_its_witness_follow_the_definition():
    verdicts = Counter()
    for seed in range(150):
        random = Random(seed)
        matroid, brute = (
            samples.of_edges(samples.small_sum(seed)) if seed % 3 else samples.multigraph(seed)
        )
        rep = matroid.on_indices.shadow if seed % 2 else matroid.on_indices
        for family in near_systems(matroid, brute, random):
            rows = [sorted(row) for row in family]
            expected = all(brute.dependent(unique_union(s)) for s in subsets(family, 1))
            assert is_system(rep, rows) == expected
            verdicts[expected, has_theta(rows)] += 1
            if not expected:
                bad = subfamily_inside(faulty_basis(rep, rows, list(range(rep.size))), rows)
                assert bad
                assert not brute.dependent(unique_union(family[i] for i in bad))
    assert len(verdicts) == 4
    assert min(verdicts.values()) > 50


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.slow
def test_large_families_need_no_exhaustive_search(seed, monkeypatch):
    monkeypatch.delattr(sys.modules[faulty_basis.__module__], "bad_subfamily")
    rows = nudged_rows(200, Random(seed))
    matroid = cs.Matroid.from_edges({edge for row in rows for edge in row})
    verdict = cs.verify(matroid, rows)
    assert not verdict
    assert verdict.rows
    assert matroid.is_independent(unique_union(rows[i] for i in verdict.rows))
    summed = cs.Matroid.from_edges(generate("k33-minor-free", 100, seed))
    systems = list(islice(cs.systems(summed), 30))
    assert len(set(systems)) == 30
    assert any(has_theta(system.indices) for system in systems)


def test_the_wrong_number_of_rows():
    assert "3 cycles" in cs.verify("K4", []).reason


def test_a_system_object_is_always_verified():
    with pytest.raises(cs.InputError, match="not a cycle system"):
        cs.CycleSystem("U2,4", [[0, 1, 2], [0, 1, 3]])


def test_the_verifier_loads_nothing_of_the_search():
    script = (
        "import pkgutil, sys, importlib\n"
        "package = importlib.import_module('cyclesystems.checker')\n"
        "for m in pkgutil.iter_modules(package.__path__):\n"
        "    importlib.import_module('cyclesystems.checker.' + m.name)\n"
        "print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "cyclesystems.checker.family" in loaded
    assert not [m for m in loaded if m.startswith(("cyclesystems.engines", "cyclesystems_enc"))]
