"""Seeded small systems of every kind, and their coparking functions by the definition."""

from itertools import islice, product
from random import Random

import cyclesystems as cs
import samples
from brute import subsets, unique_union


def small_system(seed):
    """Of a graph, a multigraph, a matrix or a dual. Contracting gives rows that are no circuits."""
    random = Random(seed)
    while True:
        key = random.randrange(10**9)
        if seed % 4 == 0:
            matroid = samples.any_kind(key)[0]
        elif seed % 4 == 1:
            matroid = cs.Matroid.from_edges(samples.small_sum(key))
        else:
            matroid = cs.Matroid.from_graph(random.choice(samples.connected_graphs(5 + key % 2)))
            matroid = samples.as_matrix(matroid, key, random.choice([2, 3, 0]))
        matroid = matroid.dual() if random.random() < 0.3 else matroid
        if matroid.corank() <= 7 and (systems := list(islice(cs.systems(matroid), 12))):
            break
    system = random.choice(systems)
    for _ in range(random.randrange(3)):
        if proper := [e for e in system.matroid.elements if system.matroid.rank([e])]:
            system = system.contract(random.choice(proper))
    return system


def monomials(rows):
    """One for each nonempty subfamily."""
    for family in subsets(range(len(rows)), 1):
        union = unique_union([rows[i] for i in family])
        yield tuple(len(union.intersection(row)) * (i in family) for i, row in enumerate(rows))


def divides(a, b):
    return all(map(int.__le__, a, b))


def minimal_monomials(rows):
    minimal = []
    for monomial in sorted(monomials(rows), key=sum):
        if not any(divides(smaller, monomial) for smaller in minimal):
            minimal.append(monomial)
    return minimal


def standard_monomials(rows):
    generators = minimal_monomials(rows)
    box = product(*(range(len(row)) for row in rows))
    return [a for a in box if not any(divides(m, a) for m in generators)]
