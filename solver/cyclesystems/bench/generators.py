"""Seeded large graphs whose answers are known from how they are built, for benchmarks and tests."""

from collections import Counter
from collections.abc import Callable, Hashable
from itertools import combinations
from math import isqrt
from random import Random
from typing import Any

import networkx as nx

from cyclesystems.bench.planted import nudged, planted, planted_rows

Edges = list[tuple[Hashable, Hashable]]


def shuffled(edges: Edges, random: Random) -> list[tuple[int, int]]:
    """The same graph, with nothing of its making left in the labels or their order."""
    vertices = list(dict.fromkeys(v for edge in edges for v in edge))
    label = dict(zip(vertices, random.sample(range(len(vertices)), len(vertices)), strict=True))
    return [(label[u], label[v]) for u, v in random.sample(edges, len(edges))]


def _disc(corners: tuple[Hashable, ...], inner: list[Hashable], random: Random) -> Edges:
    """The inner edges of a random triangulation of a triangle: stacked, and then flipped."""
    a, b, c = corners
    # Each directed edge of a face maps to the face's third vertex.
    third = {(a, b): c, (b, c): a, (c, a): b}
    darts = list(third)
    for v in inner:
        x, y = random.choice(darts)
        z = third[x, y]
        for p, q in (x, y), (y, z), (z, x):
            third |= {(p, q): v, (q, v): p, (v, p): q}
            darts += [(q, v), (v, p)]
    for _ in range(3 * len(inner)):
        x, y = darts[i := random.randrange(len(darts))]
        if (x, y) in third and (y, x) in third:
            p, q = third[x, y], third[y, x]
            if (p, q) not in third and (q, p) not in third:
                del third[x, y], third[y, x]
                third |= {(x, q): p, (q, p): x, (p, x): q, (y, p): q, (p, q): y, (q, y): p}
                darts[i] = p, q
    edges = {frozenset(dart): dart for dart in third if dart[::-1] in third}
    return list(edges.values())


def planar(order: int, random: Random) -> Edges:
    """A triangulation."""
    return [(0, 1), (1, 2), (0, 2), *_disc((0, 1, 2), list(range(3, order)), random)]


def cone(order: int, random: Random) -> Edges:
    """Over a random graph of average degree 10."""
    base = nx.gnm_random_graph(order - 1, 5 * order, random)
    return [*base.edges, *((v, "apex") for v in base)]


def k33_minor_free(order: int, random: Random) -> Edges:
    """Copies of K5 and planar graphs, joined by 2-sums and parallel connections."""
    edges: Edges = list(combinations(range(5), 2))
    n = 5
    while n < order:
        size = 5 if random.random() < 0.4 else random.randint(3, 14)
        is_k5 = size == 5
        part: Edges = list(combinations(range(5), 2)) if is_k5 else planar(size, random)
        i = random.randrange(len(edges))
        ends = edges.pop(i) if random.random() < 0.7 else edges[i]
        name = dict(enumerate([*ends, *range(n, n + size - 2)]))
        edges += [(name[u], name[v]) for u, v in part[1:]]  # type: ignore[index]
        n += size - 2
    return edges


def _base(order: int, random: Random) -> "nx.Graph[int]":
    """A 2-connected graph of average degree 5."""
    base: nx.Graph[int] = nx.cycle_graph(order)
    while base.size() < min(5 * order // 2, order * (order - 1) // 2):
        base.add_edge(*random.sample(range(order), 2))
    return base


def cone_with_quadrilaterals(order: int, random: Random) -> Edges:
    """A cone with some base edges subdivided, and their triangles cut as in paper-unique."""
    base = _base(order // 4, random)
    edges: Edges = [(v, "apex") for v in base]
    for i, (u, v) in enumerate(random.sample(list(base.edges), base.size())):
        if i < (order - len(base) - 1) // 2:
            w, z = (i, "on"), (i, "inside")
            edges += [(u, w), (w, v), (w, z), (z, v), (z, "apex")]
        else:
            edges.append((u, v))
    return edges


def cone_with_discs(order: int, random: Random) -> Edges:
    """A cone on a quarter of the vertices, with triangulated discs glued into some triangles."""
    n = order // 4
    base = _base(n, random)
    inner: dict[tuple[int, int], list[Hashable]] = {
        edge: [] for edge in random.sample(list(base.edges), n // 2)
    }
    for v in range(n, order - 1):
        inner[random.choice(list(inner))].append(v)
    edges: Edges = [*base.edges, *((v, "apex") for v in base)]
    for (u, v), vertices in inner.items():
        edges += _disc((u, v, "apex"), vertices, random)
    return edges


def blown_up(core: "nx.Graph[int]", order: int, random: Random) -> Edges:
    """Each vertex of the core becomes a triangulation, and each edge two edges between them."""
    size = order // len(core)
    edges: Edges = [((v, a), (v, b)) for v in core for a, b in planar(size, random)]
    for u, v in core.edges:
        ends = zip(random.sample(range(size), 2), random.sample(range(size), 2), strict=True)
        edges += [((u, a), (v, b)) for a, b in ends]
    return edges


def doubled(order: int, random: Random) -> Edges:
    """A planted graph with one edge doubled for every ten vertices."""
    edges = planted(order, random)
    return edges + random.sample(edges, order // 10)


def two_summed(order: int, random: Random) -> Edges:
    """A planted graph in which, for every ten vertices, a small one takes the place of an edge.

    The small graphs have 5 to 12 vertices, which `order` does not count. Each is glued on by an
    edge that its own rows expose, so that the whole has a system.
    """
    edges = planted(order, random)
    random.shuffle(edges)
    for number, ends in enumerate([edges.pop() for _ in range(order // 10)]):
        rows = planted_rows(random.randint(5, 12), random)
        times = Counter(edge for row in rows for edge in row)
        marker = random.choice([edge for edge in times if times[edge] == 1])
        name: dict[int, Hashable] = {v: (number, v) for edge in times for v in edge}
        name.update(zip(marker, ends, strict=True))
        edges += [(name[u], name[v]) for u, v in times if (u, v) != marker]
    return edges


def stacked(order: int, random: Random) -> Edges:
    """K5, with vertices stacked one by one into random faces of one of its triangles."""
    edges: Edges = list(combinations(range(5), 2))
    faces = [(0, 1, 2)]
    for v in range(5, order):
        a, b, c = faces[i := random.randrange(len(faces))]
        edges += [(a, v), (b, v), (c, v)]
        faces[i] = a, b, v
        faces += [(b, c, v), (a, c, v)]
    return edges


def triangulated_grid(order: int, _: Random) -> Edges:
    """A grid that is as square as may be, row by row, with a diagonal in each square."""
    width = max(isqrt(order), 2)
    edges: Edges = []
    for v in range(order):
        ahead = [v + 1, v + width, v + width + 1] if (v + 1) % width else [v + width]
        edges += [(v, w) for w in ahead if w < order]
    return edges


def ladder(order: int, _: Random) -> Edges:
    """The two rails come first, and then the rungs."""
    n = order // 2
    rails = [(v, v + 1) for v in range(2 * n - 1) if v != n - 1]
    return [*rails, *((v, v + n) for v in range(n))]


def moebius(order: int, _: Random) -> Edges:
    """A cycle, and then its long diagonals. It has no system from 6 vertices on."""
    n = order // 2
    return [*((v, (v + 1) % (2 * n)) for v in range(2 * n)), *((v, v + n) for v in range(n))]


def _of(build: Callable[[int, Random], "nx.Graph[Any]"]) -> Callable[[int, Random], Edges]:
    return lambda n, random: list(build(n, random).edges)


GENERATORS: dict[str, Callable[[int, Random], Edges]] = {
    "planar": planar,
    "cone": cone,
    "dense-cone": lambda n, r: [
        *nx.gnp_random_graph(n - 1, 0.5, r).edges,
        *((v, -1) for v in range(n - 1)),
    ],
    "k33-minor-free": k33_minor_free,
    "cone-with-discs": cone_with_discs,
    "cone-with-quadrilaterals": cone_with_quadrilaterals,
    "planted": planted,
    "nudged": nudged,
    "doubled": doubled,
    "two-summed": two_summed,
    "stacked": stacked,
    "triangulated-grid": triangulated_grid,
    "ladder": ladder,
    "moebius": moebius,
    "blown-up-k33": lambda n, r: blown_up(nx.complete_bipartite_graph(3, 3), n, r),
    "blown-up-k223": lambda n, r: blown_up(nx.complete_multipartite_graph(2, 2, 3), n, r),
    "complete": _of(lambda n, _: nx.complete_graph(n)),
    "bipartite": _of(lambda n, _: nx.complete_bipartite_graph(n, n)),
    "cube": _of(lambda d, _: nx.hypercube_graph(d)),
    "torus": _of(lambda n, _: nx.grid_2d_graph(n, n, periodic=True)),
    "hoffman-singleton": _of(lambda _, __: nx.hoffman_singleton_graph()),
    "cubic": _of(lambda n, r: nx.random_regular_graph(3, n, r)),
    "quartic": _of(lambda n, r: nx.random_regular_graph(4, n, r)),
}


def generate(kind: str, size: int, seed: int = 0, natural: bool = False) -> list[tuple[int, int]]:
    """Shuffled; or if `natural`, with the edges and vertices in the order of their making."""
    random = Random(seed)
    edges = GENERATORS[kind](size, random)
    if not natural:
        return shuffled(edges, random)
    label = {v: i for i, v in enumerate(dict.fromkeys(v for edge in edges for v in edge))}
    return [(label[u], label[v]) for u, v in edges]
