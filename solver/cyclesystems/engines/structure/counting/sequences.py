"""Convolutions of long sequences of large integers, each as one product of FLINT polynomials.

A sequence counts as 0 past its end. Many are *geometric*, c, cs, cs^2, ..., and take a shortcut.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from itertools import accumulate, pairwise
from operator import mul
from typing import TYPE_CHECKING

from cyclesystems import limits
from cyclesystems.clock import tick

if TYPE_CHECKING:
    from flint import fmpz


def powers(base: int, length: int, first: int = 1) -> list[int]:
    return list(accumulate(range(length - 1), lambda power, _: power * base, initial=first))


def ratio(numbers: Sequence[int]) -> int | None:
    """The s of a geometric sequence, or None. The sequence must not be empty."""
    s = numbers[1] // numbers[0] if len(numbers) > 1 and numbers[0] else 0
    return s if all(b == a * s for a, b in pairwise(numbers)) else None


def convolution(first: Sequence[int], second: Sequence[int]) -> list[int]:
    """Entry n is the sum of first[i] * second[n - i].

    >>> convolution([1, 1], [1, 2])
    [1, 3, 2]
    """
    return list(map(int, _product(first, second, 0, len(first) + len(second) - 1)))


def binomial_convolution(first: Sequence[int], second: Sequence[int], length: int) -> list[int]:
    """Entry n is the sum of comb(n, i) * first[i] * second[n - i].

    From the powers of two numbers, it makes those of their sum:

    >>> binomial_convolution([1, 2, 4], [1, 3, 9], 3)
    [1, 5, 25]
    """
    first, second = _cut(first, length), _cut(second, length)
    s, t = ratio(first), ratio(second)
    if s is not None and t is not None:
        return powers(s + t, length, first[0] * second[0])
    if s == 0 or t == 0:
        return [first[0] * x for x in second] if s == 0 else [x * second[0] for x in first]
    scales = _falling_products(length)
    product = _product(_scaled(first, scales), _scaled(second, scales), 0, length)
    return [int(x // (scale * scales[0])) for x, scale in zip(product, scales, strict=True)]


def correlation(first: Sequence[int], second: Sequence[int], length: int) -> list[int]:
    """Entry k is the sum of first[i] * second[i + k].

    >>> correlation([1, 10], [1, 2, 3], 2)
    [21, 32]
    """
    start = len(first) - 1
    if (s := ratio(_cut(second, start + length))) is not None:
        value = reduce(lambda total, x: total * s + x, reversed(first), 0)
        return powers(s, length, value * second[0])
    return list(map(int, _product(first[::-1], second, start, start + length)))


def binomial_correlation(first: Sequence[int], second: Sequence[int]) -> list[int]:
    """Entry k is the sum of comb(n, k) * first[n] * second[n - k].

    From a polynomial p and the powers of s, it makes p(x + s):

    >>> binomial_correlation([0, 0, 1], [1, 3, 9])
    [9, 6, 1]
    """
    from flint import fmpz, fmpz_poly

    length = len(first)
    if (s := ratio(_cut(second, length))) is not None:
        tick()
        shifted = fmpz_poly(list(first))(fmpz_poly([s, 1])) * second[0]
        return [int(shifted[k]) for k in range(length)]
    factorials = list(accumulate(range(1, length), mul, initial=fmpz(1)))
    scales = _falling_products(length)
    backwards = _product(_scaled(first, factorials)[::-1], _scaled(second, scales), 0, length)
    return [int(x // (f * scales[0])) for x, f in zip(backwards[::-1], factorials, strict=True)]


def _cut(numbers: Sequence[int], length: int) -> list[int]:
    return [*numbers[:length], *[0] * (length - len(numbers))]


def _falling_products(length: int) -> list[fmpz]:
    """Entry i is (length - 1)! / i!, which stands in for 1 / i! among the integers."""
    from flint import fmpz

    products = [fmpz(1)]
    for i in range(length - 1, 0, -1):
        products.append(products[-1] * i)
    return products[::-1]


def _scaled(numbers: Sequence[int], scales: list[fmpz]) -> list[fmpz]:
    return [scale * x for x, scale in zip(numbers, scales, strict=False)]


def _product(
    first: Sequence[int | fmpz], second: Sequence[int | fmpz], start: int, stop: int
) -> list[fmpz]:
    """Some coefficients of the product of two polynomials."""
    from flint import fmpz_poly

    tick()
    p, q = fmpz_poly(list(first[:stop])), fmpz_poly(list(second[:stop]))
    # FLINT would end the process if it ran out of memory.
    bits = (len(p) + len(q)) * (p.height_bits() + q.height_bits())
    limits.give_up_past(bits, limits.DENSE_BITS, "bits in one polynomial")
    product = p * q
    return [product[i] for i in range(start, stop)]
