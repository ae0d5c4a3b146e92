"""A graph, written in any way and with no extension, is read as itself or refused."""

import re
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
from advice import offers
from cyclesystems.formats.source import Options
from cyclesystems.public.inputs import instances_in
from notations import FOREIGN, MARKED, UNMARKED

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
NAMINGS = (lambda v: v, lambda v: v + 1, "abcdefghijkl".__getitem__, "v{}".format)
# Regular graphs give tables of even width, which look most like edge lists.
SHAPES = [
    *map(nx.cycle_graph, (3, 4, 5)),
    nx.path_graph(3),
    nx.star_graph(3),
    nx.complete_graph(4),
    nx.complete_bipartite_graph(3, 2),
    nx.complete_bipartite_graph(3, 3),
    nx.petersen_graph(),
]


def graphs(count):
    random = Random(11)
    for k in range(count):
        if k < 2 * len(SHAPES):
            shape = SHAPES[k // 2]
        else:
            order = random.randint(3, 12)
            shape = nx.gnm_random_graph(order, random.randint(order - 1, 2 * order), random)
        graph = nx.relabel_nodes(shape, NAMINGS[k % 4 if k % 5 else random.randrange(4)])
        graph.graph = {"weights": [random.randint(1, 9) for _ in graph.edges]}
        yield graph


def is_same(matroids, graph):
    """Isolated vertices aside, since they are no part of the matroid."""
    try:
        (found,) = [nx.MultiGraph(list(m.to_networkx().edges())) for m in matroids]
    except ValueError:
        return False
    return nx.is_isomorphic(found, nx.MultiGraph(list(graph.edges)))


def advice_helps(path, graph, message, **options):
    """Does some flag that the message offers, or one offered after that, give the graph?"""
    for offer in offers(message):
        if not offer.keys() & options.keys():
            try:
                found = instances_in(str(path), Options(**options, **offer))
                if is_same([instance.matroid for instance in found], graph):
                    return True
            except cs.InputError as error:
                if advice_helps(path, graph, str(error), **options, **offer):
                    return True
    return False


@pytest.mark.parametrize("count", [30, pytest.param(400, marks=pytest.mark.slow)])
@pytest.mark.parametrize("name", MARKED | UNMARKED | FOREIGN)
def test_a_graph_never_becomes_another(write, name, count):
    for graph in graphs(count):
        text = (MARKED | UNMARKED | FOREIGN)[name](graph) + "\n"
        path = write("g", text)
        try:
            found = list(cs.read(path))
        except cs.InputError as error:
            message = str(error)
        else:
            assert is_same(found, graph), text
            continue
        assert name not in MARKED, text + message
        assert re.search(r"line \d", message), text + message
        assert name in FOREIGN or advice_helps(path, graph, message), text + message
