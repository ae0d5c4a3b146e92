"""One copy of a graph with its labels, at a scale that lets them be read."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from cyclesystems.drawing import sizes
from cyclesystems.drawing.routes import route
from cyclesystems.drawing.scene import (
    ACCENT,
    FAINT,
    INK,
    PAPER,
    Box,
    Shape,
    Stroke,
    Text,
    bounds,
    label,
    text_width,
)
from cyclesystems.matroids.derived import Dual
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled

FONT = 9
VERTEX = 16


class Pen(NamedTuple):
    """How an edge is drawn."""

    colour: str = INK
    width: float = 1
    dashed: bool = False


class Look(NamedTuple):
    """How a vertex is drawn."""

    fill: str = PAPER
    outline: str = INK
    ink: str = INK
    rounding: float = VERTEX / 2


PLAIN = Pen()


def graph_behind(matroid: Labelled) -> Graphic | None:
    """The graph of a cycle matroid or of a bond matroid."""
    rep = matroid.on_indices.primal if isinstance(matroid.on_indices, Dual) else matroid.on_indices
    return rep if isinstance(rep, Graphic) else None


class Sketch:
    """A graph laid out once, to be painted with any set of edges marked.

    Without `vertex_names` the vertices are dots. An edge whose name is empty has no label.
    """

    def __init__(
        self, graph: Graphic, vertex_names: Sequence[str] | None, edge_names: Sequence[str]
    ) -> None:
        self.vertex_names = vertex_names
        routes = route(graph)
        self.widths = [max(VERTEX, text_width(name, FONT) + 4) for name in vertex_names or ()]
        vertex = max(self.widths, default=5)
        edge = max((text_width(name, FONT) for name in edge_names), default=0)
        points = [routes.points[v] for v in range(graph.order)]
        nearest = min((abs(a - b) for a, b in combinations(points, 2)), default=1)
        scale = max(
            48 if graph.order <= 20 else 30,
            (vertex + max(14, edge + 16)) / nearest,
            (vertex / 2 + max(11, edge / 2 + 10)) / routes.clearance,
            max(7, min(edge + 6, 16)) / routes.lane,
        )
        self.points = [scale * point for point in points]
        self.strokes = [
            Stroke(tuple(scale * point for point in routes.curves[e])) for e in range(graph.size)
        ]
        size = bounds(self.strokes)[1]
        side = round(max(size.real, size.imag))
        sizes.require(side, sizes.PANEL_SIDE, "points across to keep the edges and labels apart")
        self.labels = self._edge_labels(edge_names)

    @classmethod
    def of(cls, matroid: Labelled, graph: Graphic) -> "Sketch":
        """With the user's labels. An edge that its ends identify needs none."""
        sizes.require(graph.order, sizes.VERTICES, "vertices")
        sizes.require(graph.size, sizes.ELEMENTS, "edges")
        vertices = matroid._vertices
        repeats = Counter(map(frozenset, graph.ends))

        def name(e: int) -> str:
            ends = frozenset(graph.ends[e])
            if matroid._by_ends and vertices is not None:
                # After a contraction, an edge keeps the name of its old ends.
                in_place = {vertices[v] for v in ends} == set(matroid.elements[e][:2])
                if in_place:
                    key = matroid.elements[e][2:] or (0,)
                    return label(f"[{key[0]}]") if repeats[ends] > 1 else ""
            return label(matroid._name(e))

        names = None if vertices is None else [label(vertex) for vertex in vertices]
        return cls(graph, names, [name(e) for e in range(graph.size)])

    def _edge_labels(self, names: Sequence[str]) -> dict[int, Text]:
        """Each on its edge, as near the middle as other edges and labels allow."""
        labels: dict[int, Text] = {}
        if not any(names):
            return labels
        samples = np.array([[stroke.along(k / 32) for k in range(33)] for stroke in self.strokes])
        for e, name in enumerate(names):
            root, width = self.strokes[e].points[0], text_width(name, FONT)
            if name and root == self.strokes[e].points[-1]:
                # A label on a loop would hide much of it, so it goes just past the tip.
                tip = self.strokes[e].along(0.5)
                out = (tip - root) / abs(tip - root)
                past = complex(out.real * (width / 2 + 4), out.imag * (FONT / 2 + 4))
                labels[e] = Text(tip + past, name, FONT)
            elif name:
                placed = [p for text in labels.values() for p in (text.at, *text.extremes())]
                crowd = np.concatenate([np.delete(samples, e, 0).ravel(), self.points, placed])
                spots = samples[e, [16, 14, 18, 12, 20, 10, 22, 8, 24]]
                apart = crowd[:, None] - spots
                free = np.maximum(np.abs(apart.real) - width / 2, np.abs(apart.imag) - FONT / 2)
                best = np.minimum(free.min(0), 4).round(3).argmax()
                labels[e] = Text(complex(spots[best]), name, FONT)
        return labels

    def paint(self, marked: Collection[int] | None = None) -> list[Shape]:
        """The marked edges stand out, and the others recede."""
        if marked is None:
            return self.styled({}, {})
        return self.styled(dict.fromkeys(marked, Pen(ACCENT, 2.6)), {}, Pen(FAINT))

    def styled(
        self, pens: Mapping[int, Pen], looks: Mapping[int, Look], rest: Pen = PLAIN
    ) -> list[Shape]:
        """The edges that have a pen of their own lie over the others."""
        order = sorted(range(len(self.strokes)), key=pens.__contains__)
        shapes: list[Shape] = [Stroke(self.strokes[e].points, *pens.get(e, rest)) for e in order]
        for e, text in self.labels.items():
            shapes += [text.box(0.5), replace(text, colour=pens.get(e, PLAIN).colour)]
        for v, at in enumerate(self.points):
            fill, outline, ink, rounding = looks.get(v, Look())
            if self.vertex_names is None:
                shapes.append(Box.disc(at, 2.5, outline))
            else:
                shapes.append(Box(at, complex(self.widths[v], VERTEX), fill, outline, rounding))
                shapes.append(Text(at, self.vertex_names[v], FONT, ink))
        return shapes
