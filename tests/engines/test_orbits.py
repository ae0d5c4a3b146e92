"""Orbits by Burnside's lemma and by the pruned listing, against lists of all systems."""

from collections import Counter
from fractions import Fraction
from itertools import combinations, islice, permutations, product
from math import comb
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
import samples
from cyclesystems import limits
from cyclesystems.bench.generators import generate
from cyclesystems.bits import mask_of
from cyclesystems.engines.structure.orbits import cycle_types, groups
from cyclesystems.engines.structure.orbits.patterns import Patterns
from cyclesystems.engines.structure.orbits.three_connected import cographic_sides
from cyclesystems.engines.structure.orbits.twins import coloured_trees
from cyclesystems.engines.structure.tree import Tree
from cyclesystems.matroids.symmetry import family_form

# K4, K5, K5 less an edge, the wheel W4, the prism, and two graphs that contain K3,3.
PARTS = ["C~", "C~", "C~", "C~", "D~{", "D^{", "D|s", "E{Sw", "EF~w", "EF~o"]


def bond(size):
    return [(0, 1)] * size


def polygon(size):
    return [(i, (i + 1) % size) for i in range(size)]


def network(random, depth):
    """A graph whose first edge is its marker, with copies of one or two branches put in."""
    shape = random.random()
    if shape < 0.75:
        edges = (bond if shape < 0.45 else polygon)(random.choice([3, 3, 3, 4, 4, 5]))
    else:
        edges = list(nx.from_graph6_bytes(random.choice(PARTS).encode()).edges)
        random.shuffle(edges)
    for _ in range(random.randint(0, 2) if depth else 0):
        branch = network(random, random.randrange(depth))
        places = random.sample(range(1, len(edges)), min(len(edges) - 1, random.randint(1, 4)))
        edges = put_in(edges, places, branch)
    return edges


def put_in(edges, places, branch):
    """The 2-sums with a copy of the branch at each of these edges."""
    found = [edge for i, edge in enumerate(edges) if i not in places]
    for i in places:
        fresh = 1 + max(map(max, edges + found))
        name = dict(zip(branch[0], edges[i], strict=True))
        found += [tuple(name.get(v, fresh + v) for v in edge) for edge in branch[1:]]
    return found


def side_by_side(graphs):
    return [((i, u), (i, v)) for i, edges in enumerate(graphs) for u, v in edges]


def symmetric_edges(random):
    edges = network(random, random.randint(1, 3))
    if random.random() < 0.3:
        # Copies of the whole, joined at the marker's ends, which makes any part the centre.
        copies = random.randint(2, 4)
        base = random.choice([bond, polygon])(copies + random.randint(0, 1))
        edges = put_in(base, range(copies), edges)
    if random.random() < 0.15:
        edges = side_by_side([edges] * random.randint(1, 3) + [network(random, 1)])
    return random.sample(edges, len(edges))


def symmetric_matroid(seed, most):
    """A graph, its scrambled matrix, its dual, or a regular matroid with repeated columns."""
    random = Random(seed)
    while True:
        if seed % 8 == 7:
            columns = list(zip(*samples.regular_sum(random.random()), strict=True))
            columns += random.choices(columns, k=random.randint(0, 2))
            matroid = cs.Matroid.from_matrix(zip(*columns, strict=True), 2)
        else:
            matroid = cs.Matroid.from_edges(symmetric_edges(random))
            if seed % 8 == 5:
                matroid = samples.as_matrix(matroid, seed)
            elif seed % 8 == 6:
                matroid = matroid.dual()
        if len(matroid) <= 30 and 1 < cs.count(matroid) <= most:
            return matroid


def forms(matroid, **options):
    systems = cs.systems(matroid, **options)
    return [family_form(list(map(mask_of, s.indices)), len(matroid)) for s in systems]


def agrees_with_the_full_list(matroid):
    """Returns the numbers of orbits and of systems."""
    everything = forms(matroid)
    assert cs.count(matroid, up_to_symmetry=True) == len(set(everything))
    assert sorted(forms(matroid, up_to_symmetry=True)) == sorted(set(everything))
    return len(set(everything)), len(everything)


@pytest.mark.parametrize(
    ("seeds", "most"),
    [(range(160), 100), pytest.param(range(160, 3000), 500, marks=pytest.mark.slow)],
)
@pytest.mark.slow
def test_orbits_are_the_canonical_forms_of_all_systems(seeds, most):
    sizes = [agrees_with_the_full_list(symmetric_matroid(seed, most)) for seed in seeds]
    assert sum(4 * orbits <= systems for orbits, systems in sizes) > len(seeds) / 3


@pytest.mark.parametrize(
    ("seeds", "most"),
    [(range(25), 300), pytest.param(range(25, 225), 1000, marks=pytest.mark.slow)],
)
@pytest.mark.slow
def test_branches_that_a_3_connected_part_permutes(seeds, most):
    """Copies of one branch sit on a cycle of one of the part's automorphisms."""
    doubled_path = put_in(polygon(3), [1, 2], bond(3))
    branches = [bond(3), bond(3), bond(4), doubled_path, list(combinations(range(4), 2))]
    for seed in seeds:
        random = Random(seed)
        while True:
            graph = nx.from_graph6_bytes(random.choice(PARTS).encode())
            image = random.choice(list(nx.vf2pp_all_isomorphisms(graph, graph)))
            edges = list(graph.edges)
            moves = [edges.index(tuple(sorted((image[u], image[v])))) for u, v in edges]
            (places,) = groups.cycles_of(moves, [random.randrange(len(edges))])
            edges = put_in(edges, places, random.choice(branches))
            edges += random.sample(edges, random.randint(0, 1))
            if 0 < cs.count(matroid := cs.Matroid.from_edges(edges)) <= most:
                break
        agrees_with_the_full_list(matroid)


@pytest.mark.parametrize("seeds", [range(30), pytest.param(range(30, 600), marks=pytest.mark.slow)])
@pytest.mark.slow
def test_planted_graphs_with_doubled_edges(seeds):
    compared = 0
    for seed in seeds:
        random = Random(seed)
        edges = generate("planted", random.randint(7, 14), seed)
        matroid = cs.Matroid.from_edges(edges + random.sample(edges, seed % 3))
        if cs.count(matroid) <= 200:
            agrees_with_the_full_list(matroid)
            compared += 1
    assert compared > len(seeds) / 2


@pytest.mark.parametrize(
    "seeds", [range(40), pytest.param(range(40, 1000), marks=pytest.mark.slow)]
)
def test_auto_agrees_with_search(seeds):
    for seed in seeds:
        matroid = symmetric_matroid(seed, 40)
        searched = cs.count(matroid, up_to_symmetry=True, engine="sat")
        assert cs.count(matroid, up_to_symmetry=True) == searched


def moved(sets, image):
    return frozenset(frozenset(image[e] for e in s) for s in sets)


def automorphisms(brute):
    """The permutations that keep the circuits, built up one element at a time."""
    circuits = set(brute.circuits())
    found = [()]
    for e in range(brute.size):
        closed = [c for c in circuits if max(c) == e]
        longer = ((*image, f) for image in found for f in brute.ground.difference(image))
        found = [image for image in longer if moved(closed, image) <= circuits]
    return found


@pytest.mark.parametrize(
    ("seeds", "largest"),
    [(range(100), 7), pytest.param(range(100, 2100), 8, marks=pytest.mark.slow)],
)
def test_orbits_by_the_definition(seeds, largest):
    for seed in seeds:
        random = Random(seed)
        while True:
            if seed % 3:
                matroid, brute = samples.of_edges(symmetric_edges(random))
            else:
                matroid, brute = samples.any_kind(random.randrange(10**6))
            if brute.size <= largest and brute.corank <= 5:
                break
        group, remaining = automorphisms(brute), brute.systems()
        representatives = list(map(samples.as_sets, cs.systems(matroid, up_to_symmetry=True)))
        for system in representatives:
            assert system in remaining
            remaining -= {moved(system, image) for image in group}
        assert not remaining
        assert cs.count(matroid, up_to_symmetry=True) == len(representatives)


def test_books_and_their_pages_give_the_numbers_of_trees():
    """A book's orbits are the rooted trees, and those of K2,n the trees."""
    rooted = [0, 1]
    for n in range(1, 25):
        sums = [sum(d * rooted[d] for d in range(1, k + 1) if k % d == 0) for k in range(n + 1)]
        rooted.append(sum(sums[k] * rooted[n + 1 - k] for k in range(1, n + 1)) // n)
    assert rooted[12] == 4766
    for n in 4, 13, 26:
        assert cs.count(f"book{n}", up_to_symmetry=True) == rooted[n - 1]
    for n in range(3, 13):
        trees = sum(1 for _ in nx.nonisomorphic_trees(n))
        assert cs.count(f"K2,{n}", up_to_symmetry=True) == trees
    assert len(list(cs.systems("book10", up_to_symmetry=True))) == rooted[9]
    assert len(list(cs.systems("K2,9", up_to_symmetry=True))) == 47


def test_repeated_components_take_a_multiset_of_orbits():
    wheel = list(nx.wheel_graph(5).edges)
    matroid = cs.Matroid.from_edges(side_by_side([wheel, bond(5)] * 6))
    expected = comb(2 + 5, 6) * comb(3 + 5, 6)
    assert cs.count(matroid, up_to_symmetry=True) == expected
    assert len(list(cs.systems(matroid, up_to_symmetry=True))) == expected


@pytest.mark.slow
def test_a_group_too_large_to_list_leaves_the_count_to_the_listing(monkeypatch):
    monkeypatch.setattr(limits, "TABLE_ENTRIES", 10_000)
    k14, k5 = (list(combinations(range(n), 2)) for n in (14, 5))
    agrees_with_the_full_list(cs.Matroid.from_edges(put_in(k14, [0], k5)))


def test_the_listing_starts_at_once():
    for matroid in "book30", "K2,30", "grid2x30":
        assert len(list(islice(cs.systems(matroid, up_to_symmetry=True, timeout=60), 3))) == 3


def test_a_large_count_is_the_same_under_any_numbering():
    edges = generate("planted", 300, 0)
    orbits = cs.count(cs.Matroid.from_edges(edges), up_to_symmetry=True)
    assert orbits < cs.count(cs.Matroid.from_edges(edges)) < 2 * orbits
    Random(0).shuffle(edges)
    assert cs.count(cs.Matroid.from_edges(edges), up_to_symmetry=True) == orbits


@pytest.mark.parametrize("seeds", [range(25), pytest.param(range(25, 500), marks=pytest.mark.slow)])
def test_a_pattern_settles_the_alternatives(seeds):
    for seed in seeds:
        random = Random(seed)
        node = Tree(cs.Matroid.from_edges(generate("planted", 8 + seed % 9, seed)).on_indices).root
        fitting = node.fitting(frozenset(), frozenset())
        e = random.randrange(node.matroid.size)
        watched = {e} | cographic_sides(node.matroid, e)

        def pattern(rows, node=node, e=e, watched=watched):
            is_exposed = sum(e in row for row in rows) == 1
            options = node.alternatives(rows, e, ()) if is_exposed else ()
            shown = [row for row in rows if watched.intersection(row)]
            return frozenset(map(frozenset, shown)), frozenset(map(frozenset, options))

        found = Counter()
        for rows, number in Patterns(fitting).classes(watched):
            found[pattern(rows)] += number
        assert found == Counter(map(pattern, fitting.systems()))
        assert len({shown for shown, _ in found}) == len(found)


@pytest.mark.parametrize("colours", [[[0], [1, 2, 3, 4, 5]], [[0, 1, 2], [3, 4], [5]], [[0]]])
def test_coloured_trees_come_once_each(colours):
    size = sum(map(len, colours))
    images = [sum(p, ()) for p in product(*map(permutations, colours)) if p[0][0] == 0]
    edges = combinations(combinations(range(size), 2), size - 1)
    remaining = {moved(t, range(size)) for t in edges if not t or nx.is_tree(nx.Graph(t))}
    for tree in coloured_trees(colours):
        assert moved(tree, range(size)) in remaining
        remaining -= {moved(tree, image) for image in images}
    assert not remaining


def cycle_type(image):
    """Of a permutation that is given as a dictionary."""
    lengths = map(len, nx.connected_components(nx.Graph(list(image.items()))))
    return tuple(sorted(Counter(lengths).items()))


@pytest.mark.parametrize("seed", range(30))
def test_operations_on_cycle_types(seed):
    random = Random(seed)
    g, h = (dict(enumerate(random.sample(range(n), n))) for n in (random.randint(1, 5), 6))
    t, copies = cycle_type(g), random.randint(1, 4)
    both = {(x, y): (g[x], h[y]) for x in g for y in h}
    assert cycle_types.pairs(t, cycle_type(h)) == cycle_type(both)
    turned = {xs: (g[xs[-1]], *xs[:-1]) for xs in product(g, repeat=copies)}
    assert cycle_types.tuples(t, copies) == cycle_type(turned)
    assert cycle_types.power(cycle_type(h), 2) == cycle_type({x: h[h[x]] for x in h})


def test_the_conjugacy_classes_of_a_stabilizer():
    """In the symmetric group on five points, that of a point is the one on four."""
    generators = [(1, 0, 2, 3, 4), (1, 2, 3, 4, 0)]
    ((point, stabilizer),) = groups.orbits(range(5), generators, tuple.__getitem__)
    assert all(g[point] == point for g in stabilizer)
    shares = sorted(share for _, share in groups.conjugacy_classes(stabilizer, 5))
    assert shares == [Fraction(n, 24) for n in (1, 3, 6, 6, 8)]
