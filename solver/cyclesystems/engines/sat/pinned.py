"""The candidates of a 3-connected binary matroid, without listing its circuits (Lemma 6).

Two elements *pin* a circuit through them if every bridge of the circuit parts them, and then no
other circuit through both can be a row. A pinned circuit is found by rerouting: while some bridge
does not part the two, the circuit is led through it, so that the bridges that do part them grow.

Every row holds an element e outside a fixed basis, and a second element of any cocircuit through e.
So only those pairs need a circuit. Sets of elements are bitmasks.
"""

from collections.abc import Iterator, Sequence
from random import Random

from cyclesystems.bits import lowest, mask_of, members
from cyclesystems.clock import report, tick
from cyclesystems.matroids.representation import Binary

BASES_FOR_COCIRCUITS = 10
BASES_FOR_CROSSES = 5


def pins(matroid: Binary) -> list[list[int]]:
    """For each element outside a basis: that element, then the rest of a small cocircuit."""
    dual, random = matroid.dual(), Random(0)
    found = []
    for _ in range(BASES_FOR_COCIRCUITS):
        found += _fundamental(dual, dual.greedy(random.sample(range(dual.size), dual.size)))
    smallest: dict[int, int] = {}
    for cocircuit in sorted(found, key=int.bit_count):
        for e in members(cocircuit):
            smallest.setdefault(e, cocircuit)
    return [[e, *members(smallest[e] ^ 1 << e)] for e in dual.greedy(smallest)]


def pinned_circuits(matroid: Binary, cocircuits: list[list[int]]) -> list[int]:
    found: dict[int, None] = {}
    for number, (e, *others) in enumerate(cocircuits, 1):
        report(f"generating candidates: element {number:,} of {len(cocircuits):,}")
        found |= dict.fromkeys(_pin(matroid, e, f) for f in others)
    return sorted(found, key=int.bit_count)


def find_cross(matroid: Binary, circuit: int) -> tuple[int, int] | None:
    """Two circuits that show a cross on this one. Missing one costs only time."""
    random, own = Random(0), members(circuit)
    rest = matroid.complement(own)
    for _ in range(BASES_FOR_CROSSES * (len(own) > 3)):
        random.shuffle(rest)
        arcs = {c & circuit: c for c in _fundamental(matroid, matroid.greedy(own + rest))}
        for a, first in arcs.items():
            for b, second in arcs.items():
                if a & b and a & ~b and b & ~a and a | b != circuit and first & second == a & b:
                    return first, second
    return None


def _fundamental(matroid: Binary, basis: Sequence[int]) -> list[int]:
    return [mask_of([e, *rest]) for e, rest in matroid.fundamental_circuits(basis).items()]


def _pin(matroid: Binary, e: int, f: int) -> int:
    pair = 1 << e | 1 << f
    circuits = _fundamental(matroid, matroid.greedy(matroid.complement([e, f])))
    circuit = next(
        c for c in _chains([c for c in circuits if c >> e & 1], circuits, -1) if c >> f & 1
    )
    while True:
        tick()
        # With e outside the basis, a circuit parts e from f exactly when it holds f.
        own = members(circuit ^ 1 << e)
        basis = matroid.greedy([*own, *matroid.complement(own)])
        bridges = _bridges([c for c in _fundamental(matroid, basis) if c != circuit], ~circuit)
        idle = [bridge for bridge in bridges if not any(c & pair for c in bridge)]
        if not idle:
            return circuit
        parting = [c for bridge in bridges if bridge not in idle for c in bridge]
        circuit ^= next(d for bridge in idle for d in _detours(bridge, circuit, parting))


def _detours(bridge: list[int], circuit: int, parting: list[int]) -> Iterator[int]:
    """Circuits through a bridge whose arc is parted by one of the given circuits."""

    def is_parted(arc: int) -> bool:
        return any(0 != arc & c != arc for c in parting)

    yield from (c for c in bridge if is_parted(c & circuit))
    # Each arc now lies in one segment, so seek a chain from the first segment to another.
    mark = 1 << lowest(next(c & circuit for c in bridge if c & circuit))
    sources = [c for c in bridge if c & circuit and not is_parted(c & circuit | mark)]
    yield from (c for c in _chains(sources, bridge, ~circuit) if is_parted(c & circuit))


def _chains(sources: list[int], circuits: list[int], within: int) -> Iterator[int]:
    """The sums along shortest chains of fundamental circuits that overlap `within`.

    Only neighbours in such a chain overlap, so its sum is a circuit too.
    """
    queue, left = [(c, c) for c in sources], set(circuits).difference(sources)
    for last, total in queue:
        yield total
        near = sorted(c for c in left if c & last & within)
        left.difference_update(near)
        queue += ((c, total ^ c) for c in near)


def _bridges(circuits: list[int], off: int) -> list[list[int]]:
    """Fundamental circuits, grouped by their overlaps off the circuit."""
    groups: dict[int, list[int]] = {}
    for c in circuits:
        union, group = c & off, [c]
        for other in [other for other in groups if other & union]:
            union |= other
            group += groups.pop(other)
        groups[union] = group
    return list(groups.values())
