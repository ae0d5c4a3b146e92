"""What every kind of matroid offers, derived from one primitive: the greedy algorithm.

Matrices over GF(2) are here too, since every matroid has one as its shadow.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from cyclesystems import limits
from cyclesystems.bits import mask_of, members, transpose
from cyclesystems.clock import tick


class FourPointLine(NamedTuple):
    """A U(2,4) minor: what to contract, and the four elements to keep."""

    contract: list[int]
    points: list[int]


class Representation(ABC):
    """A matroid on 0..size-1.

    Sets that may be sparse in a large ground set are index lists; families that are listed
    in full (circuits, bases) are bitmasks.
    """

    size: int
    finds_every_line = True  # see `four_point_line`

    @abstractmethod
    def greedy(self, order: Iterable[int]) -> list[int]:
        """Go through distinct elements, keeping each that is independent of those kept."""

    def rank_of(self, elements: Iterable[int]) -> int:
        return len(self.greedy(elements))

    def is_independent(self, elements: Sequence[int]) -> bool:
        return len(self.greedy(elements)) == len(elements)

    @cached_property
    def basis(self) -> list[int]:
        """The lexicographically first basis."""
        return self.greedy(range(self.size))

    @property
    def rank(self) -> int:
        return len(self.basis)

    @property
    def corank(self) -> int:
        return self.size - self.rank

    def complement(self, elements: Iterable[int]) -> list[int]:
        taken = set(elements)
        return [e for e in range(self.size) if e not in taken]

    def basis_preferring(self, elements: Sequence[int]) -> list[int]:
        return self.greedy(chain(elements, self.complement(elements)))

    def fundamental(self, independent: Sequence[int], others: Iterable[int]) -> list[list[int]]:
        """For each of `others`, all spanned by `independent`, the rest of its circuit there."""
        circuits = []
        for e in others:
            tick()
            # With e first, greedy drops the last element of the circuit, and so on backwards.
            found: list[int] = []
            rest = list(independent)
            while True:
                kept = set(self.greedy([e, *found, *rest]))
                if e not in kept or not kept.issuperset(found):
                    break
                cut = next(i for i, b in enumerate(rest) if b not in kept)
                found.append(rest[cut])
                del rest[cut:]
            circuits.append(found)
        return circuits

    def fundamental_circuits(self, basis: Sequence[int]) -> dict[int, list[int]]:
        """Map each element outside `basis` to the basis elements of its circuit."""
        outside = self.complement(basis)
        return dict(zip(outside, self.fundamental(basis, outside), strict=True))

    @abstractmethod
    def dual(self) -> Representation:
        """The matroid whose bases are the complements of these."""

    @abstractmethod
    def minor(self, contract: Sequence[int], keep: Sequence[int]) -> Representation:
        """Contract one set and keep another, renumbered in the order given."""

    def components(self) -> list[list[int]]:
        """The connected components, each sorted, in the order of their first elements."""
        parent = list(range(self.size))
        for e, circuit in self.fundamental_circuits(self.basis).items():
            for b in circuit:
                parent[find(parent, b)] = find(parent, e)
        groups: dict[int, list[int]] = {}
        for e in range(self.size):
            groups.setdefault(find(parent, e), []).append(e)
        return list(groups.values())

    def circuits(self) -> Iterator[int]:
        """Every circuit once, as a bitmask."""
        for first in range(self.size):
            if not self.greedy([first]):
                yield 1 << first
                continue
            stack = [([first], list(range(first + 1, self.size)))]
            while stack:
                tick()
                chosen, free = stack.pop()
                basis = self.greedy(chosen + free)
                outside = sorted(set(free).difference(basis))
                closing = dict(zip(outside, self.fundamental(basis, outside), strict=True))
                # A circuit through `chosen` meets each of these cocircuits a second time.
                exits = min(([f for f in outside if e in closing[f]] for e in chosen), key=len)
                for f in exits:
                    free = [x for x in free if x != f]
                    if not set(closing[f]).issubset(chosen):
                        stack.append(([*chosen, f], free))
                    elif len(closing[f]) == len(chosen):
                        yield mask_of(chosen) | 1 << f

    def bases(self) -> Iterator[int]:
        """Every basis once, as a bitmask."""
        stack: list[tuple[list[int], list[int]]] = [([], list(range(self.size)))]
        while stack:
            tick()
            forced, free = stack.pop()
            basis = self.greedy(forced + free)
            if len(basis) == self.rank:
                yield mask_of(basis)
                for i in range(len(forced), len(basis)):
                    stack.append((basis[:i], free[free.index(basis[i]) + 1 :]))

    @cached_property
    def shadow(self) -> Binary:
        """A binary matroid with the same fundamental circuits at some basis.

        A binary matroid is its own shadow.
        """
        limits.require_dense(self.rank, self.size)
        columns = [0] * self.size
        for i, b in enumerate(self.basis):
            columns[b] = 1 << i
        for e, circuit in self.fundamental_circuits(self.basis).items():
            columns[e] = sum(columns[b] for b in circuit)
        return Binary(columns)

    def sums_to_zero(self, elements: Iterable[int]) -> bool:
        """Is the set in the GF(2) cycle space of the shadow?"""
        columns, total = self.shadow.columns, 0
        for e in elements:
            total ^= columns[e]
        return not total

    @cached_property
    def line(self) -> FourPointLine | None:
        """`four_point_line`, computed once."""
        return self.four_point_line()

    @property
    def is_surely_binary(self) -> bool:
        """Is the matroid known to equal its shadow, whether or not that is regular?"""
        return self.finds_every_line and self.line is None

    def four_point_line(self) -> FourPointLine | None:
        """A U(2,4) minor, or None if the matroid is binary.

        Unless `finds_every_line`, the answer may also be None when the shadow is not regular.
        So None and a regular shadow always mean that the matroid is its shadow.
        """
        for circuit in self.circuits():
            elements = members(circuit)
            if not self.sums_to_zero(elements):
                return self.line_towards(elements[1:])
        return None

    def line_towards(self, target: Sequence[int]) -> FourPointLine:
        """Pivot `target` into the basis until the fundamental circuits stop being binary.

        `target` is independent, and the shadow differs at every basis that holds it.
        """
        basis = set(self.basis)
        before = {e: set(c) for e, c in self.fundamental_circuits(self.basis).items()}
        for entering in target:
            if entering in basis:
                continue
            leaving = min(before[entering].difference(target))
            basis ^= {entering, leaving}
            after = {e: set(c) for e, c in self.fundamental_circuits(sorted(basis)).items()}
            for f, circuit in before.items():
                if f != entering and leaving in circuit:
                    # Over GF(2) the elements common to both circuits would cancel.
                    for b in sorted(circuit & before[entering] & after[f]):
                        points = [entering, leaving, f, b]
                        return FourPointLine(sorted(basis.difference(points)), sorted(points))
            before = after
        raise AssertionError("the matroid agrees with its shadow at the target")


class Binary(Representation):
    """Each element is a column, stored as a bitmask."""

    def __init__(self, columns: Sequence[int]) -> None:
        self.columns = list(columns)
        self.size = len(self.columns)

    def greedy(self, order: Iterable[int]) -> list[int]:
        pivots: dict[int, int] = {}
        kept = []
        for e in order:
            column = self.columns[e]
            while column and (top := column.bit_length()) in pivots:
                column ^= pivots[top]
            if column:
                pivots[top] = column
                kept.append(e)
        return kept

    def coordinates(self, independent: Sequence[int], others: Iterable[int]) -> list[int]:
        """Write each of `others` in terms of `independent`, as a mask of positions in it."""
        shift = len(independent)
        pivots: dict[int, int] = {}

        def reduced(column: int) -> int:
            tick()
            while (top := column.bit_length()) in pivots:
                column ^= pivots[top]
            return column

        for i, b in enumerate(independent):
            column = reduced(self.columns[b] << shift | 1 << i)
            pivots[column.bit_length()] = column
        return [reduced(self.columns[e] << shift) for e in others]

    def fundamental(self, independent: Sequence[int], others: Iterable[int]) -> list[list[int]]:
        return [[independent[i] for i in members(c)] for c in self.coordinates(independent, others)]

    @cached_property
    def standard(self) -> list[int]:
        """Every column in terms of `basis`."""
        return self.minor([], range(self.size)).columns

    def minor(self, contract: Sequence[int], keep: Sequence[int]) -> Binary:
        """Its columns are in terms of its own first basis."""
        # The low bits of a column record which elements of that basis have been added to it.
        shift = min(len(keep), max((self.columns[e].bit_length() for e in keep), default=0))
        pivots: dict[int, int] = {}
        basis: list[int] = []
        columns: list[int] = []
        for i, e in enumerate(chain(contract, keep), -len(contract)):
            tick()
            column = self.columns[e] << shift
            while (top := column.bit_length()) in pivots:
                column ^= pivots[top]
            if top > shift and i < 0:
                pivots[top] = column
            elif top > shift:
                columns.append(1 << len(basis))
                pivots[top] = column | columns[-1]
                basis.append(i)
            elif i >= 0:
                columns.append(column)
        minor = Binary(columns)
        minor.basis, minor.standard = basis, minor.columns
        return minor

    def dual(self) -> Binary:
        limits.require_dense(self.corank, self.size)
        outside = self.complement(self.basis)
        rows = transpose((self.standard[e] for e in outside), self.rank)
        columns = dict(zip(self.basis, rows, strict=True))
        columns |= {e: 1 << i for i, e in enumerate(outside)}
        return Binary([columns[e] for e in range(self.size)])

    def components(self) -> list[list[int]]:
        # Each component is spanned by its own elements of the basis. A loop gets a negative key.
        spans = merged(column for column in self.standard if column & column - 1)
        key = {i: span.bit_length() for span in spans for i in members(span << 1)}
        groups: dict[int, list[int]] = {}
        for e, column in enumerate(self.standard):
            top = column.bit_length()
            groups.setdefault(key.get(top, top) if column else ~e, []).append(e)
        return list(groups.values())

    @cached_property
    def shadow(self) -> Binary:
        return self

    def four_point_line(self) -> None:
        return None


def merged(masks: Iterable[int]) -> list[int]:
    """Disjoint masks, made by uniting any two of these that meet."""
    found: list[int] = []
    seen = 0
    for mask in masks:
        shared, i = mask & seen, len(found)
        seen |= mask
        while shared:
            i -= 1
            if found[i] & shared:
                shared &= ~found[i]
                mask |= found.pop(i)
        found.append(mask)
    return found


def find(parent: list[int], x: int) -> int:
    """The root of x in a union-find forest."""
    while parent[x] != x:
        parent[x] = x = parent[parent[x]]
    return x
