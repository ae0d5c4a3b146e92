"""Basis activity, and orders under which the bijection preserves it.

The first order to be tried puts the elements that lie in the most rows first. It works for star
systems, where any order does (Cori and Le Borgne), and for cone systems; the proofs are in
docs/mathematics/questions.md. For other systems a local search starts from it, and moves one
element at a time. If that fails, every order is tried.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import permutations
from random import Random

from cyclesystems.bits import members
from cyclesystems.checker.subfamilies import Rows
from cyclesystems.clock import report, tick
from cyclesystems.coparking.bijection import to_coparking
from cyclesystems.matroids.representation import Representation

CLIMBING_STEPS = 3000
SETBACK_CHANCE = 0.05
SETBACK_MISMATCHES = 2


def active(
    circuits: dict[int, list[int]], basis: Sequence[int], order: Sequence[int]
) -> tuple[list[int], list[int]]:
    """The elements that are least in their fundamental cocircuit, and in their circuit."""
    place = {e: k for k, e in enumerate(order)}
    passive = {b for f, rest in circuits.items() for b in rest if place[f] < place[b]}
    external = [f for f, rest in circuits.items() if all(place[f] < place[b] for b in rest)]
    return [b for b in basis if b not in passive], external


def is_proved_to_preserve(matroid: Representation, rows: Rows, order: Sequence[int]) -> bool:
    """Are the rows of each component like a star system, or like a cone system with its exposed
    elements last? False means only that the bases must be looked at."""
    times = Counter(e for row in rows for e in row)
    place = {e: k for k, e in enumerate(order)}

    def is_like_stars(group: Rows) -> bool:
        is_covered_lightly = all(times[e] <= 2 for row in group for e in row)
        return is_covered_lightly and all(map(matroid.sums_to_zero, group))

    def is_like_a_cone(group: Rows) -> bool:
        if any(sum(times[e] > 1 for e in row) > 2 for row in group):
            return False
        in_order = sorted({e for row in group for e in row}, key=place.__getitem__)
        is_exposed = [times[e] == 1 for e in in_order]
        return is_exposed == sorted(is_exposed)

    components = matroid.components()
    component_of = {e: i for i, component in enumerate(components) for e in component}
    groups: dict[int, list[Sequence[int]]] = {}
    for row in rows:
        met = {component_of[e] for e in row}
        if len(met) > 1:
            return is_like_stars(rows) or is_like_a_cone(rows)
        groups.setdefault(met.pop(), []).append(row)
    return all(is_like_stars(group) or is_like_a_cone(group) for group in groups.values())


def activity_preserving_order(matroid: Representation, rows: Rows, seed: int) -> list[int] | None:
    """An order under which each basis has as many internally passive elements as its function's
    degree. None means that every order was tried."""
    order = _peeling_order(rows, matroid.size)
    if is_proved_to_preserve(matroid, rows, order):
        return order
    bases = [
        (basis, matroid.fundamental_circuits(basis)) for basis in map(members, matroid.bases())
    ]

    def mismatches(order: Sequence[int], most: int) -> int:
        found = 0
        for basis, circuits in bases:
            tick()
            passive = len(basis) - len(active(circuits, basis, order)[0])
            found += passive != sum(to_coparking(rows, order, set(basis)))
            if found > most:
                break
        return found

    random = Random(seed)
    best = mismatches(order, len(bases))
    for _ in range(CLIMBING_STEPS * matroid.size):
        if not best:
            return order
        report(f"looking for an order: {best:,} bases mismatch")
        trial = _moved(order, random)
        # An occasional step back gets out of local minima.
        allowed = best + (random.random() < SETBACK_CHANCE) * SETBACK_MISMATCHES
        if (score := mismatches(trial, allowed)) <= allowed:
            order, best = trial, score
    report("trying every order")
    return next((list(p) for p in permutations(order) if not mismatches(p, 0)), None)


def _peeling_order(rows: Rows, size: int) -> list[int]:
    """Elements in fewer rows come later, as a first guess: the algorithms reach them first."""
    times = Counter(e for row in rows for e in row)
    return sorted(range(size), key=lambda e: -times[e])


def _moved(order: Sequence[int], random: Random) -> list[int]:
    """The order with one element put somewhere else."""
    trial = list(order)
    e = trial.pop(random.randrange(len(trial)))
    trial.insert(random.randrange(len(order)), e)
    return trial
