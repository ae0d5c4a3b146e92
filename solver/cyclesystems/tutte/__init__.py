"""The Tutte polynomial in exact integers, by routes that know nothing of cycle systems.

Each route evaluates T(x, y) at one pair of integers. With powers of two that are large enough,
the digits of that value are the coefficients. Each connected component takes its own route:

    a uniform matroid          a formula
    a graph, or its dual       graphs.py, over a tree decomposition or over sets of vertices
    any other binary matroid   subspaces.py, across its 2-sums, 3-sums and wider separations
    the rest                   minors.py, by deletion and contraction

docs/mathematics/tutte.md explains them. The h-vector of a small connected graph has a quicker route
of its own, in forests.py.
"""

from math import comb, prod

from cyclesystems import limits
from cyclesystems.bits import members
from cyclesystems.clock import tick
from cyclesystems.matroids.derived import Dual
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.linear import Linear
from cyclesystems.matroids.listed import ByBases, Uniform
from cyclesystems.matroids.realization import realize
from cyclesystems.matroids.representation import Binary, Representation
from cyclesystems.matroids.signing import signed_columns
from cyclesystems.tutte import forests, graphs, minors, subspaces

LARGEST_VALUE = 2**26
FEW_ELEMENTS = 12
"""Up to here, plain methods are quicker than any preparation."""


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
        return _one_variable(n, r, a) + _one_variable(n, n - r, b)
    if isinstance(matroid, Dual):
        return _connected(matroid.primal, b, a)
    if isinstance(matroid, Graphic):
        return graphs.evaluate(matroid, a, b)
    if matroid.is_surely_binary:
        return _binary(matroid.shadow, a, b)
    if isinstance(matroid, Linear) and n > FEW_ELEMENTS and _is_regular(matroid):
        return _binary(matroid.shadow, a, b)
    return minors.evaluate(matroid, a, b)


def _one_variable(size: int, rank: int, a: int) -> int:
    """The terms in x of a uniform matroid, at x = 2**a. Those in y are its dual's."""
    value, coefficient = 0, 1
    for k in range(rank):
        tick()
        value = value + coefficient << a
        coefficient = coefficient * (size - rank + k) // (k + 1)
    return value


def _binary(matroid: Binary, a: int, b: int) -> int:
    if graph := realize(matroid):
        return graphs.evaluate(graph, a, b)
    if graph := realize(matroid.dual()):
        return graphs.evaluate(graph, b, a)
    return subspaces.evaluate(matroid, a, b)


def _is_regular(matroid: Linear) -> bool:
    """By the lemma in docs/mathematics/tutte.md. If so, the matroid is its shadow."""
    from flint import fmpz_mat

    if matroid.line:
        return False
    columns = fmpz_mat(signed_columns(matroid.shadow))
    return int((columns.transpose() * columns).det()) == _binary(matroid.shadow, 0, 0)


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
    if isinstance(matroid, ByBases) and matroid.size <= FEW_ELEMENTS:
        value = _over_independent_sets(matroid, width)
    elif isinstance(matroid, Graphic) and forests.suits(matroid):
        value = forests.evaluate(matroid, 1 << width)
    else:
        value = _at(matroid, width, 0)
    return tuple(_digits(value, width, matroid.rank + 1)[::-1])


def _over_independent_sets(matroid: ByBases, a: int) -> int:
    """T(2**a, 1), by counting the subsets of the bases."""
    total, weight, level = 0, 1, set(matroid.listed)
    while level:
        tick()
        total += weight * len(level)
        weight *= (1 << a) - 1
        level = {independent ^ 1 << e for independent in level for e in members(independent)}
    return total


def f_vector(h: tuple[int, ...]) -> tuple[int, ...]:
    """The coefficients of h(x + 1), by Horner's rule."""
    f: list[int] = []
    for entry in h:
        tick()
        f = [a + b for a, b in zip([*f, entry], [0, *f], strict=True)]
    return tuple(f)
