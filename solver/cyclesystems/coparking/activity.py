"""Basis activity, and orders under which the bijection preserves it.

Such an order is sought by local search, which moves one element at a time. If that fails, every
order is tried.
"""

from collections.abc import Sequence
from itertools import permutations
from random import Random

from cyclesystems.bits import members
from cyclesystems.clock import report, tick
from cyclesystems.coparking.bijection import to_coparking
from cyclesystems.matroids.representation import Representation

Rows = Sequence[Sequence[int]]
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


def activity_preserving_order(matroid: Representation, rows: Rows, seed: int) -> list[int] | None:
    """An order under which each basis has as many internally passive elements as its function's
    degree. None means that every order was tried."""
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
    order = _peeling_order(rows, matroid.size)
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
    return sorted(range(size), key=lambda e: -sum(e in row for row in rows))


def _moved(order: Sequence[int], random: Random) -> list[int]:
    """The order with one element put somewhere else."""
    trial = list(order)
    e = trial.pop(random.randrange(len(trial)))
    trial.insert(random.randrange(len(order)), e)
    return trial
