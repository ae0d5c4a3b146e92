import subprocess
import sys
from itertools import combinations, permutations
from random import Random

import pytest

import cyclesystems as cs
import samples
from brute import subsets, unique_union
from cyclesystems.verify.subfamilies import bad_subfamily
from cyclesystems.verify.triangular import strongly_unimodular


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
            bad = bad_subfamily(matroid._rep, [sorted(row) for row in rows])
            assert (not bad) == brute.is_system(rows)
            assert not bad or not brute.dependent(unique_union([rows[i] for i in bad]))


def odd_means_one(rows):
    """Has each square submatrix with an odd number of transversals exactly one?"""
    columns = sorted(set().union(*rows))
    for chosen in subsets(rows, 3):
        for square in combinations(columns, len(chosen)):
            ways = sum(all(map(set.__contains__, chosen, p)) for p in permutations(square))
            if ways % 2 and ways > 1:
                return False
    return True


def test_the_polynomial_test_never_passes_a_bad_matrix():
    passed = failed = 0
    for seed in range(1500):
        random = Random(seed)
        height, width = random.randint(4, 6), random.randint(4, 7)
        rows = [
            set(random.sample(range(width), random.choice([2, 2, 3, 3, 4]))) for _ in range(height)
        ]
        if strongly_unimodular([sorted(row) for row in rows]):
            passed += 1
            assert odd_means_one(rows), rows
        else:
            failed += 1
    assert min(passed, failed) > 200


def test_the_wrong_number_of_rows():
    assert "3 cycles" in cs.verify("K4", []).reason


def test_a_system_object_is_always_verified():
    with pytest.raises(cs.InputError, match="not a cycle system"):
        cs.CycleSystem("U2,4", [[0, 1, 2], [0, 1, 3]])


def test_the_verifier_loads_nothing_of_the_search():
    script = (
        "import pkgutil, sys, importlib\n"
        "package = importlib.import_module('cyclesystems.verify')\n"
        "for m in pkgutil.iter_modules(package.__path__):\n"
        "    importlib.import_module('cyclesystems.verify.' + m.name)\n"
        "print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "cyclesystems.verify.family" in loaded
    assert not [m for m in loaded if m.startswith(("cyclesystems.search", "cyclesystems_enc"))]
