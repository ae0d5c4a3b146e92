"""The h-vector of a small graph, against the general routes and a count of its forests."""

from itertools import combinations
from random import Random

from cyclesystems import tutte
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.tutte import forests


def test_random_multigraphs():
    random, taken = Random(0), 0
    for _ in range(300):
        order = random.randint(1, forests.MOST_VERTICES)
        size = random.randint(order - 1, 3 * order)
        graph = Graphic(order, [tuple(random.choices(range(order), k=2)) for _ in range(size)])
        if forests.suits(graph):
            taken += 1
            assert forests.evaluate(graph, 2**40) == tutte._at(graph, 40, 0)
        if size <= 10:
            counts = [
                sum(map(graph.is_independent, combinations(range(size), k)))
                for k in range(graph.rank + 1)
            ]
            assert list(tutte.f_vector(tutte.h_vector(graph))) == counts
    assert taken > 100
