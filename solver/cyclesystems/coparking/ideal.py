"""The monomial ideal of a system.

Each nonempty subfamily gives a monomial, in which a row's exponent is its number of elements in the
unique union. The coparking functions are the monomials outside the ideal that these generate. It
has just one minimal generator for each circuit D: the monomial of t(D), the rows that sum to D.

So we list the circuits, and use the rows to do it. A state of the search has some *chosen* rows
among some that are *alive*, and stands for the circuits D with chosen ⊆ t(D) ⊆ alive. An element is
*forced* into D if a chosen row holds it and no other living row does. Once the forced elements are
dependent, they are D or there is no D. Until then some other row has an exposed element, and we
either choose that row or drop it.

Take the rows abc and cd. Choosing both forces the circuit abd, whose monomial is x1^2*x2. Choosing
one and dropping the other gives x1^3 and x2^2.

Most systems lead to few dead ends, but one with many 2-sums may lead to very many. Then we leave
the rest to the matroid's own listing of its circuits, which in a graph has no dead ends.

The proofs are in docs/mathematics/coparking.md. For systems and their coparking functions, see
S. Corry, A. Dochtermann, S. McClain, D. Perkinson and L. Yi, "Cycle systems, coparking functions,
and h-vectors of matroids", arXiv:2509.11460 (2025).
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cyclesystems import limits
from cyclesystems.bits import exactly_once, lowest, mask_of, members, reach, transpose
from cyclesystems.checker.subfamilies import Rows
from cyclesystems.clock import report, tick
from cyclesystems.coparking.bijection import deleted_with
from cyclesystems.coparking.functions import Span, Vector, contracted
from cyclesystems.matroids.realization import realize
from cyclesystems.matroids.representation import Representation

MOST_EXPONENTS = 250_000_000
"""In all the generators together. They take about 2 GB."""
# How many dead ends to put up with for each circuit. Other matroids are slow to list their own.
PATIENCE_IN_A_GRAPH, PATIENCE = 1, 50


def ideal_generators(matroid: Representation, rows: Rows) -> Iterator[Vector]:
    """The minimal vectors that are not coparking, each once."""
    limits.require_dense(len(rows), matroid.size)
    rows = _cut_down(matroid, rows)
    # Elements in the same rows are in series, and the first of them can stand for them all.
    classes: dict[int, list[int]] = {}
    for e, holders in enumerate(transpose(map(mask_of, rows), matroid.size)):
        if holders:
            classes.setdefault(holders, []).append(e)
    holding, series = list(classes), list(classes.values())
    smaller = matroid.minor([e for same in series for e in same[1:]], [same[0] for same in series])
    search = _Search(smaller, transpose(holding, len(rows)))
    for number, circuit in enumerate(map(members, _circuits(smaller, search)), 1):
        if not number % 256:
            report(f"listing the generators: {number:,} so far")
            limits.give_up_past(number * len(rows), MOST_EXPONENTS, "exponents")
        family = _sum(search.summands, circuit)
        exponents = [0] * len(rows)
        for e in circuit:
            exponents[lowest(holding[e] & family)] += len(series[e])
        yield tuple(exponents)


def _circuits(matroid: Representation, search: "_Search") -> Iterator[int]:
    """Each once: by the search, for as long as that goes well."""
    graph = realize(matroid.shadow)
    patience = PATIENCE_IN_A_GRAPH if graph else PATIENCE
    found: set[int] = set()
    dead_ends = 0
    for circuit in search.leaves():
        if circuit is not None:
            found.add(circuit)
            yield circuit
        elif (dead_ends := dead_ends + 1) > patience * (len(found) + len(search.masks)):
            yield from (other for other in (graph or matroid).circuits() if other not in found)
            return


def _cut_down(matroid: Representation, rows: Rows) -> Rows:
    """Each row within its own component, where it is a circuit. The ideal stays the same."""
    component = {e: k for k, part in enumerate(matroid.components()) for e in part}
    partner = deleted_with(rows, matroid.size, set(matroid.basis))
    return [[e for e in row if component[e] == component[partner[i]]] for i, row in enumerate(rows)]


class _State(NamedTuple):
    alive: int
    chosen: int
    covered: int
    """The elements of the chosen rows."""
    forced: int
    """Those that were already forced in the state before. They are independent."""
    span: Span


class _Search:
    """The circuits of a matroid, from a system of circuits. Sets are bitmasks."""

    def __init__(self, matroid: Representation, masks: Sequence[int]) -> None:
        self.columns, self.masks = matroid.shadow.columns, masks
        self.holding = transpose(masks, matroid.size)
        self.neighbours = [_union(self.holding, mask) for mask in masks]
        rows = [members(mask) for mask in masks]
        self.partner = deleted_with(rows, matroid.size, set(matroid.basis))
        self.summands = [0] * matroid.size
        """t of each element's fundamental circuit; 0 in the basis. Over a circuit they sum to t."""
        for i, partner in reversed(self.partner.items()):
            self.summands[partner] = _sum(self.summands, rows[i]) ^ 1 << i

    def leaves(self) -> Iterator[int | None]:
        """Each circuit once, and None for each dead end."""
        alive = (1 << len(self.masks)) - 1
        for first in self.partner:
            yield from self._below(_State(alive, 1 << first, self.masks[first], 0, ()))
            alive ^= 1 << first

    def _below(self, start: _State) -> Iterator[int | None]:
        stack = [start]
        while stack:
            tick()
            state = stack.pop()
            alive, chosen, covered, forced_before, span_before = state
            # The rows of t(D) hang together.
            alive = reach(self.neighbours, chosen & -chosen, alive)
            if chosen & ~alive:
                yield None
                continue
            exposed = exactly_once(self.masks, members(alive))
            forced = exposed & covered
            span = contracted(self.columns, span_before, forced ^ forced_before)
            if span is None:
                yield forced if self._is_circuit_of(state, forced) else None
                continue
            i = self._nearest(chosen, alive, exposed)
            stack.append(_State(alive ^ 1 << i, chosen, covered, forced, span))
            # No three rows of t(D) share an element.
            barred = _union(self.holding, covered & self.masks[i])
            chosen |= 1 << i
            alive = alive & ~barred | chosen
            stack.append(_State(alive, chosen, covered | self.masks[i], forced, span))

    def _is_circuit_of(self, state: _State, forced: int) -> bool:
        """Are the forced elements, which are dependent, a circuit that the state stands for?"""
        elements = members(forced)
        rows = _sum(self.summands, elements)
        if _sum(self.columns, elements) or state.chosen & ~rows or rows & ~state.alive:
            return False
        # A set that sums to zero is a circuit if it is independent without one element.
        new = forced ^ state.forced
        return contracted(self.columns, state.span, new & new - 1) is not None

    def _nearest(self, chosen: int, alive: int, exposed: int) -> int:
        """A further row with an exposed element. A far one would often lead to no circuit."""
        seen = layer = chosen
        while layer := _union(self.neighbours, layer) & alive & ~seen:
            seen |= layer
            for i in members(layer):
                if self.masks[i] & exposed:
                    return i
        raise AssertionError("the living rows have an independent unique union")


def _union(masks: Sequence[int], positions: int) -> int:
    union = 0
    for i in members(positions):
        union |= masks[i]
    return union


def _sum(masks: Sequence[int], positions: list[int]) -> int:
    total = 0
    for i in positions:
        total ^= masks[i]
    return total
