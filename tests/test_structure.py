"""What `auto` concludes from structure, against pure search and the brute force."""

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
from cyclesystems.inputs import as_matroid
from cyclesystems.matroids.connectivity import is_four_connected
from cyclesystems.matroids.decomposition import decompose
from cyclesystems.matroids.realization import realize


def test_auto_agrees_with_search_on_all_graphs_to_seven_vertices():
    for order in range(1, 8):
        for graph in samples.connected_graphs(order):
            assert cs.solve(graph).status == cs.solve(graph, engine="sat").status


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
    assert min(seen["exists", "gluing"], seen["none", "gluing"]) >= 2


def test_the_two_sum_and_the_parallel_connection():
    assert cs.solve("g6:IFxwGIF`o").status == "none"
    assert cs.solve("g6:IFzwGIF`o").status == "exists"


def test_some_bridge_of_each_two_separation_is_full():
    """Lemma 8, on every system of every small graph."""
    separations = 0
    for graph in samples.biconnected_graphs(4, 5, 6):
        if graph.size() - len(graph) > 4:
            continue
        _, brute = samples.of_edges(graph.edges)
        for cut in combinations(graph, 2):
            sides = list(nx.connected_components(graph.subgraph(set(graph) - set(cut))))
            if len(sides) > 1 and not graph.has_edge(*cut):
                separations += 1
                bridges = [
                    {e for e, ends in enumerate(graph.edges) if s & set(ends)} for s in sides
                ]
                for system in brute.systems():
                    inside = [sum(row <= bridge for row in system) for bridge in bridges]
                    assert any(
                        k == len(b) - brute.rank(b) for k, b in zip(inside, bridges, strict=True)
                    )
    assert separations > 30


def test_four_connected_graphs_have_only_their_cone_systems():
    """Theorem 7, against the search, which does not use it."""
    graphs = [g for g in samples.biconnected_graphs(5, 6, 7) if nx.node_connectivity(g) > 3]
    graphs += [g for s in range(60) if nx.node_connectivity(g := nx.gnm_random_graph(8, 21, s)) > 3]
    assert len(graphs) > 40
    for graph in graphs:
        if not nx.is_planar(graph):
            apexes = [v for v in graph if len(graph[v]) == len(graph) - 1]
            cones = {cs.cone_triangles(graph, apex) for apex in apexes}
            assert set(cs.systems(graph, engine="sat")) == cones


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
        assert is_four_connected(as_matroid(graph)._rep.neighbours) == expected
        verdicts[expected, len(graph) == 18] += 1
    assert min(verdicts.values()) > 20


@pytest.mark.parametrize("seed", range(60))
def test_a_decomposition_has_three_connected_parts_and_the_right_corank(seed):
    graph = samples.biconnected_graphs(6, 7)[seed * 5]
    matroid = cs.Matroid.from_edges([*graph.edges, *list(graph.edges)[: seed % 3]])
    for rep in matroid._rep, samples.as_matrix(matroid, seed)._rep:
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
        matrix = samples.as_matrix(as_matroid(graph), seed)._rep
        found = realize(matrix)
        assert all(
            found.sums_to_zero([e, *c])
            for e, c in matrix.fundamental_circuits(matrix.basis).items()
        )
        assert found.rank == matrix.rank
        assert (realize(matrix.dual()) is not None) == nx.is_planar(graph)
    for name in "F7", "F7*", "R10", "R12":
        assert realize(as_matroid(name)._rep) is None


@pytest.mark.parametrize(
    ("kind", "size", "status"),
    [
        ("planar", 1000, "exists"),
        ("k33-minor-free", 1000, "exists"),
        ("cone", 200, "exists"),
        ("complete", 40, "exists"),
        ("cone-with-discs", 100, "exists"),
        ("cone-with-quadrilaterals", 100, "exists"),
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
    assert cs.check(matroid, result.certificate()).status == status


def test_long_chains_need_no_recursion():
    n = sys.getrecursionlimit() + 100
    chain = [*combinations("abcde", 2), ("a", 0), ("b", 1)]
    chain += [(v, v + k) for v in range(n) for k in (1, 2)] + [(n, n + 1)]
    result = cs.solve(cs.Matroid.from_edges(chain))
    assert (result.status, result.method) == ("exists", "gluing")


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
        assert (result.status, result.method) == ("none", "contraction")
        assert cs.check(matroid, result.certificate())


def test_regular_sums_of_a_graph_and_a_bond_matroid():
    k5, bonds = as_matroid("K5"), as_matroid("K3,3*")
    summed = k5.two_sum(bonds, (0, 1), (0, 3))
    assert cs.solve(summed).method == "gluing"
    assert cs.solve(summed.two_sum(as_matroid("R10"), summed.elements[0], 0)).status == "none"


def test_a_large_family_that_fails_is_caught():
    matroid = cs.Matroid.from_edges(generate("planar", 300))
    rows = [set(row) for row in cs.solve(matroid).system]
    neighbour = next(row for row in rows[1:] if row & rows[0])
    verdict = cs.verify(matroid, [rows[0] ^ neighbour, *rows[1:]])
    union = unique_union([[rows[0] ^ neighbour, *rows[1:]][i] for i in verdict.rows])
    assert not verdict
    assert matroid.is_independent(union)


def test_the_reason_names_the_contraction():
    assert "gives K3,3" in cs.solve("petersen").reason
