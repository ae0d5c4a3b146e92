"""The Tutte polynomial in exact integers, by routes that know nothing of cycle systems.

Each route evaluates T(x, y) at one pair of integers. With powers of two that are large enough,
the digits of that value are the coefficients.
"""

from math import comb, prod

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.matroids.derived import Dual
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.listed import Uniform
from cyclesystems.matroids.realization import realize
from cyclesystems.matroids.representation import Representation
from cyclesystems.tutte import frontier, minors, subsets

LARGEST_VALUE = 2**26


def _at(matroid: Representation, a: int, b: int) -> int:
    """T(2**a, 2**b)."""
    limits.require_within(
        a * matroid.rank + b * matroid.corank, LARGEST_VALUE, "bits of coefficients"
    )
    return prod(_connected(matroid.minor([], part), a, b) for part in matroid.components())


def _connected(matroid: Representation, a: int, b: int) -> int:
    n, r = matroid.size, matroid.rank
    if isinstance(matroid, Uniform) or r in (0, 1, n - 1, n):
        if r in (0, n):
            return 1 << a * r + b * (n - r)
        return sum(comb(n - i - 1, r - i) << a * i for i in range(1, r + 1)) + sum(
            comb(n - j - 1, r - 1) << b * j for j in range(1, n - r + 1)
        )
    if isinstance(matroid, Dual):
        return _connected(matroid.primal, b, a)
    if isinstance(matroid, Graphic):
        order, cost = frontier.plan(matroid)
        classes = subsets.twin_classes(matroid)
        if subsets.cost(classes) < cost:
            return subsets.evaluate(matroid, classes, a, b)
        return frontier.evaluate(matroid, order, a, b)
    if matroid.is_surely_binary:
        if graph := realize(matroid.shadow):
            return _connected(graph, a, b)
        if graph := realize(matroid.shadow.dual()):
            return _connected(graph, b, a)
    return minors.evaluate(matroid, a, b)


def _digits(value: int, width: int, count: int) -> list[int]:
    raw = value.to_bytes(width // 8 * count, "little")
    step = width // 8
    return [int.from_bytes(raw[i : i + step], "little") for i in range(0, len(raw), step)]


def _width(matroid: Representation) -> int:
    """Whole bytes, enough for the number of bases."""
    return (comb(matroid.size, matroid.rank).bit_length() + 7) // 8 * 8


def polynomial(matroid: Representation) -> dict[tuple[int, int], int]:
    width, columns = _width(matroid), matroid.corank + 1
    digits = _digits(_at(matroid, width * columns, width), width, (matroid.rank + 1) * columns)
    return {divmod(k, columns): digit for k, digit in enumerate(digits) if digit}


def h_vector(matroid: Representation) -> tuple[int, ...]:
    width = _width(matroid)
    return tuple(_digits(_at(matroid, width, 0), width, matroid.rank + 1)[::-1])


def f_vector(h: tuple[int, ...]) -> tuple[int, ...]:
    """The coefficients of h(x + 1), by Horner's rule."""
    f: list[int] = []
    for entry in h:
        tick()
        f = [a + b for a, b in zip([*f, entry], [0, *f], strict=True)]
    return tuple(f)
