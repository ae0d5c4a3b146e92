"""The small labelled vertices of a large picture, and the scale that keeps them apart."""

from collections.abc import Collection, Iterable, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from cyclesystems.drawing.graph import Look
from cyclesystems.drawing.layout import offsets
from cyclesystems.drawing.scene import Box, Shape, Text, text_width
from cyclesystems.drawing.stress import Points

FONT = 7
HEIGHT = 12
BETWEEN_VERTICES, BESIDE_EDGES = 14, 3
PAPER_FOR_INK = 6
"""The area that each point of length of an edge should have, as far as `SIDE_WITH_DOTS` allows."""
LARGEST_SIDE = 3600
"""In points. A graph that needs more to keep its labels apart has dots for vertices."""
SIDE_WITH_DOTS = 1400
DOT = 5


class Spacing:
    def __init__(self, names: Sequence[str]) -> None:
        self.names = names
        self.widths = [max(HEIGHT, text_width(name, FONT) + 2) for name in names]

    def stretch(self, vertices: Collection[int]) -> float:
        """How many times the room of short labels these need."""
        return max(1, sum(self.widths[v] for v in vertices) / len(vertices) / 16) ** 2

    def scaled(
        self, points: Mapping[int, complex], pairs: Iterable[tuple[int, int]], avoid_edges: bool
    ) -> tuple[dict[int, complex], bool]:
        """The points on the page, and whether there is room for labels."""
        number = {v: i for i, v in enumerate(points)}
        at = np.array(list(points.values()))
        # A label is a disc, drawn out sideways by this much each way.
        arm = (np.array([self.widths[v] for v in points]) - HEIGHT) / 2
        apart = at[:, None] - at
        np.fill_diagonal(apart, 1e9)
        scale = _scale(apart, arm[:, None] + arm, HEIGHT + BETWEEN_VERTICES)
        ends = [(number[u], number[v]) for u, v in pairs if u in number and v in number]
        if avoid_edges and ends:
            edges = np.array(ends)
            apart = offsets(at, edges)[0]
            apart[edges.T, np.arange(len(edges))] = 1e9
            scale = max(scale, _scale(apart, arm[:, None], HEIGHT / 2 + BESIDE_EDGES))
        side = float(max(np.ptp(at.real), np.ptp(at.imag)))
        length = sum(abs(at[u] - at[v]) for u, v in ends)
        scale = max(scale, min(PAPER_FOR_INK * length / side**2, SIDE_WITH_DOTS / side))
        is_labelled = scale * side <= LARGEST_SIDE
        scale = scale if is_labelled else SIDE_WITH_DOTS / side
        return {v: scale * point for v, point in points.items()}, is_labelled

    def vertex(self, v: int, at: complex, look: Look, is_labelled: bool = True) -> list[Shape]:
        size = complex(self.widths[v], HEIGHT) if is_labelled else DOT * (1 + 1j)
        box = Box(at, size, look.fill, look.outline, min(look.rounding, size.imag / 2))
        return [box, Text(at, self.names[v], FONT, look.ink)] if is_labelled else [box]


def _scale(apart: Points, arm: NDArray[np.float64], room: float) -> float:
    distance = np.abs(apart) + 1e-15
    return float(((room + arm * np.abs(apart.real) / distance) / distance).max())
