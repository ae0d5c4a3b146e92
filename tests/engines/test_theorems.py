"""The statements of docs/mathematics, on systems that were found without them."""

from collections import Counter
from functools import cache
from itertools import combinations, combinations_with_replacement
from pathlib import Path
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
import samples
from brute import Brute, subsets, unique_union
from cyclesystems.checker.subfamilies import bad_subfamily
from cyclesystems.checker.theta import has_theta
from cyclesystems.engines.sat.candidates import all_circuits
from cyclesystems.public.inputs import as_matroid


@cache
def three_connected_cases():
    graphs = samples.triconnected_graphs(4, 5, 6, 7)
    return [(g, [samples.as_sets(s) for s in cs.systems(g, engine="sat")]) for g in graphs]


def exposed_in(system):
    return {e for e, times in Counter(e for row in system for e in row).items() if times == 1}


def test_k5_has_only_its_cone_systems():
    """Lemma 20, on which the clashes of the SAT search rest."""
    cones = {samples.as_sets(cs.cone_triangles("K5", apex)) for apex in range(5)}
    assert Brute.of_edges(as_matroid("K5").on_indices.ends).systems() == cones


@pytest.mark.parametrize(
    "triangles", ["uva uvb uab vab", "uva uvb uvc uab vbc", "uva uvb uab ubc abc"]
)
def test_the_bad_subfamilies_of_k5(triangles):
    """The three steps in the proof of Lemma 20."""
    edges = list(combinations("uvabc", 2))
    rows = [{e for e, ends in enumerate(edges) if set(ends) < set(t)} for t in triangles.split()]
    assert not Brute.of_edges(edges).dependent(unique_union(rows))


def test_the_doubled_wheel_has_a_system_with_a_theta():
    """Theorem 16 needs 3-connectivity."""
    edges = ["12", "12", "23", "34", "41", "01", "02", "03", "04"]
    rows = [{0, 2, 3, 4}, {1, 2, 3, 4}, {6, 2, 7}, {7, 3, 8}, {8, 4, 5}]
    assert Brute.of_edges(edges).is_system(rows)
    assert has_theta(rows)


def test_r10_has_no_system():
    """A corollary of Theorem 16."""
    columns = [[i in three for i in range(5)] for three in combinations(range(5), 3)]
    assert not Brute.of_columns(columns, 2).systems()


def test_four_connected_graphs_have_only_their_cone_systems():
    """Theorem 7."""
    graphs = [g for g in samples.biconnected_graphs(5, 6, 7) if nx.node_connectivity(g) > 3]
    graphs += [g for s in range(60) if nx.node_connectivity(g := nx.gnm_random_graph(8, 21, s)) > 3]
    assert len(graphs) > 40
    for graph in graphs:
        if not nx.is_planar(graph):
            apexes = [v for v in graph if len(graph[v]) == len(graph) - 1]
            cones = {cs.cone_triangles(graph, apex) for apex in apexes}
            assert set(cs.systems(graph, engine="sat")) == cones


def test_a_bridge_or_the_rest_is_full():
    """Lemma 8(b)."""
    bridges = 0
    for seed in range(25):
        edges = samples.small_sum(seed)
        brute, graph = Brute.of_edges(edges), nx.Graph(edges)
        systems = brute.systems()
        for cut in combinations(graph, 2):
            for side in nx.connected_components(graph.subgraph(set(graph) - set(cut))):
                bridge = {e for e, ends in enumerate(edges) if side & set(ends)}
                bridges += len(bridge) < brute.size - 1
                for system in systems:
                    assert any(
                        sum(row <= half for row in system) == len(half) - brute.rank(half)
                        for half in (bridge, brute.ground - bridge)
                    )
    assert bridges > 100


def test_rows_are_triangles_or_do_not_separate_and_share_little():
    """Lemma 10."""
    for graph, systems in three_connected_cases():
        matroid = as_matroid(graph)
        for row in {row for system in systems for row in system if len(row) > 3}:
            assert len(matroid.contract(matroid._labels(row)).components()) == 1
        assert all(len(a & b) < 2 for system in systems for a, b in combinations(system, 2))


def test_a_separating_row_is_an_ear():
    """Lemma 13."""
    ears = 0
    for graph, systems in three_connected_cases():
        edges = list(graph.edges)
        for system in systems:
            for row in system:
                rest = graph.subgraph(set(graph).difference(*(edges[e] for e in row)))
                if not nx.is_connected(rest):
                    ears += 1
                    assert row & exposed_in(system)
    assert ears > 100


def test_a_basis_is_a_system_exactly_without_a_theta():
    """Theorem 16, on the systems and on the bases that differ from them in one row."""
    verdicts = Counter()
    for seed, (graph, systems) in enumerate(three_connected_cases()):
        rep, random = as_matroid(graph).on_indices, Random(seed)
        circuits = [[e for e in range(rep.size) if c >> e & 1] for c in all_circuits(rep)[:25]]
        for system in systems:
            assert not has_theta(system)
            for other in random.sample(circuits, 5):
                rows = [other, *map(sorted, random.sample(list(system), len(system) - 1))]
                columns = [[e in row for e in range(rep.size)] for row in rows]
                if not Brute.of_columns(columns, 2).corank:
                    verdicts[has_theta(rows)] += 1
                    assert has_theta(rows) == bool(bad_subfamily(rep, rows))
    assert min(verdicts[True], verdicts[False]) > 100


def test_alternatives_can_be_mixed():
    """Lemma 18."""
    mixed = 0
    for _, systems in three_connected_cases():
        for system in systems:
            swaps = [(*(system - s), *(s - system)) for s in systems if len(s - system) == 1]
            movable = {e for old, new in swaps for e in old & new & exposed_in(system)}
            for chosen in map(set, subsets(movable, 1)):
                others = [
                    new for old, new in swaps if len(new & chosen) == 1 and old & new & chosen
                ]
                mixed += len(others) > 1
                assert not has_theta(row - chosen for row in (*system, *others))
    assert mixed > 300


@pytest.mark.parametrize("fundamental", [False, True])
def test_the_pieces_give_exactly_the_systems_that_meet_a_demand(fundamental):
    """Theorems 14 and 15, in the search's table and in the checker's."""
    from cyclesystems.checker.completions import CheckedCompletion, read_matroid
    from cyclesystems.checker.states import has_system
    from cyclesystems.engines.structure.evidence import structure_step
    from cyclesystems.engines.structure.tree import Tree

    verdicts = Counter()
    for seed, (graph, systems) in enumerate(three_connected_cases()):
        random, tree = Random(seed), Tree(as_matroid(graph).on_indices, fundamental)
        node = tree.root
        node.refusals.append(None)
        (entry,) = structure_step(tree, range(tree.size))["parts"]
        completion = CheckedCompletion(node.matroid, read_matroid(entry), entry["pieces"])
        for _ in range(8):
            marked = random.sample(range(tree.size), random.randint(0, 3))
            exposed, covered = frozenset(marked[::2]), frozenset(marked[1::2])
            expected = {
                system
                for system in systems
                if (free := {node.elements.index(e) for e in exposed_in(system)}) >= exposed
                and not free & covered
                and (len(free) == len(system) or not fundamental)
            }
            found = [
                frozenset(frozenset(node.elements[i] for i in row) for row in rows)
                for rows in node.fitting(exposed, covered).systems()
            ]
            assert (set(found), len(found)) == (expected, len(expected))
            if fundamental or not covered:
                assert has_system(completion, exposed, covered, fundamental) == bool(expected)
            verdicts[bool(expected)] += 1
    assert min(verdicts.values()) > 200


def test_the_table_of_the_wheel_is_as_printed():
    """The example of docs/mathematics/algorithms.md."""
    from cyclesystems.engines.structure.fitting import Fitting
    from cyclesystems.engines.structure.pieces import PieceTree

    page = (Path(__file__).parents[2] / "docs/mathematics/algorithms.md").read_text("utf-8")
    lines = page[page.index("| lower hole |") :].split("\n\n")[0].splitlines()[2:]
    *_, if_hole, if_row = zip(*(line.strip("| ").split(" | ") for line in lines), strict=True)
    fitting = Fitting(PieceTree(as_matroid(nx.wheel_graph(5)).on_indices))
    (triangle,) = fitting.tree.triangles
    for is_hole, column in (True, if_hole), (False, if_row):
        side = fitting.sides[triangle, is_hole]
        found = {", ".join(use.name.lower() for use in uses): side[uses].count for uses in side}
        assert found == Counter(cell for cell in column if cell != "fails")
    assert fitting.ways.count == 5


def is_minimal(graph):
    contractions = (nx.contracted_edge(graph, edge, self_loops=False) for edge in graph.edges)
    return cs.solve(graph, engine="sat").status == "none" and all(
        cs.solve(contraction).status == "exists" for contraction in contractions
    )


def test_complete_multipartite_graphs_are_minimal_or_have_a_system():
    """Theorem 23(a), for the graphs on up to 9 vertices that are not cones."""
    shapes = [s for k in (2, 3, 4) for s in combinations_with_replacement(range(2, 8), k)]
    for parts in (s for s in shapes if sum(s) <= 9):
        graph = nx.complete_multipartite_graph(*parts)
        if parts == (2, 2, 2) or (len(parts) == 2 and parts[0] == 2):
            assert cs.solve(graph).status == "exists"
        else:
            assert is_minimal(graph)


@pytest.mark.parametrize("n", range(3, 8))
def test_k3n_with_an_edge_is_minimal(n):
    """Theorem 23(b)."""
    graph = nx.complete_bipartite_graph(3, n)
    graph.add_edge(0, 1)
    assert is_minimal(graph)
