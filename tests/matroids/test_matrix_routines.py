"""The quick routines for matrices, against the definitions and against plain elimination."""

from collections import Counter
from itertools import combinations, count
from random import Random

import pytest

from cyclesystems.bits import members
from cyclesystems.matroids import dense
from cyclesystems.matroids.linear import Linear
from cyclesystems.matroids.matrix_cuts import is_uncut
from cyclesystems.matroids.matrix_splits import FundamentalGraph, split_at_separations
from cyclesystems.matroids.representation import Binary, Representation


def binary_matrix(random, most):
    size, density = random.randint(1, most), random.uniform(0.15, 0.7)
    rank = random.randint(size // 3, 2 * size // 3)
    columns = [1 << i for i in range(rank)] + [
        sum((random.random() < density) << i for i in range(rank)) for _ in range(size - rank)
    ]
    return Binary(random.sample(columns, size))


def has_two_separation(matroid):
    return any(
        matroid.rank_of(side) + matroid.rank_of(matroid.complement(side)) <= matroid.rank + 1
        for size in range(2, matroid.size // 2 + 1)
        for side in combinations(range(matroid.size), size)
    )


def cycles_of_sum(parts, size):
    """Add up the cycles of all parts, and keep the sums in which the markers cancel."""
    pivots = {}
    for part, names in parts:
        for e, rest in part.fundamental_circuits(part.basis).items():
            cycle = sum(1 << names[f] for f in (e, *rest))
            while cycle.bit_length() in pivots:
                cycle ^= pivots[cycle.bit_length()]
            if cycle:
                pivots[cycle.bit_length()] = cycle
    return [members(cycle) for top, cycle in pivots.items() if top <= size]


@pytest.mark.parametrize("seeds", [1200, pytest.param(40_000, marks=pytest.mark.slow)])
def test_the_parts_sum_to_the_matrix_and_cannot_be_split(seeds):
    seen = Counter()
    for seed in range(seeds):
        whole = binary_matrix(Random(seed), 14)
        matroid = whole.minor([], max(whole.components(), key=len))
        if matroid.size < 4:
            continue
        parts = split_at_separations(matroid, count(matroid.size))
        times = Counter(e for _, names in parts for e in names)
        assert times == {e: 1 + (e >= matroid.size) for e in range(matroid.size + len(parts) - 1)}
        cycles = cycles_of_sum(parts, matroid.size)
        assert len(cycles) == matroid.corank
        assert all(map(matroid.sums_to_zero, cycles))
        for part, _ in parts:
            is_flat = 1 in (part.rank, part.corank)
            assert part.size >= 3
            assert len(part.components()) == 1
            assert is_flat or not has_two_separation(part)
            seen[is_flat, len(parts) > 1] += 1
    assert min(seen[False, True], seen[True, True], seen[False, False]) >= 5


def test_minors_duals_and_components_of_binary_matrices():
    for random in map(Random, range(500)):
        matroid = binary_matrix(random, 12)
        assert matroid.components() == Representation.components(matroid)
        order = random.sample(range(matroid.size), matroid.size)
        cut = random.randrange(matroid.size)
        contract, keep = order[:cut][::2], order[cut:]
        minor, dual = matroid.minor(contract, keep), matroid.dual()
        assert minor.basis == minor.greedy(range(minor.size))
        assert minor.standard == minor.coordinates(minor.basis, range(minor.size))
        for _ in range(10):
            some = random.sample(range(len(keep)), random.randint(0, len(keep)))
            rank = matroid.rank_of(contract + [keep[i] for i in some]) - matroid.rank_of(contract)
            assert minor.rank_of(some) == rank
            lost = matroid.rank - matroid.rank_of(matroid.complement(some))
            assert dual.rank_of(some) == len(some) - lost


def test_an_exchange_gives_the_graph_of_the_new_basis():
    for random in map(Random, range(200)):
        matroid = binary_matrix(random, 12)
        graph = FundamentalGraph.of(matroid)
        for e in random.choices(range(matroid.size), k=5):
            if graph.neighbours[e]:
                graph.exchange(e, random.choice(members(graph.neighbours[e])))
            circuits = matroid.fundamental_circuits(members(graph.basis))
            for f, neighbours in graph.neighbours.items():
                through = [g for g in circuits if f in circuits[g]]
                assert members(neighbours) == circuits.get(f, through)


def test_a_matrix_that_is_not_three_connected_is_not_uncut():
    k4 = [1, 2, 4, 3, 5, 6]
    assert is_uncut(Binary(k4))
    for columns in [1, 2, 4], [1, 2, 4, 7], [*k4, 8], [*k4, 8, 9], k4 + [c << 3 for c in k4]:
        assert not is_uncut(Binary(columns))


def linear_matrix(random, field):
    height, size = random.randint(1, 6), random.randint(2, 11)
    entries = [0] * random.randint(1, 8) + [1, field - 1, 2]
    columns = ({i: x for i in range(height) if (x := random.choice(entries))} for _ in range(size))
    return Linear(list(columns), field)


def answers(matroid):
    minor = matroid.minor([0], range(1, matroid.size))
    backwards = matroid.greedy(reversed(range(matroid.size)))
    circuits = matroid.fundamental_circuits(backwards)
    return matroid.basis, backwards, circuits, sorted(minor.circuits())


@pytest.mark.parametrize(("field", "prime"), [(3, 3), (5, 5), (0, dense.PRIME), (0, 2), (0, 3)])
def test_flint_agrees_with_plain_elimination(field, prime, monkeypatch):
    """A small prime often misleads, which must never show."""
    matroids = [linear_matrix(Random(seed), field) for seed in range(120)]
    expected = [(answers(matroid), matroid.line is None) for matroid in matroids]
    monkeypatch.setattr(dense, "suits", lambda columns, _: any(columns))
    monkeypatch.setattr(dense, "PRIME", prime)
    monkeypatch.setattr(dense, "FIRST_BATCH", 1)
    monkeypatch.setattr(dense, "BATCH", 2)
    again = [Linear(matroid.columns, field) for matroid in matroids]
    assert [(answers(matroid), matroid.line is None) for matroid in again] == expected
    monkeypatch.undo()
    lines = [(m, line) for m, other in zip(matroids, again, strict=True) if (line := other.line)]
    assert 20 < len(lines) < 100
    for matroid, (contract, points) in lines:
        assert matroid.is_independent(contract)
        for some in points, *combinations(points, 2):
            assert matroid.rank_of([*contract, *some]) == len(contract) + 2


@pytest.mark.parametrize("rank", range(2, 9))
def test_the_line_in_a_whirl(rank):
    rim = [{i: 1, (i + 1) % rank: -2 if i == 0 else -1} for i in range(rank)]
    whirl = Linear([{i: 1} for i in range(rank)] + rim, 0)
    assert len(list(whirl.minor(*whirl.line).bases())) == 6
