"""Our planarity test against networkx's. A drawing is checked by Euler's formula."""

from itertools import combinations
from random import Random

import networkx as nx
import pytest

from cyclesystems.matroids.planarity import faces, is_planar


def check(order, ends):
    graph = nx.Graph(ends)
    found = faces(order, ends)
    assert (found is not None) == is_planar(order, ends) == nx.is_planar(graph), ends
    if found is not None:
        check_drawing(graph, ends, found)
    return found is not None


def check_drawing(graph, ends, found):
    assert sorted(dart for face in found for dart in face) == list(range(2 * len(ends)))
    tail = [v for edge in ends for v in edge]
    turn = {face[i - 1] ^ 1: dart for face in found for i, dart in enumerate(face)}
    assert all(tail[dart] == tail[following] for dart, following in turn.items()), ends
    # The darts at each vertex form one ring, so the faces make a surface; Euler says a sphere.
    assert nx.number_connected_components(nx.Graph(turn.items())) == len(graph), ends
    assert len(graph) - len(ends) + len(found) == 2 * nx.number_connected_components(graph), ends


def shuffled(order, ends, random):
    names = random.sample(range(order), order)
    ends = [(names[u], names[v])[:: random.choice((1, -1))] for u, v in ends]
    return random.sample(ends, len(ends))


def triangulation(order, random):
    """Stacked, and then flipped so that it is not always a 3-tree."""
    third = {(0, 1): 2, (1, 2): 0, (2, 0): 1, (1, 0): 2, (2, 1): 0, (0, 2): 1}

    def add(*triangles):
        for a, b, c in triangles:
            third.update({(a, b): c, (b, c): a, (c, a): b})

    for v in range(3, order):
        (a, b), c = random.choice(list(third.items()))
        add((a, b, v), (b, c, v), (c, a, v))
    for _ in range(2 * order):
        a, b = random.choice(list(third))
        c, d = third[a, b], third[b, a]
        if c != d and (c, d) not in third:
            del third[a, b], third[b, a]
            add((a, d, c), (d, b, c))
    return [(u, v) for u, v in third if u < v]


def test_all_graphs_on_seven_vertices():
    random = Random(0)
    atlas = [(len(graph), list(graph.edges)) for graph in nx.graph_atlas_g()]
    assert sum(check(order, shuffled(order, ends, random)) for order, ends in atlas) == 1016


@pytest.mark.parametrize("trials", [400, pytest.param(20_000, marks=pytest.mark.slow)])
def test_multigraphs_near_the_border(trials):
    random, planar = Random(trials), 0
    for _ in range(trials):
        order = random.randint(4, 40)
        keep = random.uniform(0.4, 1)
        ends = [edge for edge in triangulation(order, random) if random.random() < keep]
        ends += random.sample(list(combinations(range(order), 2)), random.randint(0, 2))
        ends += random.choices(ends, k=random.choice((0, 0, 5)) if ends else 0)
        ends += [(v, v) for v in random.choices(range(order + 1), k=random.choice((0, 0, 3)))]
        planar += check(order + 1, shuffled(order + 1, ends, random))
    assert trials / 4 < planar < 3 * trials / 4


def test_a_deep_search_needs_no_recursion():
    rungs = 5000
    ladder = list(nx.ladder_graph(rungs).edges)
    prism = [*ladder, (0, rungs - 1), (rungs, 2 * rungs - 1)]
    check_drawing(nx.Graph(prism), prism, faces(2 * rungs, prism))
    assert not is_planar(2 * rungs, [*ladder, (0, 2 * rungs - 1), (rungs, rungs - 1)])
