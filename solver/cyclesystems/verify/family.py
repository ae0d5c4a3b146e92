"""The verifier: is a family of sets a cycle system?"""

from collections import Counter
from collections.abc import Iterable, Sequence
from random import Random
from typing import Literal, NamedTuple

from cyclesystems.clock import tick
from cyclesystems.matroids.representation import Representation
from cyclesystems.verify.subfamilies import bad_subfamily
from cyclesystems.verify.triangular import strongly_unimodular

Rows = Sequence[Sequence[int]]
# With no more rows than this, the exact search is quick even when it finds nothing.
FEW_ROWS = 20


class Fault(NamedTuple):
    """Why a family is no system: the rows to blame, and their unique union."""

    kind: Literal["count", "not a cycle", "independent"]
    rows: list[int]
    unique_union: list[int]


def unique_union(rows: Iterable[Iterable[int]]) -> list[int]:
    """The elements that lie in exactly one of the rows."""
    covered = Counter(e for row in rows for e in row)
    return sorted(e for e, times in covered.items() if times == 1)


def is_cycle(matroid: Representation, row: Sequence[int]) -> bool:
    """Is the set a union of circuits?"""
    basis = matroid.greedy(row)
    circuits = matroid.fundamental(basis, sorted(set(row).difference(basis)))
    return len({b for circuit in circuits for b in circuit}) == len(basis)


def is_fundamental(matroid: Representation, rows: Rows) -> bool:
    """Is each row of a system a circuit, with an element that no other row holds?"""
    exposed = set(unique_union(rows))
    return all(exposed.intersection(row) and matroid.rank_of(row) == len(row) - 1 for row in rows)


def find_fault(matroid: Representation, rows: Rows) -> Fault | None:
    """None if the rows, each without repeats, are a cycle system. The answer is always exact."""
    if len(rows) != matroid.corank:
        return Fault("count", [], [])
    in_cycle_space = matroid.line is None and all(matroid.sums_to_zero(row) for row in rows)
    # Rows that peel on one cobasis are independent over GF(2), so a basis of the cycle space.
    bad = subfamily_inside(matroid.basis, rows)
    if in_cycle_space and not bad and strongly_unimodular(rows):
        return None
    if not (in_cycle_space and matroid.finds_every_line):
        for i, row in enumerate(rows):
            tick()
            if not is_cycle(matroid, row):
                return Fault("not a cycle", [i], sorted(row))
    bad = bad or _search(matroid, rows)
    if not bad:
        return None
    return Fault("independent", bad, unique_union(rows[i] for i in bad))


def subfamily_inside(
    independent: Iterable[int], rows: Rows, among: Iterable[int] | None = None
) -> list[int]:
    """The largest subfamily whose unique union lies inside a given set, found by peeling."""
    allowed = set(independent)
    alive = set(range(len(rows)) if among is None else among)
    holding: dict[int, set[int]] = {}
    for i in alive:
        for e in rows[i]:
            if e not in allowed:
                holding.setdefault(e, set()).add(i)
    lonely = [holders for holders in holding.values() if len(holders) == 1]
    for holders in lonely:
        if holders:
            (i,) = holders
            alive.remove(i)
            for e in rows[i]:
                if e in holding:
                    holding[e].remove(i)
                    if len(holding[e]) == 1:
                        lonely.append(holding[e])
    return sorted(alive)


def _search(matroid: Representation, rows: Rows) -> list[int]:
    # Random bases only ever find faults; they never pass a family.
    random = Random(0)
    order = list(range(matroid.size))
    for _ in range(len(rows) // 2 if len(rows) <= FEW_ROWS else 20 * len(rows)):
        tick()
        random.shuffle(order)
        if bad := subfamily_inside(matroid.greedy(order), rows):
            return bad
    return bad_subfamily(matroid, rows)


def minimal_fault(matroid: Representation, rows: Rows, bad: list[int]) -> Fault:
    """Shrink a bad subfamily until none of its proper subfamilies is bad."""
    for i in list(bad):
        if i in bad:
            rest = [j for j in bad if j != i]
            smaller = bad_subfamily(matroid, [rows[j] for j in rest])
            bad = [rest[j] for j in smaller] or bad
    return Fault("independent", bad, unique_union(rows[i] for i in bad))


def small_fault(matroid: Representation, rows: Rows, fault: Fault) -> Fault:
    """A fault that is easier to read, in polynomial time."""
    if fault.kind != "independent":
        return fault
    bad = fault.rows
    basis = matroid.basis_preferring(fault.unique_union)
    for i in reversed(fault.rows[-200:]):
        tick()
        bad = subfamily_inside(basis, rows, (j for j in bad if j != i)) or bad
    return Fault("independent", bad, unique_union(rows[i] for i in bad))
