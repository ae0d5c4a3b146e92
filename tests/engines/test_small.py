"""The short cuts for small graphs, each against the general route or the definition."""

import re
from collections import Counter
from itertools import combinations
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
from cyclesystems.bits import mask_of, members
from cyclesystems.checker.family import find_fault
from cyclesystems.checker.small import is_plainly_system
from cyclesystems.engines.decide import decide
from cyclesystems.engines.problem import Found, Settings
from cyclesystems.engines.structure import small
from cyclesystems.formats import graph6
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.matroids.small_cuts import split


def random_graphs(count, orders):
    random = Random(count)
    for _ in range(count):
        pairs = list(combinations(range(order := random.choice(orders)), 2))
        yield random.sample(pairs, min(random.randint(order, 3 * order), len(pairs)))


def compare(edges):
    matroid = Labelled.from_edges(edges)
    quick = small.decide_small(matroid, Settings())
    if not edges or not nx.is_connected(nx.Graph(edges)):
        assert quick is None
        return "not connected"
    general = decide(matroid, Settings())
    assert (type(quick), quick.method) == (type(general), general.method), edges
    if isinstance(quick, Found):
        assert quick.reason == general.reason
        assert find_fault(matroid.on_indices, quick.rows) is None, edges
        if quick.method == "planar":
            assert max(Counter(e for row in quick.rows for e in row).values()) <= 2
        return quick.method
    return re.sub(r"in the component of .*?, | on the vertices \{.*?\}", "", quick.reason)


def test_all_graphs_on_seven_vertices():
    seen = Counter(compare(list(graph.edges)) for graph in nx.graph_atlas_g())
    assert (
        seen["cone"]
        and seen["structure"]
        and seen["it is 4-connected and neither planar nor a cone"]
    )


@pytest.mark.parametrize("count", [1500, pytest.param(60_000, marks=pytest.mark.slow)])
def test_random_graphs(count):
    seen = Counter(map(compare, random_graphs(count, range(7, small.MOST_VERTICES + 1))))
    assert len(seen) >= 9, seen


def test_other_questions_are_left_alone():
    k5 = Labelled.from_edges(combinations(range(5), 2))
    assert small.decide_small(k5, Settings())
    for settings in Settings("sat"), Settings(encoding="plain"), Settings(fundamental=True):
        assert small.decide_small(k5, settings) is None
    for other in k5.dual(), Labelled.from_edges([(0, 1), (0, 1)]), Labelled.from_edges([(0, 0)]):
        assert small.decide_small(other, Settings()) is None


@pytest.mark.parametrize("proof", ["auto", "short", "structure"])
def test_a_quick_none_has_certificates(proof):
    edges = [*nx.complete_multipartite_graph(2, 2, 2, 2).edges, (0, 8), (8, 2), (0, 9)]
    assert small.decide_small(Labelled.from_edges(edges), Settings()).steps == []
    result = cs.solve(edges)
    assert result.obstruction is not None
    assert cs.check(edges, result.certificate(proof=proof)).status == "none"


def test_the_answer_does_not_depend_on_earlier_graphs():
    graphs = list(random_graphs(200, [7, 8]))
    forwards = [cs.solve(edges).system for edges in graphs]
    small._faces.cache_clear()
    small._glued.cache_clear()
    assert [cs.solve(edges).system for edges in reversed(graphs)] == forwards[::-1]


@pytest.mark.parametrize("size", [1, 2, 3])
def test_splitting_leaves_no_cut_and_makes_only_real_ones(size):
    cuts_seen = 0
    for edges in random_graphs(250, range(5, 13)):
        if nx.node_connectivity(graph := nx.Graph(edges)) < size:
            continue
        neighbours = list(Graphic(12, edges).neighbours)
        pieces, cuts = split(neighbours, mask_of(graph), size)
        assert sum(piece.bit_count() - size for piece in pieces) == len(graph) - size
        for cut in cuts:
            assert cut.bit_count() == size
            assert not nx.is_connected(graph.subgraph(set(graph) - set(members(cut))))
        completed = nx.Graph({v: members(neighbours[v]) for v in graph})
        for piece in map(members, pieces):
            assert nx.node_connectivity(completed.subgraph(piece)) >= min(size + 1, len(piece) - 1)
        cuts_seen += len(cuts)
    assert cuts_seen > 50


def is_system_by_definition(graph, rows):
    def is_cycle(row):
        return all(graph.rank_of(set(row) - {e}) == graph.rank_of(row) for e in row)

    def is_dependent(family):
        times = Counter(e for row in family for e in row)
        return not graph.is_independent([e for e in times if times[e] == 1])

    families = (f for k in range(len(rows)) for f in combinations(rows, k + 1))
    return (
        len(rows) == graph.corank and all(map(is_cycle, rows)) and all(map(is_dependent, families))
    )


@pytest.mark.parametrize("count", [3000, pytest.param(100_000, marks=pytest.mark.slow)])
def test_the_quick_verifier_passes_only_systems(count):
    random, seen = Random(count), Counter()
    for _ in range(count):
        order = random.randint(2, 6)
        ends = [tuple(random.choices(range(order), k=2)) for _ in range(random.randint(2, 10))]
        if random.random() < 0.5:
            ends = random.sample(list(combinations(range(6), 2)), random.randint(8, 11))
        graph = Graphic(6, ends)
        rows = [{e, *rest} for e, rest in graph.fundamental_circuits(graph.basis).items()]
        for _ in range(random.randint(0, 4) if rows else 0):
            random.choice(rows).symmetric_difference_update(set(random.choice(rows)))
        if rows and random.random() < 0.2:
            random.choice(rows).symmetric_difference_update({random.randrange(len(ends))})
        rows = [sorted(row) for row in rows[random.random() < 0.05 :]]
        seen[is_plainly_system(graph, rows), is_system_by_definition(graph, rows)] += 1
    assert seen[True, False] == 0
    assert min(seen[True, True], seen[False, False]) > count / 5


def test_graph6_is_read_as_any_list_of_edges_is():
    for edges in random_graphs(60, [2, 8, 16, 17, 30]):
        order = 1 + max(map(max, edges))
        read = graph6.parse(graph6.encode(order, edges))
        plain = Labelled.from_edges(sorted(edges), vertices=range(order))
        assert read._index(edges[0][::-1]) == plain._index(edges[0][::-1])
        assert {**vars(read), "on_indices": vars(read.on_indices)} == {
            **vars(plain),
            "on_indices": vars(plain.on_indices),
        }


def test_names_at_one_go_are_the_names_one_by_one():
    for edges in [(0, 1), (1, "a")], [(0, 1), (1, 0)], [(0, "a\n")], []:
        for matroid in Labelled.from_edges(edges), Labelled.from_edges(edges, range(len(edges))):
            assert matroid._names() == [matroid._name(e) for e in range(len(edges))]
