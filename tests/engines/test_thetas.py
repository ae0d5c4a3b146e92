"""Each step of docs/mathematics/thetas.md, on systems that the SAT search found without it.

The matroids are simple and binary, so an element is its vector, written as a number.
"""

from collections import Counter
from functools import cache, reduce
from itertools import combinations, product
from operator import xor
from random import Random

import networkx as nx
import numpy as np

import cyclesystems as cs
import samples
from brute import subsets, unique_union
from cyclesystems.checker.subfamilies import bad_subfamily
from cyclesystems.checker.theta import has_theta
from cyclesystems.matroids.completion import complete
from cyclesystems.matroids.decomposition import decompose
from cyclesystems.matroids.representation import Binary


@cache
def cases():
    """3-connected graphs, their duals, and 3-sums of both, each with all its systems."""
    graphs = [*samples.triconnected_graphs(4, 5, 6), *samples.triconnected_graphs(7)[::4]]
    matroids = [cs.Matroid.from_graph(graph) for graph in graphs]
    matroids += [matroid.dual() for matroid in matroids if len(matroid.elements) <= 12]
    matroids += [cs.Matroid.from_matrix(samples.regular_sum(seed), 2) for seed in range(90)]
    found = []
    for matroid in matroids:
        columns = matroid.on_indices.shadow.columns
        if len(columns) <= 21 and is_three_connected(columns):
            systems = (system.indices for system in cs.systems(matroid, engine="sat"))
            named = {frozenset(frozenset(columns[e] for e in row) for row in s) for s in systems}
            found.append((frozenset(columns), named))
    return found


def systems_with_an_exposed_element():
    return ((m, s, f) for m, systems in cases() for s in systems for f in unique_union(s))


def is_three_connected(vectors):
    matroid = Binary(list(vectors))
    is_connected = len(matroid.components()) == 1
    return is_connected and min(matroid.rank, matroid.corank) > 2 and len(decompose(matroid)) == 1


@cache
def rank(vectors):
    basis = []
    for vector in vectors:
        if vector := reduce(lambda v, b: min(v, v ^ b), basis, vector):
            basis.append(vector)
    return len(basis)


@cache
def is_system(ground, rows):
    """By the definition, or by the verifier's search if there are too many subfamilies."""
    if len(rows) != len(ground) - rank(ground) or any(r - ground or reduce(xor, r) for r in rows):
        return False
    if len(rows) > 7:
        order = sorted(ground)
        return not bad_subfamily(Binary(order), [[order.index(e) for e in row] for row in rows])
    return all(rank(union := unique_union(s)) < len(union) for s in subsets(rows, 1))


@cache
def bridges(ground, line):
    rest = sorted(ground - line)
    contraction = Binary([*sorted(line)[:2], *rest]).minor([0, 1], range(2, len(rest) + 2))
    return [frozenset(rest[i] for i in part) for part in contraction.components()]


@cache
def cuts_through(ground, f):
    sums = {a ^ b ^ c for a, b, c in combinations([0, *ground], 3)} | ground
    lines = {frozenset((f, y, y ^ f)) for y in sums - {0, f}}
    return [line for line in lines if len(bridges(ground, line)) > 1]


def split(system, side, line):
    """The rows, with each one that crosses from the side to the rest cut in two."""
    for row in system:
        if row & side and row - side - line:
            end = reduce(xor, row & side)
            yield from (row & side | {end}, row - side | {end})
        else:
            yield row


def test_the_sides_of_a_cut_through_an_exposed_element_have_systems():
    """Lemma 21."""
    crossed = Counter()
    for ground, system, f in list(systems_with_an_exposed_element())[::5]:
        for line in cuts_through(ground, f):
            for side in bridges(ground, line):
                rows = set(split(system, side, line))
                inside = {row for row in rows if row <= side | line}
                avoiding = frozenset(row for row in inside if f not in row)
                for last in {line} | inside - avoiding:
                    assert is_system(side | line, avoiding | {last})
                crossed[len(rows) - len(system)] += 1
    assert set(crossed) == {0, 1, 2}


def test_an_exposed_element_on_no_cut_can_be_contracted():
    """Case 2 of Theorem 16."""
    pairs = Counter()
    for ground, system, f in list(systems_with_an_exposed_element())[::3]:
        if rank(ground) == 3 or cuts_through(ground, f):
            continue
        exposed, point = unique_union(system), {e: min(e, e ^ f) for e in ground - {f}}
        contraction = frozenset(point.values())
        assert is_three_connected(contraction)
        triangles = {frozenset((f, p, p ^ f)) for p in point if p ^ f in point}
        pairs.update(triangle in system for triangle in triangles)
        assert all(triangle <= exposed for triangle in triangles - system)
        for deleted in product(*(triangle - {f} for triangle in triangles - system)):
            kept = [row for row in system - triangles if row.isdisjoint(deleted)]
            rows = frozenset(frozenset(point[e] for e in row - {f}) for row in kept)
            assert is_system(contraction, rows)
    assert min(pairs[True], pairs[False]) > 30


def test_pages_have_two_ends():
    """Lemma 17(a)."""
    pages = 0
    for _, systems in cases():
        for system in sorted(systems, key=lambda s: sorted(map(sorted, s)))[:2]:
            graph = nx.Graph((row, e) for row in system for e in row)
            for kernel in nx.k_edge_components(graph, 3):
                if all(e in system or len(graph[e]) < 3 for e in kernel):
                    continue
                assert kernel.isdisjoint(system)
                for page in nx.connected_components(graph.subgraph(set(graph) - kernel)):
                    ends = [e for _, e in nx.edge_boundary(graph, page)]
                    assert len(ends) == len(set(ends)) == 2
                    pages += 1
    assert pages > 100


def test_an_alternative_is_a_hole_or_meets_a_separating_triangle():
    """Step 1 of Lemma 18."""
    kinds = Counter()
    for ground, systems in cases():
        for system, other in product(systems, repeat=2):
            if len(other - system) == 1:
                (old,), (new,) = system - other, other - system
                for e in old & new & unique_union(system):
                    is_hole = set(Counter(f for row in (*system, new) for f in row).values()) == {2}
                    assert is_hole or any(line <= ground for line in cuts_through(ground, e))
                    kinds[is_hole] += 1
    assert min(kinds[True], kinds[False]) > 100


def test_a_system_extends_to_the_triangle_of_any_cut():
    """Lemma 12."""
    added = Counter()
    for ground, systems in cases()[::2]:
        for line in {line for f in ground for line in cuts_through(ground, f)}:
            side, *others = bridges(ground, line)
            for system in systems:
                rows = set(split(system, side, line))
                assert len(others) == 1 or rows == system
                missing = line.difference(*rows)
                added[len(missing), len(rows) - len(system)] += 1
                rows |= {line} if missing else set()
                assert len(rows) == len(ground | line) - rank(ground)
                assert not has_theta(rows)
                assert unique_union(rows) == unique_union(system) | missing
    assert set(added) == {(0, 0), (0, 1), (0, 2), (1, 0), (1, 1)}


def test_the_separating_triangles_of_a_completion_are_those_it_was_split_at():
    separating = 0
    for ground, _ in cases():
        whole, _, triples = complete(Binary(sorted(ground)))
        vectors = frozenset(whole.columns)
        triangles = {frozenset(t) for t in combinations(vectors, 3) if not reduce(xor, t)}
        expected = {t for t in triangles if len(bridges(vectors, t)) > 1}
        assert {frozenset(whole.columns[e] for e in triple) for triple in triples} == expected
        separating += len(expected)
    assert separating > 100


def test_the_rows_have_a_totally_unimodular_signing():
    """The corollary on regularity, on random square submatrices."""
    random, sizes = Random(0), Counter()
    for ground, systems in cases():
        for system in sorted(sorted(map(sorted, s)) for s in systems)[:2]:
            graph = nx.Graph((~i, e) for i, row in enumerate(system) for e in row)
            tree, elements = nx.minimum_spanning_tree(graph), sorted(ground)
            matrix = np.zeros((len(system), len(elements)))
            for i, row in enumerate(system):
                for e in row:
                    # With 1s on the tree, this makes each fundamental cycle sum to 0 modulo 4.
                    length = nx.shortest_path_length(tree, ~i, e)
                    matrix[i, elements.index(e)] = 1 if length % 4 == 3 or length == 1 else -1
            for _ in range(40):
                size = random.randint(2, len(system))
                rows, columns = (random.sample(range(n), size) for n in matrix.shape)
                sizes[abs(round(np.linalg.det(matrix[np.ix_(rows, columns)])))] += 1
    assert set(sizes) == {0, 1}
