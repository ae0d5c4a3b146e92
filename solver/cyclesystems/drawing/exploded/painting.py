"""The shapes of one card. Each mark differs from the others in more than its colour."""

from collections.abc import Mapping

from cyclesystems.drawing.exploded.cards import Card
from cyclesystems.drawing.exploded.traces import Cycle, Rows, sides
from cyclesystems.drawing.graph import Look, Pen
from cyclesystems.drawing.marks import ADDED, APEX, EXPOSED, HOLE, IN_CUT, ROW, SHARED, SPOKE
from cyclesystems.drawing.scene import Box, Polygon, Shape, Stroke, Text, bounds, text_width
from cyclesystems.drawing.spacing import FONT, HEIGHT, Spacing
from cyclesystems.matroids.vertex_cuts import Pair

HOLE_WIDTH = 5
STUB = 13
CROWDED = 8
"""Edges are drawn finer if there are more than this for each vertex."""


def _tag(corners: tuple[complex, ...], name: str) -> Text:
    """The name in a triangle, clear of its corners; or a cross, if there is no room."""
    a, b, c = corners
    perimeter = abs(b - c) + abs(c - a) + abs(a - b)
    centre = (a * abs(b - c) + b * abs(c - a) + c * abs(a - b)) / perimeter
    radius = abs(((b - a).conjugate() * (c - a)).imag) / perimeter
    half = text_width(name, FONT - 1) / 2
    if name and half < radius and all(abs(p - centre) > half + HEIGHT for p in corners):
        return Text(centre, name, FONT - 1)
    sharpest = max(corners, key=lambda p: abs(p - centre))
    is_hidden = any(abs(p - centre) < HEIGHT for p in corners)
    return Text(centre + is_hidden * (sharpest - centre) / 4, "x", FONT - 1)


class Painter:
    def __init__(self, rows: Rows, spacing: Spacing) -> None:
        self.rows, self.spacing = rows, spacing
        self.pens: set[Pen] = set()
        """Those that have been used."""

    def graph(self, card: Card, fillers: Mapping[Cycle | None, str]) -> list[Shape]:
        """`fillers` names the card that has each hole."""
        shapes = self._faces(card, fillers) + self._edges(card)
        for v, at in card.points.items():
            look = APEX if v == card.apex else IN_CUT if v in card.cut else Look()
            shapes += self.spacing.vertex(v, at, look, card.is_labelled)
        if card.apex is not None and card.apex not in card.points:
            corner, width = bounds(shapes)[0] - 14j, self.spacing.widths[card.apex]
            shapes += self.spacing.vertex(card.apex, corner + width / 2, APEX)
            shapes.append(Text(corner + width + 4, "is joined to all", FONT, anchor="start"))
        return shapes

    def _faces(self, card: Card, fillers: Mapping[Cycle | None, str]) -> list[Shape]:
        if card.outer is None:
            return []
        at = card.points
        # The faces cover the inner half of the hole's band.
        band = card.hole or ()
        shapes: list[Shape] = [Stroke((at[u], at[v]), HOLE, 2 * HOLE_WIDTH) for u, v in sides(band)]
        shapes += [Box.disc(at[v], HOLE_WIDTH, HOLE) for v in band]
        shapes.append(Polygon(tuple(at[v] for v in card.outer), ROW))
        for gap in card.gaps:
            corners = tuple(at[v] for v in gap)
            shapes += [Polygon(corners), _tag(corners, fillers.get(gap, ""))]
        return shapes

    def _pen(self, card: Card, ends: Pair) -> Pen:
        if ends not in self.rows.bundles:
            return ADDED
        if self.rows.exposed.intersection(self.rows.bundles[ends]):
            return EXPOSED
        return SPOKE if card.apex in ends else SHARED

    def _edges(self, card: Card) -> list[Shape]:
        is_crowded = len(card.patch.pairs) > CROWDED * len(card.points)
        strokes, tags = [], list[Shape]()
        for ends in card.patch.pairs:
            pen, copies = self._pen(card, ends), len(self.rows.bundles.get(ends, ()))
            points = [card.points[v] for v in ends if v in card.points]
            if len(points) == 1:
                if pen == SPOKE and copies == 1:
                    continue
                points.append(points[0] - STUB * 1j)
            self.pens.add(pen)
            width = pen.width / 3 if is_crowded else pen.width
            strokes.append(Stroke(tuple(points), pen.colour, width, pen.dashed))
            if copies > 1:
                is_stub = not card.points.keys() >= set(ends)
                tag = Text(points[1] if is_stub else sum(points) / 2, f"x{copies}", FONT - 1)
                tags += [tag.box(), tag]
        return [*sorted(strokes, key=lambda stroke: stroke.width), *tags]
