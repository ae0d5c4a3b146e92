"""Cycle types of permutations, and weighted sums of them.

The type ((1, 2), (3, 1)) is that of a permutation with two fixed points and one 3-cycle. As a
monomial it is x1^2 x3, so that a `Sum` is a polynomial, and a disjoint union is a product.
"""

from collections.abc import Callable, Hashable, Mapping
from fractions import Fraction
from functools import lru_cache
from math import comb, gcd, isqrt, lcm
from typing import TypeVar

from cyclesystems import limits
from cyclesystems.clock import tick

CycleType = tuple[tuple[int, int], ...]
"""Each length that occurs, in increasing order, with its number of cycles."""
Weight = Fraction | int
Sum = dict[CycleType, Weight]
Key = TypeVar("Key", bound=Hashable)

POINT: CycleType = ((1, 1),)


def cycles(length: int, number: int = 1) -> CycleType:
    return ((length, number),) if number else ()


def size(t: CycleType) -> int:
    return sum(length * number for length, number in t)


def fixed(t: CycleType, k: int) -> int:
    """The number of points that the kth power fixes."""
    return sum(length * number for length, number in t if k % length == 0)


def union(first: CycleType, second: CycleType) -> CycleType:
    """On the disjoint union of the two sets."""
    if not first or not second:
        return first or second
    numbers = dict(first)
    for length, number in second:
        numbers[length] = numbers.get(length, 0) + number
    return tuple(sorted(numbers.items()))


def pairs(first: CycleType, second: CycleType) -> CycleType:
    """On the Cartesian product of the two sets."""
    found: CycleType = ()
    for j, m in first:
        for k, n in second:
            found = union(found, cycles(lcm(j, k), gcd(j, k) * m * n))
    return found


def power(t: CycleType, k: int) -> CycleType:
    found: CycleType = ()
    for length, number in t:
        found = union(found, cycles(length // gcd(length, k), number * gcd(length, k)))
    return found


def stretched(t: CycleType, copies: int) -> CycleType:
    """On the union of copies of a set that go round in a cycle, and return permuted by t."""
    return tuple((length * copies, number) for length, number in t)


@lru_cache(4096)
def tuples(t: CycleType, copies: int) -> CycleType:
    """On the Cartesian product of such copies."""
    period = copies * lcm(*(length for length, _ in t))
    small = [k for k in range(1, isqrt(period) + 1) if period % k == 0]
    found: CycleType = ()
    for k in sorted({*small, *(period // k for k in small)}):
        # The kth power takes the copies round in this many cycles, each with one free choice.
        free = gcd(k, copies)
        points = fixed(t, k // free) ** free - fixed(found, k)
        found += cycles(k, points // k)
    return found


def multiply(
    first: Mapping[Key, Weight],
    second: Mapping[Key, Weight],
    join: Callable[[Key, Key], Key | None],
) -> dict[Key, Weight]:
    """The product of two sums, less the pairs of terms that `join` refuses."""
    found: dict[Key, Weight] = {}
    for a, weight in first.items():
        tick()
        limits.give_up_past(len(found), limits.MONOMIALS, "cycle types")
        for b, other in second.items():
            if (term := join(a, b)) is not None:
                found[term] = found.get(term, 0) + weight * other
    return found


def add(total: dict[Key, Weight], terms: Mapping[Key, Weight], factor: Weight) -> None:
    for term, weight in terms.items() if factor else ():
        if weight:
            total[term] = total.get(term, 0) + factor * weight


def binomial(stay: int, rise: int, length: int, n: int) -> Sum:
    """(stay + rise x)^n, where x is a cycle of this length."""
    if not rise:
        return {(): stay**n}
    numbers = range(n + 1) if stay else [n]
    return {cycles(length, i): comb(n, i) * rise**i * stay ** (n - i) for i in numbers}
