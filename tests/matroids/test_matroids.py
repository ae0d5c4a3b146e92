from itertools import combinations, pairwise
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
import samples
from brute import Brute, subsets
from cyclesystems.matroids.symmetry import symmetry


def positions(matroid, sets):
    return sorted(sorted(matroid.elements.index(x) for x in s) for s in sets)


def assert_same(matroid, brute):
    for s in subsets(range(brute.size)):
        assert matroid.rank(matroid.elements[e] for e in s) == brute.rank(s)
    assert positions(matroid, matroid.circuits()) == sorted(map(sorted, brute.circuits()))
    assert positions(matroid, matroid.bases()) == sorted(map(sorted, brute.bases()))


def minor_of(brute, contract, keep):
    gone = brute.rank(contract)
    return Brute(len(keep), lambda s: brute.rank([*contract, *(keep[e] for e in s)]) - gone)


def assert_line_is_right(matroid, brute):
    if line := matroid.on_indices.line:
        four = minor_of(brute, *line)
        assert all(four.rank(s) == min(len(s), 2) for s in subsets(range(4)))
    elif not brute.is_binary():
        assert not matroid.on_indices.finds_every_line
        assert cs.solve(cs.Matroid(matroid.on_indices.shadow)).status == "none"


@pytest.mark.parametrize("seed", range(210))
def test_every_representation_matches_the_rank_function(seed):
    matroid, brute = samples.any_kind(seed)
    assert_same(matroid, brute)
    assert_line_is_right(matroid, brute)
    linked = nx.Graph(pair for c in brute.circuits() for pair in combinations(c, 2))
    linked.add_nodes_from(brute.ground)
    found = positions(matroid, (part.elements for part in matroid.components()))
    assert found == sorted(map(sorted, nx.connected_components(linked)))

    random = Random(seed)
    fate = [random.choice("ckkkd") for _ in range(brute.size)]
    contract, keep, delete = ([e for e, f in enumerate(fate) if f == x] for x in "ckd")
    minor = matroid.contract(matroid._labels(contract)).delete(matroid._labels(delete))
    assert minor.elements == matroid._labels(keep)
    assert_same(minor, minor_of(brute, contract, keep))
    assert_line_is_right(minor, minor_of(brute, contract, keep))


@pytest.mark.parametrize("field", [0, 3, 5])
def test_a_line_is_found_in_matrices(field):
    for seed in range(150):
        assert_line_is_right(*samples.vectors(seed, field))


@pytest.mark.parametrize("size", range(7))
def test_uniform(size):
    for rank in range(size + 1):
        matroid, brute = (
            cs.Matroid.uniform(rank, size),
            Brute(size, lambda s, r=rank: min(len(s), r)),
        )
        assert_same(matroid, brute)
        assert_same(matroid.dual(), brute.dual())
        assert_line_is_right(matroid, brute)
        assert (cs.solve(matroid).status == "exists") == (rank in (0, 1, size - 1, size))


def test_sums_have_the_circuits_of_their_definitions():
    small = [m for m, _ in map(samples.any_kind, range(300)) if 3 <= len(m) <= 5]
    gluable = [m for m in small if any(len(c) > 1 and m.elements[0] in c for c in m.circuits())]
    assert len(gluable) > 30
    for a, b in pairwise(gluable[:31]):
        a = cs.Matroid(a.on_indices, ["p", *"abcd"][: len(a)])
        b = cs.Matroid(b.on_indices, ["q", *"wxyz"][: len(b)])
        left, right = (set(map(frozenset, m.circuits())) for m in (a, b))
        assert set(map(frozenset, a.direct_sum(b).circuits())) == left | right
        right = {frozenset("p" if x == "q" else x for x in c) for c in right}
        glued = left | right | {c ^ d for c in left for d in right if "p" in c & d}
        assert set(map(frozenset, a.parallel_connection(b, "p", "q").circuits())) == glued
        summed = a.two_sum(b, "p", "q")
        assert set(map(frozenset, summed.circuits())) == {c for c in glued if "p" not in c}
        brute = Brute(len(summed), lambda s, m=summed: m.rank(m._labels(s)))
        assert_line_is_right(summed, brute)


def test_clashing_labels_are_told_apart():
    triangle = cs.Matroid.from_circuits(["abc"])
    assert triangle.two_sum(triangle, "a").elements == ((0, "b"), (0, "c"), (1, "b"), (1, "c"))


def test_the_axioms_are_checked_exactly():
    sets = [frozenset(s) for s in subsets(range(5), 1)]
    verdicts = set()
    for seed in range(600):
        random = Random(seed)
        circuits = random.sample(sets, random.randint(1, 4))
        holds = all(
            not a < b and all(any(c <= (a | b) - {e} for c in circuits) for e in a & b)
            for a in circuits
            for b in circuits
            if a != b
        )
        assert accepts(cs.Matroid.from_circuits, circuits) == holds
        bases = random.sample([s for s in sets if len(s) == 2 + seed % 2], random.randint(1, 10))
        exchange = all(
            any(a - {x} | {y} in bases for y in b - a) for a in bases for b in bases for x in a - b
        )
        assert accepts(cs.Matroid.from_bases, bases) == exchange
        verdicts.add((holds, exchange))
    assert len(verdicts) == 4


def accepts(build, sets):
    try:
        build(sets)
    except cs.InputError:
        return False
    return True


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: cs.Matroid.from_matrix([[1]], 4), "prime"),
        (lambda: cs.Matroid.from_matrix([[1, 2], [1]], 0), "row 2 has 1 entries"),
        (lambda: cs.Matroid.from_matrix([["1/3"]], 3), "row 1, column 1"),
        (lambda: cs.Matroid.from_bases([]), "no basis"),
        (lambda: cs.Matroid.from_circuits([[1, 2]], [1]), "not among the elements"),
        (lambda: cs.Matroid.from_edges([(1, 2, 3)]), "edge 1"),
        (lambda: cs.Matroid.from_graph(nx.DiGraph([(0, 1)])), "directed"),
        (lambda: cs.Matroid.uniform(2, 2).two_sum(cs.Matroid.uniform(1, 2), 0), "coloop"),
        (lambda: cs.Matroid.uniform(1, 2).delete([7]), "7 is not an element"),
    ],
)
def test_bad_data_is_refused(build, message):
    with pytest.raises(cs.InputError, match=message):
        build()


def test_multigraph_labels_and_swapped_ends():
    matroid = cs.Matroid.from_graph(nx.MultiGraph([("a", "b"), ("b", "a"), ("a", "a")]))
    assert set(matroid.elements) == {("a", "b", 0), ("a", "b", 1), ("a", "a", 0)}
    assert matroid.rank([("b", "a", 1), ("a", "b")]) == 1
    assert matroid.corank() == 2


def test_decimals_are_exact():
    assert cs.Matroid.from_matrix([[0.1, 0.3], [0.3, 0.9]], 0).rank() == 1


def test_canonical_forms_tell_graphs_apart_and_ignore_labels():
    def form(graph):
        return symmetry([sum(1 << u for u in graph[v]) for v in range(len(graph))]).form

    graphs = samples.connected_graphs(7)
    assert len({form(g) for g in graphs}) == 853
    random = Random(0)
    regular = [nx.random_regular_graph(3, 12, seed) for seed in range(30)]
    for graph in [*graphs, *regular, nx.petersen_graph()]:
        image = dict(zip(graph, random.sample(list(graph), len(graph)), strict=True))
        assert form(nx.relabel_nodes(graph, image)) == form(graph)
