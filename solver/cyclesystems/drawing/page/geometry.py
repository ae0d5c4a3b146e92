"""Where the page draws each element: as an edge, as a column of a table, or as a bar.

Each is a curve between two of the `points`, its `ends`. An edge that is not straight has `bends`:
the control points of a cubic curve, each measured from its end, so that they follow when it moves.
"""

from cmath import phase, rect
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import ceil, sqrt, tau

from cyclesystems.drawing import layout, piecewise
from cyclesystems.drawing.routes import route
from cyclesystems.matroids.graphic import Graphic

SMALL_ORDER, SMALL_SIZE = 24, 150
"""Up to here, a graph is drawn as in the other pictures, which takes more care and more time."""


@dataclass
class Geometry:
    points: list[complex]
    ends: list[tuple[int, int]]
    bends: dict[int, tuple[complex, complex]] = field(default_factory=dict)

    def as_data(self) -> dict[str, object]:
        return {
            "points": list(map(coordinates, self.points)),
            "ends": self.ends,
            "bends": {e: coordinates(a) + coordinates(b) for e, (a, b) in self.bends.items()},
        }


def coordinates(point: complex) -> list[float]:
    return [round(point.real, 3) + 0.0, round(point.imag, 3) + 0.0]  # The sum drops the sign of 0.


def of_graph(graph: Graphic) -> Geometry:
    if graph.order > SMALL_ORDER or graph.size > SMALL_SIZE:
        points = piecewise.positions(graph)
        return Geometry(points, graph.ends, _bends(graph, points))
    routes = route(graph)
    drawn = Geometry([routes.points[v] for v in range(graph.order)], graph.ends)
    for e, curve in sorted(routes.curves.items()):
        if len(curve) > 2:
            # A route starts at its lesser vertex.
            first, last = curve[1] - curve[0], curve[2] - curve[3]
            drawn.bends[e] = (
                (first, last) if graph.ends[e][0] <= graph.ends[e][1] else (last, first)
            )
    return drawn


def _bends(graph: Graphic, points: list[complex]) -> dict[int, tuple[complex, complex]]:
    """Parallel edges fan out, and the loops at a vertex are petals around it."""
    bundles: dict[tuple[int, int], list[int]] = {}
    for e, (u, v) in enumerate(graph.ends):
        bundles.setdefault((min(u, v), max(u, v)), []).append(e)
    bends = {}
    for (u, v), bundle in bundles.items():
        for i, e in enumerate(bundle):
            if u == v:
                middle, half = tau * (i / len(bundle) - 1 / 4), min(0.6, 2.6 / len(bundle))
                bends[e] = rect(1.1, middle - half), rect(1.1, middle + half)
            elif len(bundle) > 1:
                lane = (i - (len(bundle) - 1) / 2) * min(0.5, 2 / len(bundle))
                aside = rect(lane, phase(points[v] - points[u]) + tau / 4)
                start, end = (points[w] for w in graph.ends[e])
                bends[e] = aside + (end - start) / 4, aside - (end - start) / 4
    return bends


def of_table(rows: int, size: int) -> Geometry:
    """Element e is the column x = e, and the script puts row i at y = i."""
    return _of_segments([(complex(e, -0.5), complex(e, rows - 0.5)) for e in range(size)])


def of_bars(size: int) -> Geometry:
    across = ceil(sqrt(size))
    starts = [complex(e % across, 0.7 * (e // across)) for e in range(size)]
    return _of_segments([(start, start + 0.7) for start in starts])


def _of_segments(segments: list[tuple[complex, complex]]) -> Geometry:
    points = [point for segment in segments for point in segment]
    return Geometry(points, [(2 * e, 2 * e + 1) for e in range(len(segments))])


def contracted(
    points: Sequence[complex], sets: Sequence[Sequence[int]], small: Graphic
) -> list[complex]:
    """Where each set of vertices goes, to become a vertex of the small graph.

    That graph's own layout is put in the middle, and turned so that the sets have least far to go.
    """
    xs, ys = [point.real for point in points], [point.imag for point in points]
    centre = complex(max(xs) + min(xs), max(ys) + min(ys)) / 2
    radius = min(max(xs) - min(xs), max(ys) - min(ys)) / 2
    starts = [sum(points[v] for v in vertices) / len(vertices) - centre for vertices in sets]
    own = layout.positions(small.order, tuple(sorted((min(p), max(p)) for p in small.ends)))
    centred = [point - sum(own) / len(own) for point in own]

    def agreement(shape: list[complex]) -> complex:
        return sum(start * end.conjugate() for start, end in zip(starts, shape, strict=True))

    shape = max(centred, [point.conjugate() for point in centred], key=lambda s: abs(agreement(s)))
    turn = rect(radius / max(map(abs, shape)), phase(agreement(shape)))
    return [centre + turn * point for point in shape]
