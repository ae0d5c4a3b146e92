"""The main theorem on matroids that are not graphs, against the search and against CMR."""

from collections import Counter
from copy import deepcopy
from itertools import combinations, islice
from random import Random

import pytest

import cyclesystems as cs
import samples
from cyclesystems.bench.planted_matroids import PLANTED
from cyclesystems.bits import members
from cyclesystems.engines.sat.candidates import cross_free, of_matrix
from cyclesystems.matroids.completion import complete
from cyclesystems.matroids.decomposition import decompose
from cyclesystems.matroids.matrix_cuts import is_uncut
from cyclesystems.matroids.realization import realize

# The numbers of binary matroids on 1, 2, ... elements: OEIS A076766.
BINARY_MATROIDS = [2, 4, 8, 16, 32, 68, 148, 342, 848, 2297, 6928, 24034]


def matrix_of(columns):
    return [[c >> i & 1 for c in columns] for i in range(max(columns).bit_length() or 1)]


def assert_agrees(rows, seed, seen):
    """Over GF(2), and over GF(3) and the rationals, where only a regular matroid is the same."""
    matroid = cs.Matroid.from_matrix(rows, 2)
    expected = cs.solve(matroid, engine="sat").status
    forms = [samples.signed(rows, field, seed) for field in (2, 3, 0)]
    for form in forms:
        result = cs.solve(form)
        assert (
            result.status
            == expected
            == cs.check(form, result.certificate(proof="structure")).status
        ), rows
    seen[expected] += 1
    if expected == "exists":
        result = cs.solve(forms[seed % 3], fundamental=True)
        assert result.status == cs.solve(matroid, engine="sat", fundamental=True).status, rows
        assert cs.check(forms[seed % 3], result.certificate(proof="structure"))
        if (number := cs.count(forms[seed % 3])) <= 30:
            assert number == cs.count(matroid, engine="sat"), rows
            seen["counted"] += 1


@pytest.mark.parametrize("most", [8, pytest.param(12, marks=pytest.mark.slow)])
def test_every_small_binary_matroid(most):
    seen = Counter()
    for level, number in zip(samples.binary_matroids(most), BINARY_MATROIDS, strict=False):
        assert len(level) == number
        for seed, columns in enumerate(level):
            assert_agrees(matrix_of(columns), seed, seen)
    print(seen)
    assert min(seen["exists"], seen["none"]) > 10


@pytest.mark.parametrize("seeds", [range(25), pytest.param(range(2000), marks=pytest.mark.slow)])
@pytest.mark.slow
def test_sums_of_graphic_and_cographic_parts(seeds):
    seen = Counter()
    for seed in seeds:
        assert_agrees(samples.regular_sum(seed), seed, seen)
    print(seen)
    assert min(seen["exists"], seen["none"], seen["counted"]) > len(seeds) / 10


def three_connected_parts(seeds, largest):
    for seed in seeds:
        kind = list(PLANTED)[seed % 3]
        rows = PLANTED[kind](12, Random(seed)) if seed % 2 else samples.regular_sum(seed)
        rep = cs.Matroid.from_matrix(rows, 2).on_indices
        for component in rep.components():
            for part, _ in decompose(rep.minor([], component)):
                if min(part.rank, part.corank) > 2 and part.size <= largest:
                    yield part, seed % 2 == 0 or kind != "spoilt-matroid"


def test_pinned_circuits_include_every_cross_free_one():
    """Lemma 6, for matroids."""
    tried = 0
    for part, is_regular in three_connected_parts(range(120), 17):
        found = of_matrix(part)
        assert {*found.circuits, *(c.circuit for c in found.crosses)} <= set(part.circuits())
        if is_regular:
            tried += realize(part) is None
            assert set(cross_free(part).circuits) <= set(found.circuits)
    assert tried > 25


def spanned_cuts(part):
    for x, y in combinations(range(part.size), 2):
        off = [e for e in range(part.size) if part.rank_of([x, y, e]) == 3]
        if len(part.minor([x, y], off).components()) > 1:
            yield x, y


def test_a_matrix_is_split_until_no_two_elements_span_a_cut():
    verdicts = Counter()
    for part, _ in three_connected_parts(range(90), 22):
        has_cut = any(spanned_cuts(part))
        assert is_uncut(part) != has_cut
        verdicts[has_cut] += 1
        whole, pieces, triangles = complete(part)
        assert (len(pieces) > 1) == has_cut
        assert whole.minor([], range(part.size)).columns == part.standard
        assert sum(whole.rank_of(piece) - 2 for piece in pieces) + 2 == part.rank
        assert set().union(*pieces) == set(range(whole.size))
        assert set(range(part.size, whole.size)) <= set().union(*triangles)
        assert all(map(whole.sums_to_zero, triangles))
        for piece in (whole.minor([], elements) for elements in pieces):
            assert is_uncut(piece)
            assert not any(spanned_cuts(piece))
    assert min(verdicts.values()) > 15


@pytest.mark.parametrize("kind", PLANTED)
@pytest.mark.slow
def test_the_search_decides_larger_matroids_with_pinned_circuits(kind):
    pinned = 0
    for seed in 1, 2, 5:
        matroid = cs.Matroid.from_matrix(PLANTED[kind](30, Random(seed)), 2)
        result = cs.solve(matroid, engine="sat")
        assert result.status == cs.solve(matroid).status
        certificate = result.certificate()
        assert cs.check(matroid, certificate)
        if "pins" in certificate.get("steps", [{}])[-1]:
            pinned += 1
            for key, words in ("candidates", "left out"), ("pins", "misses"):
                damaged = deepcopy(certificate)
                damaged["steps"][-1][key].pop()
                assert words in cs.check(matroid, damaged).reason
            certificate["steps"][-1]["pins"][0].pop()
            assert "not a cocycle" in cs.check(matroid, certificate).reason
    assert bool(pinned) == (kind != "planted-matroid")


@pytest.mark.parametrize("field", [2, 3, 0])
def test_large_planted_and_spoilt_matroids(field):
    matroid = samples.signed(PLANTED["planted-matroid"](70, Random(field)), field, 0)
    assert cs.check(matroid, cs.solve(matroid).certificate(proof="structure")).status == "exists"
    assert len(list(islice(cs.systems(matroid), 20))) == min(cs.count(matroid), 20)
    spoilt = cs.Matroid.from_matrix(PLANTED["spoilt-matroid"](100, Random(field)), 2)
    assert cs.check(spoilt, cs.solve(spoilt).certificate(proof="structure")).status == "none"


@pytest.mark.slow
def test_against_cmr():
    """CMR decides regularity, and graphicness, by Seymour's decomposition."""
    import sage.all__sagemath_modules  # noqa: F401
    from sage.matrix.matrix_cmr_sparse import Matrix_cmr_chr_sparse
    from sage.matrix.matrix_space import MatrixSpace
    from sage.rings.integer_ring import ZZ

    def standard(rep):
        outside = rep.coordinates(rep.basis, rep.complement(rep.basis))
        rows = [[int(i in members(column)) for column in outside] for i in range(rep.rank)]
        return Matrix_cmr_chr_sparse(MatrixSpace(ZZ, rep.rank, rep.corank, sparse=True), rows)

    verdicts = Counter()
    for seed in range(150):
        kind = list(PLANTED)[seed % 3]
        matroid = cs.Matroid.from_matrix(PLANTED[kind](20 + seed, Random(seed)), 2)
        is_regular = standard(matroid.on_indices)._is_binary_linear_matroid_regular()
        assert is_regular == (kind != "spoilt-matroid")
        assert is_regular or cs.solve(matroid).status == "none"
    for part, _ in three_connected_parts(range(600), 100):
        whole, pieces, _ = complete(part)
        regular = [standard(rep)._is_binary_linear_matroid_regular() for rep in (part, whole)]
        assert regular[0] == regular[1]
        for piece in (whole.minor([], elements) for elements in pieces):
            kinds = realize(piece) is not None, realize(piece.dual()) is not None
            matrix = standard(piece)
            expected = (
                matrix._is_binary_linear_matroid_graphic(),
                matrix._is_binary_linear_matroid_cographic(),
            )
            assert kinds == expected
            verdicts[kinds] += 1
    assert len(verdicts) == 4
