"""Seeded matroids with 2-cuts of every kind, on parts that have many pieces."""

from itertools import combinations
from random import Random

import cyclesystems as cs
import samples
from cyclesystems.bench.generators import generate


def with_varying_traces(edge):
    """What may replace an edge so that its number of traces depends on how it is filled."""
    u, v = edge
    return [(u, v), (u, edge), (edge, v), (edge, v)]


def _gadget(random):
    """A small 2-connected multigraph."""
    if (kind := random.random()) < 0.35:
        return [(0, 1)] * random.choice([3, 3, 4])
    if kind < 0.8:
        return list(combinations(range(random.choice([3, 3, 4, 4, 5])), 2))
    return generate("planted", random.randint(5, 7), random.random())


def decorated(seed, largest=9, most_gadgets=3):
    """A graph, mostly 3-connected, with small graphs glued to its edges and to each other's."""
    random = Random(seed)
    if (kind := random.random()) < 0.5:
        edges = generate("planted", random.randint(5, largest), seed)
    elif kind < 0.8:
        edges = list(random.choice(samples.triconnected_graphs(4, 5, 6)).edges)
    else:
        edges = _gadget(random)
    for number in range(1, random.randint(1, most_gadgets) + 1):
        gadget = _gadget(random)
        newest = max(len(edges) - 5, 0) if random.random() < 0.4 else 0
        i = random.randrange(newest, len(edges))
        ends = edges.pop(i) if random.random() < 0.8 else edges[i]
        name = dict(zip(gadget.pop(random.randrange(len(gadget))), ends, strict=True))
        edges += [tuple(name.get(v, 100 * number + v) for v in edge) for edge in gadget]
    return random.sample(edges, len(edges))


def graph_or_matrix(seed):
    """One in three is a sum of graphic and cographic matroids, with some columns repeated."""
    if seed % 3:
        return cs.Matroid.from_edges(decorated(seed))
    random, rows = Random(seed), samples.regular_sum(seed)
    repeated = random.choices(range(len(rows[0])), k=random.randint(1, 3))
    return cs.Matroid.from_matrix([[*row, *(row[e] for e in repeated)] for row in rows], 2)
