"""Large matrices that are settled by a contraction to F7."""

import pickle
from random import Random

import pytest

import cyclesystems as cs
from cyclesystems.bench.planted_matroids import at_random, planted
from cyclesystems.engines import decide
from cyclesystems.engines.obstruction import fano
from cyclesystems.matroids.representation import Binary


def test_what_is_found_is_a_contraction_to_the_fano_plane():
    found = 0
    for random in map(Random, range(300)):
        matroid = Binary([random.getrandbits(6) for _ in range(random.randint(7, 20))])
        if contraction := fano.contraction_to_fano(matroid):
            gone, kept = contraction
            found += 1
            assert matroid.is_independent(gone)
            assert len(gone) == matroid.rank - 3
            assert sorted(matroid.minor(gone, kept).columns) == list(range(1, 8))
    assert 50 < found < 280


def test_nothing_is_found_in_a_regular_matroid():
    for seed in range(10):
        matroid = cs.Matroid.from_matrix(planted(60, Random(seed)), 2)
        assert fano.contraction_to_fano(matroid.on_indices) is None


@pytest.mark.parametrize("fundamental", [False, True])
@pytest.mark.parametrize("loops", [0, 2])
def test_a_random_matrix_is_settled_without_being_decomposed(fundamental, loops, monkeypatch):
    monkeypatch.setattr(decide, "Tree", None)
    rows = [[0] * loops + row for row in at_random(80, Random(loops))]
    matroid = cs.Matroid.from_matrix(rows, 2)
    result = cs.solve(matroid, fundamental=fundamental)
    for copy in result, pickle.loads(pickle.dumps(result)):
        assert copy.reason.startswith("it contracts to F7")
        assert len(copy.obstruction.contracted) == 37
        for proof, last in ("auto", "core"), ("short", "core"), ("structure", "structure"):
            certificate = copy.certificate(proof=proof)
            assert certificate["steps"][-1]["rule"] == last
            assert cs.check(matroid, certificate).status == "none"
