"""Why there is no system.

The first line of panels has the obstruction and, for a graph, the coloured sets that contract to
it. The second marks in the graph what the main theorem finds at fault, and shows a small piece by
itself. A graph that is too large to lay out is left out, and only the small panels remain.
"""

from contextlib import suppress
from dataclasses import dataclass

import networkx as nx

from cyclesystems.drawing.excerpt import MOST_VERTICES, excerpt
from cyclesystems.drawing.graph import Look, Pen, Sketch
from cyclesystems.drawing.obstruction import matroid_panel
from cyclesystems.drawing.outline import Edge
from cyclesystems.drawing.scene import (
    ACCENT,
    FAINT,
    HUES,
    PAPER,
    TINT,
    Scene,
    Shape,
    Text,
    bounds,
    moved,
    text_width,
)
from cyclesystems.drawing.words import vertex_names
from cyclesystems.errors import InputError
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled

IN_CUT, AT_FAULT = Look(ACCENT, ACCENT, PAPER, 1), Look(TINT, ACCENT)
GUTTER = 36 + 22j
HEADING = 10
SURVIVES = "A system would survive any contraction. Contract more, and there is a system."
SQUARES = "The vertices of a cut at fault are squares."
LONGEST_CLASS_NAME = 8

Panel = tuple[str, list[Shape]]


@dataclass
class Blame:
    """Vertices and edges are numbered as in the user's graph."""

    block: list[int]
    """The edges of the component that has no system."""
    noun: str
    edges: list[Edge]
    """The part or piece at fault; empty if only a cut is."""
    cuts: list[frozenset[int]]

    @property
    def vertices(self) -> set[int]:
        return {v for edge in self.edges for v in (edge.u, edge.v)}

    @property
    def looks(self) -> dict[int, Look]:
        in_cuts = (v for cut in self.cuts for v in cut)
        return dict.fromkeys(self.vertices, AT_FAULT) | dict.fromkeys(in_cuts, IN_CUT)


@dataclass
class Contraction:
    """A graph's obstruction."""

    name: str
    classes: list[list[int]]
    """Connected sets that share out the vertices of a block."""
    edges: list[int]
    """The edges that are left, one for each pair of adjacent classes."""


def _hues(sets: list[list[int]]) -> dict[int, tuple[str, str]]:
    return {v: HUES[i % len(HUES)] for i, vertices in enumerate(sets) for v in vertices}


def _obstruction_panel(matroid: Labelled, graph: Graphic, contraction: Contraction) -> Panel:
    classes, names = contraction.classes, vertex_names(matroid, graph)
    first = {v: vertices[0] for vertices in classes for v in vertices}
    edges = [
        Edge(first[graph.ends[e][0]], first[graph.ends[e][1]], True) for e in contraction.edges
    ]
    merged = {vertices[0]: _class_name([names[v] for v in vertices]) for vertices in classes}
    hues = _hues([vertices for vertices in classes if vertices[1:]])
    looks = {v: Look(fill, line) for v, (line, fill) in hues.items()}
    return f"The obstruction: {contraction.name}", excerpt(edges, merged, looks)


def _class_name(names: list[str]) -> str:
    names = sorted(names, key=lambda name: (len(name), name))
    if len(names) == 1 or len(",".join(names)) <= LONGEST_CLASS_NAME:
        return ",".join(names)
    return f"{names[0]},..."


class _Panels:
    def __init__(self, matroid: Labelled, blame: Blame) -> None:
        graph = matroid.on_indices
        assert isinstance(graph, Graphic)
        if matroid._vertices is None:
            # The reason then calls the vertices by their numbers.
            matroid = Labelled(graph, matroid.elements, vertices=range(graph.order))
        self.blame, self.sketch = blame, Sketch.of(matroid, graph)
        self.names = vertex_names(matroid, graph)
        self.ends = {e: graph.ends[e] for e in blame.block}
        self.in_cuts = {v for cut in blame.cuts for v in cut}

    def _coloured(self, sets: list[list[int]]) -> tuple[dict[int, Pen], dict[int, Look]]:
        """A hue for each set, which an edge takes if it stays within the set."""
        number = {v: i for i, vertices in enumerate(sets) for v in vertices}
        hue = _hues(sets)
        pens = {
            e: Pen(hue[u][0], 2.6)
            for e, (u, v) in self.ends.items()
            if u in number and number[u] == number.get(v)
        }
        return pens, {v: Look(fill, line) for v, (line, fill) in hue.items()}

    def cut(self) -> list[Panel]:
        rest = nx.Graph(list(self.ends.values()))
        rest.remove_nodes_from(self.in_cuts)
        # What is joined to the cut at two vertices only lies beyond a 2-cut, and is no side.
        sides = [side for side in nx.connected_components(rest) if self._is_side(side)]
        _, looks = self._coloured(sorted(map(sorted, sides)))
        pens = {
            e: Pen(looks[v].outline, 1.6)
            for e, ends in self.ends.items()
            for v in ends
            if v in looks
        }
        shapes = self.sketch.styled(pens, looks | dict.fromkeys(self.in_cuts, IN_CUT), Pen(FAINT))
        return [(f"The {len(self.in_cuts)}-cut at fault, and its sides", shapes)]

    def _is_side(self, vertices: set[int]) -> bool:
        met = {v for ends in self.ends.values() if not vertices.isdisjoint(ends) for v in ends}
        return met >= self.in_cuts

    def part(self) -> list[Panel]:
        blame = self.blame
        inside = blame.vertices
        pens = {e: Pen(ACCENT, 2) for e, ends in self.ends.items() if inside.issuperset(ends)}
        is_all = len(pens) == len(self.sketch.strokes)
        heading = "The whole graph is at fault" if is_all else f"The {blame.noun} at fault"
        whole = heading, self.sketch.styled(pens, blame.looks, Pen(FAINT))
        if all(edge.is_own for edge in blame.edges):
            return [whole]
        return [*_by_itself(blame, self.names), whole]

    def contracted(self, classes: list[list[int]]) -> Panel:
        pens, looks = self._coloured([vertices for vertices in classes if vertices[1:]])
        return "It comes from contracting each coloured set", self.sketch.styled(
            pens, looks, Pen(FAINT)
        )


def _by_itself(blame: Blame, names: list[str]) -> list[Panel]:
    """The part or piece at fault with its added edges, if it is small."""
    if not blame.edges or len(blame.vertices) > MOST_VERTICES:
        return []
    added = ", added edges dashed" * (not all(edge.is_own for edge in blame.edges))
    shapes = excerpt(blame.edges, names, blame.looks, blame.cuts)
    return [(f"The {blame.noun} by itself{added}", shapes)]


def _arranged(lines: list[list[Panel]]) -> list[Shape]:
    """Each panel centred in a grid, under its heading. A panel alone goes in the last column."""
    columns = max(map(len, lines))
    widths = [0.0, 0.0]
    for line in lines:
        for i, (heading, panel) in enumerate(line, columns - len(line)):
            widths[i] = max(widths[i], bounds(panel)[1].real, text_width(heading, HEADING))
    shapes: list[Shape] = []
    top = 0.0
    for line in lines:
        height = max(bounds(panel)[1].imag for _, panel in line)
        for i, (heading, panel) in enumerate(line, columns - len(line)):
            corner, size = bounds(panel)
            x = i * (widths[0] + GUTTER.real) + widths[i] / 2
            y = top + (height - size.imag) / 2
            # Headings are level, unless that would leave one far above its panel.
            shapes.append(Text(complex(x, top if y - top < 30 else y), heading, HEADING))
            shapes += moved(panel, complex(x - size.real / 2, y + 16) - corner)
        top += height + 16 + GUTTER.imag
    return shapes


def graph_scene(
    matroid: Labelled, blame: Blame, contraction: Contraction | None, title: str, *reasons: str
) -> Scene:
    """The first reason is the one that `solve` gives, and the last that of the main theorem."""
    graph = matroid.on_indices
    assert isinstance(graph, Graphic)
    if contraction is None:
        return _with_fault([], _Panels(matroid, blame), title, [reasons[-1]])
    obstruction = _obstruction_panel(matroid, graph, contraction)
    notes = [reasons[0], SURVIVES]
    with suppress(InputError):
        panels = _Panels(matroid, blame)
        if all(len(vertices) == 1 for vertices in contraction.classes):
            # The graph is its own obstruction, and is drawn once.
            return _with_fault([], panels, title, notes, f"{obstruction[0]}. ")
        line = [obstruction, panels.contracted(contraction.classes)]
        return _with_fault([line], panels, title, [*notes, reasons[-1]])
    alone = _by_itself(blame, vertex_names(matroid, graph))
    notes += [reasons[-1], *[SQUARES] * bool(alone and blame.cuts)]
    return Scene.captioned(_arranged([[obstruction, *alone]]), title, *notes)


def _with_fault(
    lines: list[list[Panel]], panels: _Panels, title: str, notes: list[str], preface: str = ""
) -> Scene:
    *others, (heading, shapes) = panels.part() if panels.blame.edges else panels.cut()
    whole = preface + heading, shapes
    # Under another copy of the graph it goes on the right; by itself it comes first.
    fault = [*others, whole] if lines else [whole, *others]
    notes = notes + [SQUARES] * bool(panels.blame.cuts)
    return Scene.captioned(_arranged([*lines, fault]), title, *notes)


def matroid_scene(small: Labelled, name: str | None, title: str, reason: str) -> Scene:
    shapes, note = matroid_panel(small)
    heading = f"The obstruction: {name}" if name else "The obstruction"
    return Scene.captioned(_arranged([[(heading, shapes)]]), title, reason, note)
