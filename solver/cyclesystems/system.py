"""A verified cycle system, and the verdict on a family that may not be one."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from cyclesystems.errors import InputError
from cyclesystems.inputs import as_matroid, as_rows
from cyclesystems.matroids.matroid import Matroid
from cyclesystems.verify.family import find_fault, is_fundamental, small_fault


@dataclass(frozen=True)
class Verdict:
    """The answer of `verify`. It is true exactly when `valid` is."""

    valid: bool
    reason: str
    rows: tuple[int, ...] = ()
    """The positions, from 0, of the rows at fault."""
    unique_union: tuple[Any, ...] = ()
    """The elements that lie in exactly one of those rows."""

    def __bool__(self) -> bool:
        return self.valid


def judge(matroid: Matroid, rows: Sequence[Sequence[int]]) -> Verdict:
    fault = find_fault(matroid._rep, rows)
    if fault is None:
        return Verdict(True, f"the unique union of every subfamily of the {len(rows)} is dependent")
    kind, bad, union = small_fault(matroid._rep, rows, fault)
    numbers = ", ".join(str(i + 1) for i in bad)
    if kind == "count":
        reason = f"a system has {matroid.corank()} cycles, the corank, and this has {len(rows)}"
    elif kind == "not a cycle":
        reason = f"C{numbers} = {matroid._show(union, 30)} is not a union of circuits"
    else:
        names = ", ".join(f"C{i + 1}" for i in bad)
        reason = f"the unique union of {names} is {matroid._show(union, 30)}, which is independent"
    return Verdict(False, reason, tuple(bad), matroid._labels(union))


class CycleSystem:
    """Corank-many cycles such that every nonempty subfamily has a dependent unique union.

    It is a sequence of rows, each a tuple of the matroid's labels. Every instance has passed the
    verifier.

    >>> system = CycleSystem("K4", [[(0, 1), (1, 2), (0, 2)], [(0, 1), (1, 3), (0, 3)],
    ...                             [(0, 2), (2, 3), (0, 3)]])
    >>> len(system), system[0], system.is_fundamental()
    (3, ((0, 1), (0, 2), (1, 2)), True)
    """

    matroid: Matroid
    indices: tuple[tuple[int, ...], ...]
    """The rows as positions in `matroid.elements`."""

    def __init__(self, matroid: Any, rows: Iterable[Iterable[Hashable]]) -> None:
        matroid = as_matroid(matroid)
        self._fill(matroid, as_rows(matroid, rows))

    def _fill(self, matroid: Matroid, rows: Iterable[Iterable[int]]) -> None:
        self.matroid = matroid
        self.indices = tuple(tuple(sorted(set(row))) for row in rows)
        if not (verdict := judge(matroid, self.indices)):
            raise InputError(f"not a cycle system: {verdict.reason}")

    @classmethod
    def _of_indices(cls, matroid: Matroid, rows: Iterable[Iterable[int]]) -> CycleSystem:
        system = cls.__new__(cls)
        system._fill(matroid, rows)
        return system

    @classmethod
    def _found(cls, matroid: Matroid, rows: Iterable[Iterable[int]]) -> CycleSystem:
        """For rows of our own making, whose failure is a bug and not the user's mistake."""
        try:
            return cls._of_indices(matroid, sorted(map(sorted, rows)))
        except InputError as error:
            raise AssertionError(f"the search returned {error}") from None

    def __len__(self) -> int:
        return len(self.indices)

    def __getitem__(self, i: int) -> tuple[Any, ...]:
        return self.matroid._labels(self.indices[i])

    def __iter__(self) -> Iterator[tuple[Any, ...]]:
        return map(self.matroid._labels, self.indices)

    def __eq__(self, other: object) -> bool:
        """Systems are equal when they have the same rows, in any order."""
        return isinstance(other, CycleSystem) and self._as_set() == other._as_set()

    def __hash__(self) -> int:
        return hash(self._as_set())

    def _as_set(self) -> frozenset[frozenset[Any]]:
        return frozenset(map(frozenset, self))

    def __repr__(self) -> str:
        rows = [self.matroid._show(row, 8) for row in self.indices[:8]]
        return f"<CycleSystem {', '.join(rows + ['...'] * (len(self) > 8))}>"

    def is_fundamental(self) -> bool:
        """Are the rows the fundamental circuits of some basis?"""
        rep = self.matroid._rep
        circuits = (rep.rank_of(row) == len(row) - 1 for row in self.indices)
        return is_fundamental(self.indices) and all(circuits)
