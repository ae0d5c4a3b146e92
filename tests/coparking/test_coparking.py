"""Coparking functions, bijections and invariants, against their definitions."""

from collections import Counter
from itertools import product
from random import Random

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cyclesystems as cs
import samples
from brute import subsets, unique_union
from cyclesystems.coparking import trees

multigraphs = st.lists(st.tuples(st.integers(0, 4), st.integers(0, 4)), max_size=8)


def exposures(rows):
    for family in subsets(range(len(rows)), 1):
        union = unique_union([rows[i] for i in family])
        yield {i: len(union.intersection(rows[i])) for i in family}


def coparking_by_definition(rows):
    bounds = list(exposures(rows))
    box = product(*(range(len(row)) for row in rows))
    return {a for a in box if all(any(a[i] < d for i, d in bound.items()) for bound in bounds)}


def some_system(edges, random):
    """Any circuit system or, by contracting, often a system with rows that are not circuits."""
    system = random.choice(list(cs.systems(cs.Matroid.from_edges(edges))))
    proper = [e for e in system.matroid.elements if system.matroid.rank([e])]
    return system.contract(random.choice(proper)) if proper and random.random() < 0.5 else system


def assert_everything_about(system, random):
    matroid, expected = system.matroid, coparking_by_definition(system.indices)
    assert Counter(system.coparking_functions()) == Counter(expected)
    poset = system.poset()
    tops = [a for a in poset if not poset.out_degree(a)]
    assert Counter(system.coparking_functions(maximal=True)) == Counter(tops)
    h = cs.h_vector(matroid)
    degrees = Counter(map(sum, expected))
    assert h == tuple(degrees[k] for k in range(matroid.rank() + 1))
    assert system.degree_sequence() == tuple(filter(None, h))
    assert cs.check_stanley(system).confirmed

    box = list(product(*(range(len(row) + 1) for row in system)))
    for a in random.sample(box, min(len(box), 40)):
        assert system.is_coparking(a) == (a in expected)

    order = random.sample(matroid.elements, len(matroid))
    pairs = dict(system.bijection(order))
    assert (set(pairs), set(pairs.values())) == (set(matroid.bases()), expected)
    for basis, a in pairs.items():
        assert (system.to_coparking(basis, order), system.to_basis(a, order)) == (a, basis)
    tree = system.dc_tree(order)
    assert (dict(tree.leaves()), tree.is_pure()) == (pairs, True)

    monomials = {tuple(d.get(i, 0) for i in range(len(system))) for d in exposures(system.indices)}
    minimal = [m for m in monomials if sum(all(map(int.__le__, n, m)) for n in monomials) == 1]
    assert sorted(system.ideal_generators()) == sorted(minimal)


@given(multigraphs.filter(lambda edges: len(set(edges)) > len(edges) - 4), st.integers(0, 99))
def test_multigraphs(edges, seed):
    assert_everything_about(some_system(edges, Random(seed)), Random(seed))


@pytest.mark.parametrize("name", ["K1", "K5", "K3,3*", "paper-unique", "U1,4", "U0,2", "U3,3"])
def test_named_matroids(name):
    assert_everything_about(cs.solve(name).system, Random(0))


def test_rows_outside_the_cycle_space():
    system = cs.CycleSystem(
        cs.Matroid.from_circuits(["ab", "bc", "ac", "xy"]), ["ab", "bc", "abcxy"]
    )
    assert_everything_about(system, Random(0))


def tutte_by_definition(brute, x, y):
    r = brute.size - brute.corank
    return sum(
        (x - 1) ** (r - brute.rank(s)) * (y - 1) ** (len(s) - brute.rank(s))
        for s in subsets(brute.ground)
    )


@pytest.mark.parametrize("seed", range(140))
def test_invariants_of_any_matroid(seed):
    matroid, brute = samples.any_kind(seed)
    polynomial = cs.tutte_polynomial(matroid)
    x, y = 10**30, 1000
    assert sum(c * x**i * y**j for (i, j), c in polynomial.items()) == tutte_by_definition(
        brute, x, y
    )
    sizes = Counter(len(s) for s in subsets(brute.ground) if not brute.dependent(s))
    assert cs.f_vector(matroid) == tuple(sizes[k] for k in range(matroid.rank() + 1))
    order = Random(seed).sample(matroid.elements, len(matroid))
    activities = (cs.activity(matroid, basis, order) for basis in matroid.bases())
    assert Counter(tuple(map(len, pair)) for pair in activities) == polynomial


def test_large_h_vectors_count_the_spanning_trees():
    assert sum(cs.h_vector("K16")) == 16**14
    assert sum(cs.solve("K9").system.degree_sequence()) == 9**7
    assert sum(cs.h_vector("K7,9")) == 7**8 * 9**6
    assert sum(cs.h_vector("grid6x6")) == 32_565_539_635_200  # OEIS A007341
    assert cs.h_vector("U50,100")[:3] == (1, 50, 1275)


@given(multigraphs)
def test_constructions(edges):
    matroid, brute = samples.of_edges(edges)
    assert brute.dual().is_system(cs.vertex_stars(matroid).indices)
    faces = cs.plane_faces(matroid).indices
    assert brute.is_system(faces)
    assert max(Counter(e for face in faces for e in face).values(), default=0) <= 2
    cone, brute = samples.of_edges(edges[:5] + [(9, v) for v in range(5)])
    assert brute.is_system(cs.cone_triangles(cone, apex=9).indices)


def test_faces_follow_the_embedding_and_the_outer_edges():
    _, embedding = nx.check_planarity(nx.wheel_graph(["hub", "a", "b", "c", "d"]))
    assert sorted(map(len, cs.plane_faces(embedding, outer=[("hub", "a")]))) == [3, 3, 3, 4]
    with pytest.raises(cs.InputError, match="not planar"):
        cs.plane_faces("K5")


def test_induced_systems():
    system = cs.cone_triangles("K5", apex=0)
    assert set(system.delete((1, 2))) == {row for row in system if (1, 2) not in row}
    assert sorted(map(len, system.contract((0, 1)))) == [2, 2, 2, 3, 3, 3]
    with pytest.raises(cs.InputError, match="several rows"):
        system.delete((0, 1))
    with pytest.raises(cs.InputError, match="several rows"):
        system.two_sum(system, (0, 1))
    assert len(system.parallel_connection(system, (0, 1))) == 12
    assert len(system.two_sum(system, (0, 1), (1, 2))) == 11


def test_the_m_matrix_test_agrees_with_the_inverse():
    import numpy as np

    verdicts = set()
    for graph in samples.biconnected_graphs(4, 5):
        passing = []
        for system in cs.systems(graph):
            matrix = np.array(system.laplacian())
            expected = abs(np.linalg.det(matrix)) > 0.5 and np.linalg.inv(matrix).min() > -1e-9
            assert system.has_m_matrix() == expected
            passing += [system] * bool(expected)
            verdicts.add(bool(expected))
        assert cs.find_m_matrix_system(graph) in (passing or [None])
    assert verdicts == {True, False}


def preserves_activity(system, order):
    return all(
        sum(a) == len(basis) - len(cs.activity(system.matroid, basis, order)[0])
        for basis, a in system.bijection(order)
    )


def test_activity_preserving_orders():
    system = cs.cone_triangles("K5")
    orders = (Random(seed).sample(system.matroid.elements, 10) for seed in range(20))
    assert not all(preserves_activity(system, order) for order in orders)
    for name in "K4", "K5", "paper-fan", "K3,3*":
        system = cs.solve(name).system
        assert preserves_activity(system, cs.find_activity_order(system))


@pytest.mark.parametrize("name", ["K3,3", "U2,5", "F7"])
def test_pure_trees_without_a_system(name):
    tree = cs.find_pure_tree(name)
    vectors = {vector for _, vector in tree.leaves()}
    tops = [v for v in vectors if sum(v) == tree.matroid.rank()]
    assert vectors == {a for top in tops for a in product(*(range(k + 1) for k in top))}
    assert tree.degree_sequence() == cs.h_vector(name)
    assert not cs.check_stanley(name)


def test_a_family_can_get_stuck():
    tree = cs.DCTree("U1,3", [[0, 1], [0, 1]])
    assert (tree.is_complete(), tree.is_pure(), tree.leaves()) == (False, False, [(None, (0, 0))])


def test_purity_follows_its_definition():
    matroid, brute = samples.of_edges(nx.complete_bipartite_graph(3, 3).edges)
    verdicts = set()
    for seed in range(300):
        random = Random(seed)
        rows = map(matroid._labels, random.sample(brute.circuits()[:10], 4))
        tree = cs.DCTree(matroid, rows, random.sample(matroid.elements, 9))
        vectors = {vector for _, vector in tree.leaves()}
        below = {a for v in vectors if sum(v) == 5 for a in product(*(range(k + 1) for k in v))}
        assert tree.is_pure() == (len(vectors) == 81 and vectors == below)
        verdicts.add(tree.is_pure())
    assert verdicts == {False, True}


@pytest.mark.parametrize(
    ("vectors", "pure"), [("00 10 01 20 11", True), ("00 10 01 20", False), ("00 10 11", False)]
)
def test_gaps_and_low_maxima_are_defects(vectors, pure):
    leaves = [trees.Node((), (), tuple(map(int, v)), basis=[]) for v in vectors.split()]
    assert trees.is_pure(leaves) == pure
