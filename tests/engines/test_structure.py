"""What `auto` concludes from structure, against pure search and the brute force."""

import re
import sys
from collections import Counter
from itertools import combinations
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
import samples
from brute import subsets, unique_union
from cyclesystems.bench.generators import generate
from cyclesystems.census.codes import decode
from cyclesystems.census.graphs import by_extension
from cyclesystems.checker.graphs import is_connected
from cyclesystems.matroids.decomposition import decompose
from cyclesystems.matroids.realization import realize
from cyclesystems.matroids.vertex_cuts import split_at_cuts
from cyclesystems.public.inputs import as_matroid


def test_auto_agrees_with_search_on_all_graphs_to_seven_vertices():
    for order in range(1, 8):
        for graph in samples.connected_graphs(order):
            for fundamental in False, True:
                expected = cs.solve(graph, engine="sat", fundamental=fundamental).status
                assert cs.solve(graph, fundamental=fundamental).status == expected


@pytest.mark.parametrize("seed", range(80))
def test_counts_and_lists_follow_the_definition_across_two_cuts(seed):
    matroid, brute = samples.of_edges(samples.small_sum(seed))
    matroid = samples.as_matrix(matroid, seed) if seed % 4 == 0 else matroid
    found = [samples.as_sets(system) for system in cs.systems(matroid)]
    assert set(found) == brute.systems()
    assert cs.count(matroid) == len(found) == len(set(found))


@pytest.mark.parametrize(
    ("seeds", "largest", "patience"),
    [(range(36), 10, None), pytest.param(range(2100), 16, 20, marks=pytest.mark.slow)],
)
@pytest.mark.slow
def test_auto_agrees_with_search_on_planted_nudged_and_summed_graphs(seeds, largest, patience):
    """The search does not finish on a few of the largest graphs, which are passed over."""
    seen, passed_over = Counter(), 0
    for seed in seeds:
        matroid = cs.Matroid.from_edges(samples.hard_graph(seed, largest))
        for fundamental in False, True:
            result = cs.solve(matroid, fundamental=fundamental)
            searched = cs.solve(matroid, engine="sat", fundamental=fundamental, timeout=patience)
            assert searched.status in (result.status, "unknown")
            assert cs.check(matroid, result.certificate(proof="structure")).status == result.status
            seen[result.status, fundamental] += 1
            passed_over += searched.status == "unknown"
        if 0 < (number := cs.count(matroid)) <= 100:
            listed = list(cs.systems(matroid))
            assert len(listed) == number
            try:
                assert set(listed) == set(cs.systems(matroid, engine="sat", timeout=patience))
                seen["counted"] += 1
            except cs.OutOfTime:
                passed_over += 1
    assert len(seen) == 5
    assert min(seen.values()) > len(seeds) / 30
    assert passed_over <= len(seeds) // 20


def test_nothing_is_searched_or_looked_up(monkeypatch):
    monkeypatch.delattr("cyclesystems.engines.decide.Core")
    monkeypatch.delattr("cyclesystems.engines.listing.Cegar")
    totals = [sum(map(cs.count, samples.biconnected_graphs(order))) for order in (4, 5, 6, 7)]
    assert totals == [8, 74, 1256, 27582]
    assert {cs.solve(matroid).status for matroid in cs.read("minimal-10")} == {"none"}


@pytest.mark.parametrize(("name", "number"), [("K9", 9), ("book12", 11**9), ("grid10x10", 82)])
def test_counts_by_formula(name, number):
    assert cs.count(name) == number


def test_a_count_does_not_depend_on_the_root():
    """The order of the edges decides which part is the root, and so which formulas are used."""
    for seed in range(12):
        edges = generate("k33-minor-free", 25, seed)
        fan = [(-1, v) for v in range(8)] + [(v, v + 1) for v in range(7)] + [(-1, seed % 8)] * 3
        for graph in edges, fan:
            orders = (Random(s).sample(graph, len(graph)) for s in range(4))
            assert len({cs.count(cs.Matroid.from_edges(order)) for order in orders}) == 1


@pytest.mark.parametrize(
    ("graph", "fundamental", "words"),
    [
        ("K3,4", False, "the 4 sides of the 3-cut {0, 1, 2}"),
        ("K2,2,3", False, "it is 4-connected"),
        ("petersen", False, "each apex misses a 3-cut or is on an added edge"),
        ("two-sum-without-system", False, "the edge on {0, 5} in a single row"),
        ("K2,2,2", True, "some row has no element to itself"),
        ("R10", False, "neither the dual of a graph nor a cone"),
    ],
)
def test_the_reason_names_what_is_at_fault(graph, fundamental, words):
    assert words in cs.solve(graph, fundamental=fundamental)._engine_reason


@pytest.mark.slow
def test_the_cut_in_a_reason_is_one_of_the_users_graph():
    named = 0
    for seed in range(150):
        edges = [("x", "y"), *((f"v{u}", f"v{v}") for u, v in generate("nudged", 30, seed))]
        graph = nx.Graph(edges[1:])
        reason = cs.solve(cs.Matroid.from_edges(edges))._engine_reason
        for sides, cut in re.findall(r"the (\d+) sides of the 3-cut {(.*?)}", reason):
            named += 1
            rest = graph.subgraph(set(graph) - set(cut.split(", ")))
            assert nx.number_connected_components(rest) == int(sides)
    assert named > 5


@pytest.mark.parametrize(
    ("seeds", "parts"),
    [(range(120), 2), (range(40), 3), pytest.param(range(120, 700), 3, marks=pytest.mark.slow)],
)
def test_auto_agrees_with_search_on_gluings(seeds, parts):
    seen = Counter()
    for seed in seeds:
        matroid = cs.Matroid.from_edges(samples.gluing(seed, parts))
        if matroid.corank() > 17:
            continue
        expected = cs.solve(matroid, engine="sat").status
        for form in matroid, samples.as_matrix(matroid, seed):
            result = cs.solve(form)
            assert result.status == expected, seed
            seen[result.status, result.method] += 1
    assert min(seen["exists", "structure"], seen["none", "structure"]) >= 2


def test_the_two_sum_and_the_parallel_connection():
    assert cs.solve("g6:IFxwGIF`o").status == "none"
    assert cs.solve("g6:IFzwGIF`o").status == "exists"


def test_four_connectivity():
    graphs = nx.graph_atlas_g()[1:] + [nx.random_regular_graph(4, 10 + s % 9, s) for s in range(60)]
    for seed in range(200):
        # Two dense halves, with three or four vertices or edges between them.
        halves = nx.disjoint_union(*(nx.random_regular_graph(4, 9, seed + k) for k in (0, 500)))
        random = Random(seed)
        halves.add_edges_from((random.randrange(9), random.randrange(9, 18)) for _ in range(5))
        graphs.append(halves)
    verdicts = Counter()
    for graph in graphs:
        expected = nx.node_connectivity(graph) > 3
        rep = as_matroid(graph).on_indices
        assert is_connected(rep, 4) == expected
        if len(graph) >= 5 and nx.is_connected(graph):
            assert expected == (not split_at_cuts(rep.ends, 3)[1])
        verdicts[expected, len(graph) == 18] += 1
    assert min(verdicts.values()) > 20


@pytest.mark.parametrize("seed", range(60))
def test_a_decomposition_has_three_connected_parts_and_the_right_corank(seed):
    graph = samples.biconnected_graphs(6, 7)[seed * 5]
    matroid = cs.Matroid.from_edges([*graph.edges, *list(graph.edges)[: seed % 3]])
    for rep in matroid.on_indices, samples.as_matrix(matroid, seed).on_indices:
        parts = decompose(rep)
        assert sum(part.matroid.corank for part in parts) - (len(parts) - 1) == rep.corank
        uses = Counter(e for part in parts for e in part.elements)
        assert all(uses[e] == 1 + (e >= rep.size) for e in {*uses, *range(rep.size)})
        for part, _ in parts:
            if 1 not in (part.rank, part.corank):
                for side in subsets(range(part.size - 1), 2):
                    rest = part.complement(side)
                    assert len(rest) < 2 or part.rank_of(side) + part.rank_of(rest) > part.rank + 1


def test_realization_finds_exactly_the_graphic_matroids():
    graphs = [g for g in nx.graph_atlas_g()[::3] if g.size()]
    graphs += [nx.gnm_random_graph(20, 24 + seed % 20, seed) for seed in range(100)]
    for seed, graph in enumerate(graphs):
        matrix = samples.as_matrix(as_matroid(graph), seed).on_indices
        found = realize(matrix)
        assert all(
            found.sums_to_zero([e, *c])
            for e, c in matrix.fundamental_circuits(matrix.basis).items()
        )
        assert found.rank == matrix.rank
        assert (realize(matrix.dual()) is not None) == nx.is_planar(graph)
    for name in "F7", "F7*", "R10", "R12":
        assert realize(as_matroid(name).on_indices) is None


@pytest.mark.parametrize(
    ("kind", "size", "status"),
    [
        ("planar", 1000, "exists"),
        ("k33-minor-free", 1000, "exists"),
        ("cone", 200, "exists"),
        ("complete", 40, "exists"),
        ("cone-with-discs", 100, "exists"),
        ("cone-with-quadrilaterals", 100, "exists"),
        ("planted", 300, "exists"),
        ("blown-up-k33", 200, "none"),
        ("blown-up-k223", 200, "none"),
        ("cube", 6, "none"),
        ("torus", 10, "none"),
        ("hoffman-singleton", 0, "none"),
        ("bipartite", 10, "none"),
        ("cubic", 200, "none"),
        ("quartic", 200, "none"),
    ],
)
def test_large_graphs(kind, size, status):
    matroid = cs.Matroid.from_edges(generate(kind, size, seed=7))
    result = cs.solve(matroid)
    assert result.status == status
    assert cs.check(matroid, result.certificate(proof="structure")).status == status


def test_long_chains_need_no_recursion():
    n = sys.getrecursionlimit() + 100
    chain = [*combinations("abcde", 2), ("a", 0), ("b", 1)]
    chain += [(v, v + k) for v in range(n) for k in (1, 2)] + [(n, n + 1)]
    result = cs.solve(cs.Matroid.from_edges(chain))
    assert (result.status, result.method) == ("exists", "structure")


@pytest.mark.parametrize("field", [2, 3, 0])
@pytest.mark.parametrize(
    ("kind", "status"), [("k33-minor-free", "exists"), ("cone", "exists"), ("cubic", "none")]
)
def test_how_a_matroid_is_written_does_not_matter(kind, status, field):
    matrix = samples.as_matrix(cs.Matroid.from_edges(generate(kind, 40)), 0, field)
    assert cs.solve(matrix).status == status
    assert cs.solve(matrix.dual()).method in ("cographic", "components")


def test_large_matroids_that_are_not_regular():
    random = Random(0)
    dense = cs.Matroid.from_matrix(
        [[random.getrandbits(1) for _ in range(90)] for _ in range(40)], 2
    )
    edges = generate("planar", 60)
    rows = [[v in edge for edge in edges] + [v < 4] for v in range(60)]
    for matroid in dense, cs.Matroid.from_matrix(rows, 2):
        result = cs.solve(matroid)
        assert (result.status, result.method) == ("none", "structure")
        assert cs.check(matroid, result.certificate(proof="structure"))


def test_regular_sums_of_a_graph_and_a_bond_matroid():
    k5, bonds = as_matroid("K5"), as_matroid("K3,3*")
    summed = k5.two_sum(bonds, (0, 1), (0, 3))
    assert cs.solve(summed).method == "structure"
    assert cs.solve(summed.two_sum(as_matroid("R10"), summed.elements[0], 0)).status == "none"


def test_a_large_family_that_fails_is_caught():
    matroid = cs.Matroid.from_edges(generate("planar", 300))
    rows = [set(row) for row in cs.solve(matroid).system]
    neighbour = next(row for row in rows[1:] if row & rows[0])
    verdict = cs.verify(matroid, [rows[0] ^ neighbour, *rows[1:]])
    union = unique_union([[rows[0] ^ neighbour, *rows[1:]][i] for i in verdict.rows])
    assert not verdict
    assert matroid.is_independent(union)


@pytest.mark.slow
def test_eight_vertices_and_the_book_graph_with_no_search(monkeypatch):
    monkeypatch.delattr("cyclesystems.engines.decide.Core")
    monkeypatch.delattr("cyclesystems.engines.listing.Cegar")
    graphs = [decode(code) for code in by_extension(8)]
    for fundamental, total in (False, 8347), (True, 6991):
        assert sum(cs.solve(g, fundamental=fundamental).status == "exists" for g in graphs) == total
    *_, second, most = sorted(map(cs.count, graphs))
    assert second < most == cs.count("book8")
