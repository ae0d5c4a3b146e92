"""Named families: K5, K3,3, C7, W5, Q4, grid4x5, book6, U2,4."""

import re
from collections.abc import Callable, Iterable
from itertools import accumulate, combinations, pairwise, product
from typing import NamedTuple

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.matroids.labelled import Labelled


def _graph(order: int, size: int, edges: Callable[[], Iterable[tuple[int, int]]]) -> Labelled:
    limits.require_within(order, limits.VERTICES, "vertices")
    limits.require_within(size, limits.ELEMENTS, "edges")
    return Labelled.from_edges(sorted(edges()), vertices=range(order))


def _at_least(n: int, least: int) -> None:
    if n < least:
        raise InputError(f"the number must be at least {least}")


def _complete(*parts: int) -> Labelled:
    n = sum(parts)
    if len(parts) == 1:
        return _graph(n, n * (n - 1) // 2, lambda: combinations(range(n), 2))
    starts = list(accumulate(parts, initial=0))
    size = (n * n - sum(k * k for k in parts)) // 2
    return _graph(
        n, size, lambda: (e for a, b in pairwise(starts) for e in product(range(a, b), range(b, n)))
    )


def _cycle(n: int) -> Labelled:
    _at_least(n, 1)
    return _graph(n, n, lambda: [*pairwise(range(n)), (0, n - 1)])


def _wheel(n: int) -> Labelled:
    _at_least(n, 2)
    rim = range(1, n + 1)
    return _graph(n + 1, 2 * n, lambda: [*product([0], rim), *pairwise(rim), (1, n)])


def _cube(d: int) -> Labelled:
    n = 2 ** min(d, 128)
    return _graph(
        n, d * n // 2, lambda: ((v, v | 1 << i) for v in range(n) for i in range(d) if ~v >> i & 1)
    )


def _grid(height: int, width: int) -> Labelled:
    _at_least(min(height, width), 1)
    n = height * width
    return _graph(
        n,
        2 * n - height - width,
        lambda: (
            [(v, v + 1) for v in range(n) if (v + 1) % width]
            + [(v, v + width) for v in range(n - width)]
        ),
    )


def _book(n: int) -> Labelled:
    _at_least(n, 2)
    return _complete(1, 1, n - 2)


def _uniform(rank: int, size: int) -> Labelled:
    limits.require_within(size, limits.ELEMENTS, "elements")
    return Labelled.uniform(rank, size)


class NamedFamily(NamedTuple):
    example: str
    description: str
    pattern: str
    build: Callable[..., Labelled]


FAMILIES = (
    NamedFamily("K5", "the complete graph", r"K#", _complete),
    NamedFamily(
        "K2,2,3", "the complete multipartite graph with these parts", r"K#(,#)+", _complete
    ),
    NamedFamily("C7", "the cycle", r"C#", _cycle),
    NamedFamily("W5", "the wheel with this many spokes", r"W#", _wheel),
    NamedFamily("Q4", "the cube of this dimension", r"Q#", _cube),
    NamedFamily(
        "grid4x5", "the grid with this many rows and columns of vertices", r"grid#x#", _grid
    ),
    NamedFamily("book6", "triangles on one common edge, with this many vertices", r"book#", _book),
    NamedFamily("U2,4", "the uniform matroid of this rank and size", r"U#,#", _uniform),
)


def family_member(name: str) -> Labelled | None:
    """The matroid of this name, also as TeX writes it: K_{3,3}, U(2,4)."""
    bare = re.sub(r"[\s_{}()]", "", name)
    for family in FAMILIES:
        if re.fullmatch(family.pattern.replace("#", "[0-9]{1,100}"), bare, re.IGNORECASE):
            try:
                return family.build(*map(int, re.findall(r"\d+", bare)))
            except InputError as error:
                raise InputError(f"{name}: {error}") from None
    return None
