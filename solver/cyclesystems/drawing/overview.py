"""A large system of a matroid that is not given as a graph, in one picture.

If the rows are vertex stars in the dual of a graph, the picture is that graph, with the vertices
whose stars are left out marked as holes. Any other system is shown by its incidence graph, which
joins each row to its elements. There the rows of a star system form the graph that it comes from,
with an element on each edge, and the spokes of a cone are the elements with many edges.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from cyclesystems.drawing import marks, sizes
from cyclesystems.drawing.graph import Look, Pen
from cyclesystems.drawing.incidence import exposed
from cyclesystems.drawing.piecewise import positions
from cyclesystems.drawing.scene import ACCENT, INK, PAPER, TINT, Scene, Shape, Stroke
from cyclesystems.drawing.spacing import Spacing
from cyclesystems.drawing.stress import kept_apart
from cyclesystems.matroids.graphic import Graphic

Rows = Sequence[Sequence[int]]
ROW, HOLE = Look(marks.ROW), Look(INK, INK, PAPER, 1)
ELEMENT, EXPOSED = Look(rounding=1), Look(TINT, ACCENT, INK, 1)


def _painted(
    graph: Graphic, names: Sequence[str], pens: Sequence[Pen], looks: Mapping[int, Look]
) -> list[Shape]:
    spacing = Spacing(names)
    # Parting the few close pairs further lets the whole be drawn smaller.
    spread = map(complex, kept_apart(np.array(positions(graph)), 2))
    links = [(u, v) for u, v in graph.ends if u != v]
    points, is_labelled = spacing.scaled(dict(enumerate(spread)), links, False)
    strokes = [
        Stroke((points[u], points[v]), *pen)
        for (u, v), pen in zip(graph.ends, pens, strict=True)
        if u != v
    ]
    shapes: list[Shape] = [*sorted(strokes, key=lambda stroke: stroke.width)]
    for v, at in points.items():
        shapes += spacing.vertex(v, at, looks.get(v, ROW), is_labelled)
    return shapes


def star_scene(graph: Graphic, names: Sequence[str], rows: Rows, title: str) -> Scene | None:
    """For the dual of a simple graph, if each row is the star of a vertex."""
    holes = set(range(graph.order))
    for row in rows:
        centres = (v for v in graph.ends[row[0]] if v in holes)
        stars = [v for v in centres if {e for _, e in graph.incident[v]} == set(row)]
        holes.difference_update(stars[:1])
    if len(holes) + len(rows) != graph.order or not graph.is_simple:
        return None
    lone = exposed(rows)
    pens = [marks.EXPOSED if e in lone else marks.SHARED for e in range(graph.size)]
    legend = [
        (marks.vertex(ROW), "vertex whose edges form a row"),
        (marks.vertex(HOLE), "hole: its edges form no row"),
        (marks.edge(marks.EXPOSED), "exposed edge: it lies in one row"),
        (marks.edge(marks.SHARED), "edge in two rows"),
    ]
    shapes = marks.with_legend(_painted(graph, names, pens, dict.fromkeys(holes, HOLE)), legend)
    dual = "The matroid is the dual of this graph: its cycles are edge cuts."
    return Scene.captioned(shapes, title, marks.totals(rows, "edge", graph.size), dual)


def incidence_scene(elements: Sequence[str], rows: Rows, title: str) -> Scene:
    holders: dict[int, list[int]] = {}
    for i, row in enumerate(rows):
        for e in row:
            holders.setdefault(e, []).append(i)
    sizes.require(len(rows) + len(holders), sizes.LAID_OUT, "rows and elements")
    names = [f"C{i + 1}" for i in range(len(rows))]
    ends: list[tuple[int, int]] = []
    pens: list[Pen] = []
    looks: dict[int, Look] = {}
    for e, at in sorted(holders.items()):
        looks[len(names)] = EXPOSED if len(at) == 1 else ELEMENT
        ends += [(i, len(names)) for i in at]
        pens += [marks.EXPOSED if len(at) == 1 else marks.SHARED] * len(at)
        names.append(elements[e])
    legend = [
        (marks.vertex(ROW), "row, joined to its elements"),
        (marks.vertex(ELEMENT), "element"),
        (marks.edge(marks.EXPOSED), "to an exposed element: it lies in one row"),
    ]
    shapes = marks.with_legend(_painted(Graphic(len(names), ends), names, pens, looks), legend)
    return Scene.captioned(shapes, title, marks.totals(rows, "element", len(elements)))
