"""Where the vertices of a cone go.

A small cone is a ring with the apex at the top. In a large one the spokes would hide all else and
say nothing, so only the base is laid out: each of its edges stands for one row.
"""

from collections.abc import Sequence

import numpy as np

from cyclesystems.drawing.layout import polygon
from cyclesystems.drawing.piecewise import positions
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.vertex_cuts import Pair

LARGEST_WITH_SPOKES = 10
LARGEST_RING = 40
DENSE = 0.3


def cone_points(pairs: Sequence[Pair], apex: int) -> dict[int, complex]:
    """The apex has a point only if the spokes are to be drawn."""
    base = sorted({v for ends in pairs for v in ends} - {apex})
    if len(base) < LARGEST_WITH_SPOKES:
        return _ring([apex, *base])
    return any_points([ends for ends in pairs if apex not in ends])


def any_points(pairs: Sequence[Pair]) -> dict[int, complex]:
    vertices = sorted({v for ends in pairs for v in ends})
    if len(vertices) <= LARGEST_RING and 2 * len(pairs) > DENSE * len(vertices) ** 2:
        return _ring(vertices)
    number = {v: i for i, v in enumerate(vertices)}
    graph = Graphic(len(vertices), [(number[u], number[v]) for u, v in pairs])
    return dict(zip(vertices, positions(graph), strict=True))


def _ring(vertices: list[int]) -> dict[int, complex]:
    points = np.round(-1j * polygon(len(vertices)), 12)
    return dict(zip(vertices, map(complex, points), strict=True))
