"""The paper's two algorithms between bases and coparking functions.

Both algorithms walk down one branch of the DC-tree. They take the largest element that lies in just
one of the remaining rows, and either contract it or delete it with its row. Given a basis, we
contract the elements of the basis, and the function counts the contractions in each row. Given a
function, we contract until a row's entry is used up, and the basis is what was never deleted. See
S. Corry, A. Dochtermann, S. McClain, D. Perkinson and L. Yi, "Cycle systems, coparking functions,
and h-vectors of matroids", arXiv:2509.11460 (2025).
"""

from collections.abc import Callable, Container, Iterator, Sequence
from heapq import heapify, heappop, heappush
from random import Random

from cyclesystems.bits import members
from cyclesystems.checker.subfamilies import Rows
from cyclesystems.matroids.random_bases import random_bases
from cyclesystems.matroids.representation import Representation


def _walk(rows: Rows, order: Sequence[int], contracts: Callable[[int, int], bool]) -> None:
    """Take the largest exposed element e, in row i, until none is left. Contract it if
    `contracts(e, i)`, and otherwise delete it with its row."""
    place = {e: -k for k, e in enumerate(order)}
    holding: dict[int, set[int]] = {}
    for i, row in enumerate(rows):
        for e in row:
            holding.setdefault(e, set()).add(i)
    exposed = [place[e] for e, holders in holding.items() if len(holders) == 1]
    heapify(exposed)
    while exposed:
        e = order[-heappop(exposed)]
        if holding[e] and not contracts(e, i := min(holding[e])):
            for f in rows[i]:
                holding[f].remove(i)
                if len(holding[f]) == 1:
                    heappush(exposed, place[f])


def to_coparking(rows: Rows, order: Sequence[int], basis: Container[int]) -> tuple[int, ...]:
    vector = [0] * len(rows)

    def contracts(e: int, i: int) -> bool:
        vector[i] += e in basis
        return e in basis

    _walk(rows, order, contracts)
    return tuple(vector)


def to_basis(rows: Rows, order: Sequence[int], vector: Sequence[int]) -> list[int]:
    left, basis = list(vector), set(order)

    def contracts(e: int, i: int) -> bool:
        left[i] -= 1
        if left[i] < 0:
            basis.remove(e)
        return left[i] >= 0

    _walk(rows, order, contracts)
    return sorted(basis)


def deleted_with(rows: Rows, size: int, basis: Container[int]) -> dict[int, int]:
    """Each row with the element outside the basis that takes it away, in the order that they go."""
    partner = {}

    def contracts(e: int, i: int) -> bool:
        if e not in basis:
            partner[i] = e
        return e in basis

    _walk(rows, range(size), contracts)
    return partner


def random_functions(matroid: Representation, rows: Rows, seed: int) -> Iterator[tuple[int, ...]]:
    """Independent and uniform, as their bases are. A matroid with a system is regular."""
    for basis in random_bases(matroid, Random(seed)):
        yield to_coparking(rows, range(matroid.size), basis)


def pairs(
    matroid: Representation, rows: Rows, order: Sequence[int]
) -> Iterator[tuple[list[int], tuple[int, ...]]]:
    for mask in matroid.bases():
        basis = members(mask)
        yield basis, to_coparking(rows, order, set(basis))
