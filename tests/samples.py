"""Seeded small inputs, each as the package's matroid beside the brute force's."""

from functools import cache
from itertools import pairwise, permutations
from random import Random

import networkx as nx
import numpy as np

import cyclesystems as cs
from brute import Brute
from cyclesystems.bench.generators import generate
from cyclesystems.matroids.representation import Binary


@cache
def connected_graphs(order):
    return [g for g in nx.graph_atlas_g()[1:] if len(g) == order and nx.is_connected(g)]


@cache
def biconnected_graphs(*orders):
    return [g for order in orders for g in connected_graphs(order) if nx.is_biconnected(g)]


@cache
def triconnected_graphs(*orders):
    return [g for g in biconnected_graphs(*orders) if nx.node_connectivity(g) > 2]


def of_edges(edges):
    edges = list(edges)
    return cs.Matroid.from_edges(edges), Brute.of_edges(edges)


def multigraph(seed):
    """Loops, bridges, parallel edges and several components all occur."""
    random = Random(seed)
    order = random.randint(1, 6)
    size = random.randint(0, order + 3)
    return of_edges((random.randrange(order), random.randrange(order)) for _ in range(size))


def vectors(seed, field):
    random = Random(seed)
    height = random.randint(1, 4)
    entries = range(field) if field in (2, 3) else (0, 0, 1, 1, -1, 2)
    width = random.randint(height, height + 4)
    columns = [[random.choice(entries) for _ in range(height)] for _ in range(width)]
    matroid = cs.Matroid.from_matrix(zip(*columns, strict=True), field)
    return matroid, Brute.of_columns(columns, field)


def any_kind(seed):
    """Each representation in turn, and its dual."""
    field = (None, 2, 2, 3, 0, 5, None)[seed % 7]
    matroid, brute = multigraph(seed) if field is None else vectors(seed, field)
    if seed % 5 == 0:
        matroid = cs.Matroid.from_circuits(brute.circuits(), range(brute.size))
    elif seed % 5 == 1:
        matroid = cs.Matroid.from_bases(brute.bases(), range(brute.size))
    return (matroid.dual(), brute.dual()) if seed % 3 == 0 else (matroid, brute)


def as_sets(system):
    return frozenset(map(frozenset, system.indices))


def gluing(seed, most_parts=3):
    """2-sums, parallel connections and subdivisions of graphs that cannot expose every edge."""
    random = Random(seed)
    choosy = ["EFzw", "EF~w", "FFzfw"]
    pool = [*choosy, *choosy, "C~", "D~{", "Bw", "EFzw"]
    parts = [
        list(nx.from_graph6_bytes(random.choice(pool).encode()).edges) for _ in range(most_parts)
    ]
    return glued(parts[: random.randint(2, most_parts)], random)


def hard_graph(seed, largest=16):
    """In turn a planted, a nudged and a 2-summed graph, on 9 or more vertices."""
    random = Random(seed)
    if seed % 3 < 2:
        return generate(("planted", "nudged")[seed % 3], random.randint(9, largest), seed)
    while True:
        parts = [
            generate("planted", random.randint(5, 9), random.random())
            if random.random() < 0.5
            else list(random.choice(biconnected_graphs(3, 4, random.randint(5, 7))).edges)
            for _ in range(random.randint(2, 3))
        ]
        if 9 <= len(nx.Graph(edges := glued(parts, random))) <= largest:
            return edges


def small_sum(seed):
    """A multigraph with many 2-cuts, and few enough systems for the brute force."""
    random = Random(seed)
    pool = ["C~", "C~", "Bw", "Bw", "Bw", "C^", "D|s"]
    while True:
        codes = random.choices(pool, k=random.randint(2, 4))
        edges = glued([list(nx.from_graph6_bytes(code.encode()).edges) for code in codes], random)
        edges += random.choices(edges, k=random.randint(0, 2))
        if len(edges) <= 11 and len(edges) - len(nx.Graph(edges)) < 5:
            return edges


def glued(parts, random):
    edges = parts[0]
    for number, part in enumerate(parts[1:], 1):
        # Edges between vertices of high degree are the ones that systems cover many times.
        i, j = (heavy_edge(side, random) for side in (edges, part))
        name = dict(zip(part.pop(j), edges[i], strict=True))
        fate = random.random()
        if fate < 0.85:
            u, v = edges.pop(i)
            if fate < 0.1:
                edges += [(u, -number), (-number, v)]
            elif fate < 0.3:
                name = {x: -number if y == v else y for x, y in name.items()}
                edges.append((-number, v))
        edges += [tuple(name.get(v, 10 * number + v) for v in edge) for edge in part]
    return random.sample(edges, len(edges))


def heavy_edge(edges, random):
    degree = nx.MultiGraph(edges).degree
    options = random.choices(range(len(edges)), k=random.choice([1, 4, 20]))
    return max(options, key=lambda i: degree[edges[i][0]] + degree[edges[i][1]])


def as_matrix(matroid, seed, field=2):
    """The same regular matroid of a graph, as a scrambled matrix."""
    random = Random(seed)
    vertices = list(dict.fromkeys(v for edge in matroid.elements for v in edge[:2]))
    rows = [[(v == edge[0]) - (v == edge[1]) for edge in matroid.elements] for v in vertices]
    for _ in range(2 * len(rows) * (len(rows) > 1)):
        i, j = random.sample(range(len(rows)), 2)
        rows[i] = [a + b for a, b in zip(rows[i], rows[j], strict=True)]
    return cs.Matroid.from_matrix(rows, field)


def signed(rows, field, seed):
    """A regular matroid's binary matrix, signed by Camion's rule and scrambled, over a field."""
    random, rep = Random(seed), cs.Matroid.from_matrix(rows, 2).on_indices
    unsigned = {(b, e) for e, rest in rep.fundamental_circuits(rep.basis).items() for b in rest}
    graph = nx.Graph(nx.minimum_spanning_edges(nx.Graph(sorted(unsigned)), data=False))
    sign = {edge: 1 for edge in unsigned if graph.has_edge(*edge)}
    while unsigned := unsigned - sign.keys():
        # The shortest cycle that a further entry closes has no chord, and must sum to 0 mod 4.
        path = min((nx.shortest_path(graph, *edge) for edge in sorted(unsigned)), key=len)
        total = sum(sign.get(edge) or sign[edge[::-1]] for edge in pairwise(path))
        sign[path[0], path[-1]] = 1 if total % 4 == 3 else -1
        graph.add_edge(path[0], path[-1])
    rows = [[sign.get((b, e), int(b == e)) for e in range(rep.size)] for b in rep.basis]
    for _ in range(2 * len(rows) * (len(rows) > 1)):
        i, j = random.sample(range(len(rows)), 2)
        rows[i] = [a + b for a, b in zip(rows[i], rows[j], strict=True)]
    scales = [random.choice([1, -1] if field == 2 else [1, -1, 2]) for _ in range(rep.size)]
    rows = [[a * scale for a, scale in zip(row, scales, strict=True)] for row in rows]
    return cs.Matroid.from_matrix(rows, field, range(rep.size))


def regular_sum(seed):
    """A binary matrix of 2-sums and 3-sums of small graphic and cographic matroids."""
    random = Random(seed)
    columns = []
    for number in range(random.randint(2, 3)):
        graph = random.choice(triconnected_graphs(*random.choice([(4, 5), (5,), (6,), (6,)])))
        rep = cs.Matroid.from_graph(graph).on_indices.shadow
        rep = rep.dual() if random.random() < 0.5 else rep
        part = [column << 20 * number for column in rep.columns]
        lines = [
            [(a, b, a ^ b) for a, b in permutations(side, 2) if a ^ b in side]
            for side in (columns, part)
        ]
        if all(lines) and random.random() < 0.75:
            ours, theirs = map(random.choice, lines)
        else:
            ours, theirs = random.sample(columns, min(len(columns), 1)), [random.choice(part)]
        # Identify the shared elements, by contracting their differences.
        both = [*columns, *part, *(a ^ b for a, b in zip(ours, theirs, strict=False))]
        kept = len(columns) + len(part)
        glued = Binary(both).minor(range(kept, len(both)), range(kept)).columns
        gone = {glued[columns.index(a)] for a in ours if random.random() < 0.7}
        columns = [column for column in dict.fromkeys(glued) if column not in gone]
    random.shuffle(columns)
    return [[column >> i & 1 for column in columns] for i in range(max(columns).bit_length())]


def binary_matroids(most):
    """For each size, binary matroids as lists of columns: one for each value of an invariant."""
    level = [[]]
    for size in range(1, most + 1):
        found = {}
        for columns in level:
            rank = max(columns, default=0).bit_length()
            for column in range(2**rank + (rank < most // 2)):
                found.setdefault(_invariant([*columns, column]), [*columns, column])
        level = list(found.values())
        low = [rep for rep in map(Binary, level) if 2 * rep.rank <= size]
        yield [rep.columns for rep in low] + [r.dual().columns for r in low if 2 * r.rank < size]


def _invariant(columns):
    """Colour refinement on the elements and the cocycles, started from each pair of elements."""
    columns = np.array(columns)
    tests = np.arange(1 << int(columns.max()).bit_length())[:, None] & columns
    words = sum(tests >> i for i in range(8)) % 2
    pairs = np.eye(len(columns), dtype=np.int64)
    for _ in range(3):
        colours = ((words @ pairs) * words).sum(axis=1) + 7
        pairs = (words.T * (colours**3 % 1009)) @ words + pairs @ pairs
        pairs = pairs**2 % 1013
    return len(words), *sorted(colours.tolist()), *sorted(pairs.sum(axis=1).tolist())
