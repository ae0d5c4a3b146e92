"""T(x, y) along a plan, by joining the tables of ever larger parts.

T(x, y) is a sum over all sets A of elements, with a factor x - 1 for each unit of rank that A
lacks, and a factor y - 1 for each element that closes a cycle. The rest of the matroid sees the
share of A in a part only through a *state* on the part's boundary. A part's *table* holds, for each
state, the sum of the factors that are settled so far. docs/mathematics/tutte.md has the proofs.

For example, take a path of two edges, whose boundary is its two ends. Both edges together join the
ends. Either edge alone leaves them apart. So does the empty set, which also cuts off the middle
vertex for good. The table is {joined: 1, apart: 2 + (x - 1)}.
"""

from collections.abc import Callable, Hashable, Iterable
from itertools import islice
from typing import Any, Protocol

from cyclesystems import limits
from cyclesystems.clock import report, tick
from cyclesystems.tutte.plans import Part, from_below
from cyclesystems.tutte.values import Integers, Value

Table = dict[Any, Value]
Outcome = tuple[int, int, int]
"""The number of a state of the smaller half, the rank that is lost for good, and the new cycles."""
Outcomes = Callable[[Any], Iterable[tuple[Hashable, Outcome]]]
"""From a state of the larger half to its union with each state of the smaller, and the outcome."""

# What an entry takes in memory besides its value.
ENTRY_BITS = 2000
CHECK_EVERY, SAMPLE = 32, 8


class States(Protocol):
    def of_leaf(self, part: Part, ring: Integers) -> Table:
        """The table of a part without halves."""

    def outcomes(self, whole: Part, outer: Part, inner: Part, states: Iterable[Any]) -> Outcomes:
        """How the states of `outer` combine with these states of `inner`."""


def evaluate(plan: Part, states: States, ring: Integers) -> int:
    waiting: list[tuple[Table, int]] = []
    held = 0
    parts = from_below(plan, lambda _: True)
    for done, (part, _) in enumerate(parts):
        if part.halves:
            (inner, inner_bits), (outer, outer_bits) = waiting.pop(), waiting.pop()
            if len(outer) > CHECK_EVERY:
                report(f"Tutte polynomial: part {done:,} of {len(parts):,}, {len(outer):,} states")
            outcomes = states.outcomes(part, *part.halves, inner)
            table = _joined(outer, list(inner.values()), outcomes, ring, held)
            held -= inner_bits + outer_bits
        else:
            table = states.of_leaf(part, ring)
        bits = _bits(table, ring) if len(table) > SAMPLE else 0
        waiting.append((table, bits))
        held += bits
    (total,) = table.values()
    return ring.integer(total)


def _bits(table: Table, ring: Integers) -> int:
    """The memory that a table takes, judged by a sample of its entries."""
    sample = list(islice(table.values(), 0, None, len(table) // SAMPLE + 1))
    return len(table) * (ENTRY_BITS + sum(map(ring.bits, sample)) // len(sample))


def _joined(
    outer: Table, inner: list[Value], outcomes: Outcomes, ring: Integers, held: int
) -> Table:
    """The table of a union. Other tables already take `held` bits."""
    weights: dict[Outcome, Value] = {}
    table: Table = {}
    next_check = CHECK_EVERY
    for state, value in outer.items():
        # Adding the short values first saves products with the long one.
        factors: Table = {}
        for union, outcome in outcomes(state):
            if (factor := weights.get(outcome)) is None:
                i, lost, cycles = outcome
                factor = weights[outcome] = inner[i] * (ring.x - 1) ** lost * (ring.y - 1) ** cycles
            if factor:
                factors[union] = factors[union] + factor if union in factors else factor
        for union, factor in factors.items():
            tick()
            term = value if factor == 1 else value * factor
            table[union] = table[union] + term if union in table else term
            if len(table) + len(weights) > next_check:
                next_check = CHECK_EVERY + (len(table) + len(weights)) * 17 // 16
                bits = held + _bits(table, ring) + _bits(weights, ring)
                limits.give_up_past(bits, limits.DENSE_BITS, "bits")
    return table
