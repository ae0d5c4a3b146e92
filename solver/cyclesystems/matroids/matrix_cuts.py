"""The cuts of a 3-connected binary matrix that two elements span.

The elements x and y span a cut if contracting both leaves a matroid that is disconnected, loops
apart. Then y lies in a bond of the tree of 2-sums of the simplified M/x, so one decomposition tries
all y at once. All the work is done on the fundamental graph. Once x and y are in its basis, the
bridges are the components of the graph less the triangle, and each side is an induced subgraph. The
terms are those of docs/mathematics/thetas.md.
"""

from itertools import count

from cyclesystems.bits import lowest, mask_of, members
from cyclesystems.matroids.matrix_splits import FundamentalGraph, parts
from cyclesystems.matroids.representation import Binary


class _Points:
    """The columns of a simple matroid, to which new elements can be added."""

    def __init__(self, matroid: Binary) -> None:
        self.columns = list(matroid.standard)
        self.number = {column: e for e, column in enumerate(self.columns)}

    def third(self, x: int, y: int) -> int:
        """The element that makes a triangle with these two, or -1."""
        return self.number.get(self.columns[x] ^ self.columns[y], -1)

    def add_third(self, x: int, y: int) -> int:
        self.columns.append(self.columns[x] ^ self.columns[y])
        return self.number.setdefault(self.columns[-1], len(self.columns) - 1)


def split_at_spanned_cuts(matroid: Binary) -> tuple[Binary, list[list[int]], list[tuple[int, ...]]]:
    """The matroid with its new elements; the pieces; and the triangles in which they meet."""
    points = _Points(matroid)
    # An element that spans no cut with another spans none within a side, so it is tried once.
    stack = [(FundamentalGraph.of(matroid), (1 << matroid.size) - 1)]
    pieces, triangles = [], []
    while stack:
        graph, untried = stack.pop()
        while untried and (y := _partner(graph, points, x := untried.bit_length() - 1)) is None:
            untried ^= 1 << x
        if not untried or y is None:
            pieces.append(list(graph.neighbours))
            continue
        _bring_into_basis(graph, y, beside=x)
        if (z := points.third(x, y)) < 0:
            z = points.add_third(x, y)
            untried |= 1 << z
            graph.add(z, 1 << x | 1 << y)
        triangles.append(tuple(sorted((x, y, z))))
        triangle = mask_of((x, y, z))
        rest = graph.vertices ^ triangle
        while rest:
            bridge = sum(graph.layers(lowest(rest), rest))
            stack.append((graph.induced(bridge | triangle), untried & (bridge | triangle)))
            rest ^= bridge
    return Binary(points.columns), pieces, triangles


def is_uncut(matroid: Binary) -> bool:
    """Is a simple matroid 3-connected, with no cut that two elements span?"""
    graph, points = FundamentalGraph.of(matroid), _Points(matroid)
    return (
        len(matroid.components()) == 1
        and matroid.corank > 1
        and next(parts(graph, graph.vertices, count()))[0] == graph.vertices
        and all(_partner(graph, points, x) is None for x in range(matroid.size))
    )


def _bring_into_basis(graph: FundamentalGraph, e: int, beside: int) -> None:
    if not graph.basis >> e & 1:
        graph.exchange(e, lowest(graph.neighbours[e] & ~(1 << beside)))


def _partner(graph: FundamentalGraph, points: _Points, x: int) -> int | None:
    """An element that spans a cut together with x, if there is one. It leaves x in the basis."""
    if graph.basis.bit_count() <= 3:
        return None
    _bring_into_basis(graph, x, beside=x)
    # The other two elements of a triangle through x become parallel. Just one is adjacent to x.
    repeats = (e for e in members(graph.neighbours[x]) if points.third(x, e) in graph.neighbours)
    contraction = graph.vertices ^ 1 << x ^ mask_of(repeats)
    for part, markers in parts(graph, contraction, count()):
        if (part & graph.basis).bit_count() == 1 and (real := part & ~mask_of(markers)):
            return lowest(real)
    return None
