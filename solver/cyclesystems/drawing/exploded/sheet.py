"""The cards, set in lines like words, with the tree that they form drawn above them.

Each card is followed by all that hangs on it, the largest branch last. A wire runs from a card to
its children along a *lane* above the line. The last child takes over its parent's lane, so there
are at most log2(cards) + 1 lanes, and no two wires cross. A wire that meets the end of a line goes
on at the start of the next.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import sqrt

from cyclesystems.drawing import marks, sizes
from cyclesystems.drawing.exploded.cards import Card, Dealer
from cyclesystems.drawing.exploded.painting import Painter
from cyclesystems.drawing.exploded.traces import Rows
from cyclesystems.drawing.graph import Pen
from cyclesystems.drawing.pieces import pieces_of
from cyclesystems.drawing.scene import (
    FAINT,
    INK,
    PAPER,
    Box,
    Scene,
    Shape,
    Stroke,
    Text,
    bounds,
    moved,
    text_width,
)
from cyclesystems.drawing.spacing import FONT, Spacing
from cyclesystems.drawing.words import counted
from cyclesystems.matroids.graphic import Graphic

PADDING, GAP, LANE, HEADING = 5, 7, 7, 13
WIRE_IN, WIRE_OUT = 8, 18
NARROWEST = 520


@dataclass(eq=False)
class Slot:
    """A card on the sheet."""

    card: Card
    name: str
    parent: "Slot | None"
    lane: int
    """Of the wire to its children."""
    shapes: Sequence[Shape] = ()
    size: complex = 0
    line: int = 0
    x: float = 0


def _in_order(roots: list[Card]) -> list[Slot]:
    cards = list(roots)
    for card in cards:
        cards += card.children
    weight: dict[Card, int] = {}
    for card in reversed(cards):
        weight[card] = 1 + sum(weight[child] for child in card.children)
        card.children.sort(key=lambda child: (weight[child], len(child.points), sorted(child.cut)))
    slots: list[Slot] = []
    stack: list[tuple[Card, Slot | None]] = [(root, None) for root in reversed(roots)]
    while stack:
        card, parent = stack.pop()
        lane = parent.lane + (card is not parent.card.children[-1]) if parent else 0
        slots.append(Slot(card, f"P{len(slots) + 1}", parent, lane))
        stack += [(child, slots[-1]) for child in reversed(card.children)]
    return slots


def _fill(slot: Slot, graph: list[Shape]) -> None:
    """Give it its heading and its graph, below and to the right of the origin."""
    card = slot.card
    kind = "cone" if card.apex is not None else "planar" if card.outer else "piece"
    kind = "parallel" if len(card.points) == 2 else kind
    heading = f"{slot.name} {kind}{'*' * card.is_crossed}"
    heading += f" on {slot.parent.name}" if slot.parent else ""
    corner, size = bounds(graph)
    width = max(size.real, text_width(heading, FONT))
    slot.size = complex(width, size.imag + HEADING) + (2 + 2j) * PADDING
    slot.shapes = [
        Box(slot.size / 2, slot.size, PAPER, FAINT, 3),
        Text(PADDING + (PADDING + 3) * 1j, heading, FONT, anchor="start"),
        *moved(graph, complex(PADDING + (width - size.real) / 2, PADDING + HEADING) - corner),
    ]


def _in_lines(slots: list[Slot]) -> list[list[Slot]]:
    area = sum((slot.size.real + GAP) * (slot.size.imag + 4 * LANE) for slot in slots)
    width = max(NARROWEST, 1.25 * sqrt(area), *(slot.size.real for slot in slots))
    lines: list[list[Slot]] = [[]]
    x = 0.0
    for slot in slots:
        if x and x + slot.size.real > width:
            lines.append([])
            x = 0
        slot.line, slot.x = len(lines) - 1, x
        lines[-1].append(slot)
        x += slot.size.real + GAP
    return lines


def _sheet(slots: list[Slot]) -> list[Shape]:
    last_child = {slot.parent: slot for slot in slots if slot.parent}
    shapes: list[Shape] = []
    y = 0.0
    for i, line in enumerate(_in_lines(slots)):
        wired = [parent for parent, child in last_child.items() if parent.line <= i <= child.line]
        top = y + LANE * max((parent.lane + 1 for parent in wired), default=0)
        for parent in wired:
            level, child = y + LANE * parent.lane, last_child[parent]
            start = parent.x + WIRE_OUT if parent.line == i else -GAP
            end = child.x + WIRE_IN if child.line == i else line[-1].x + line[-1].size.real + GAP
            shapes.append(Stroke((complex(start, level), complex(end, level)), INK, 0.7))
            if parent.line == i:
                shapes.append(Stroke((complex(start, level), complex(start, top)), INK, 0.7))
                shapes.append(Box.disc(complex(start, top), 2.5, INK))
            else:
                left = start - 2 - text_width(parent.name, FONT - 1)
                shapes.append(Text(complex(left, level), parent.name, FONT - 1, anchor="start"))
        for slot in line:
            if slot.parent:
                x, level = slot.x + WIRE_IN, y + LANE * slot.parent.lane
                shapes.append(Stroke((complex(x, level), complex(x, top)), INK, 0.7))
            shapes += moved(slot.shapes, complex(slot.x, top))
        y = top + max(slot.size.imag for slot in line) + 2 * GAP
    return shapes


def _legend(cards: list[Card], pens: set[Pen]) -> list[marks.Entry]:
    edges = {
        marks.EXPOSED: "exposed edge: it lies in one row",
        marks.SHARED: "edge in several rows",
        marks.SPOKE: "edge at the apex, in several rows",
        marks.ADDED: "edge added at a cut",
    }
    others: list[tuple[Callable[[Card], object], Shape, str]] = [
        (lambda c: c.apex is not None, marks.vertex(marks.APEX), "apex: its triangles are rows"),
        (lambda c: c.cut, marks.vertex(marks.IN_CUT), "in the cut that the card hangs on"),
        (lambda c: c.outer, marks.face(marks.ROW), "face that is a row"),
        (lambda c: c.hole, marks.face(marks.HOLE), "hole: the outer face, which is no row"),
        (lambda c: c.gaps, marks.cross(), "no row; a name is the card that fills it"),
    ]
    entries = [(marks.edge(pen), words) for pen, words in edges.items() if pen in pens]
    return entries + [(sample, words) for has, sample, words in others if any(map(has, cards))]


def _notes(graph: Graphic, cards: list[Card], rows: Rows) -> list[str]:
    pairs = {ends for card in cards for ends in card.patch.pairs}
    loops = sum(u == v for u, v in graph.ends)
    unseen = (loops, "loop"), (len(rows.bundles.keys() - pairs), "bridge")
    left_out = " and ".join(counted(*kind) for kind in unseen if kind[0])
    notes = [
        (
            any(card.cut for card in cards),
            "Each card hangs on the one that its wire comes from, and both show their cut. A row "
            "goes on beyond a dashed edge, and may go beyond a 2-cut. The triangle on a 3-cut is "
            "no row if it is the hole of a card, or if a dashed side of it lies in no row.",
        ),
        (
            any(card.apex is not None and card.apex not in card.points for card in cards),
            "A large cone is drawn without the edges at its apex, so each edge stands for one row. "
            "A stub is an edge at the apex that is exposed, added or repeated.",
        ),
        (
            any(len(bundle) > 1 for bundle in rows.bundles.values()),
            '"x2" marks two parallel edges, which are drawn as exposed if either is.',
        ),
        (
            any(card.is_crossed for card in cards),
            "* Rows from beyond a 2-cut also cross this card by other routes, such as round its "
            "outer face if that has no band.",
        ),
        (sum(not card.cut for card in cards) > 1, "Each block is drawn by itself."),
        (rows.straying, f"Rows that also take in cycles of other blocks: {rows.straying}."),
        (not all(card.is_labelled for card in cards), "A crowded card has no room for labels."),
        (left_out, f"Not shown: {left_out}."),
    ]
    return [words for applies, words in notes if applies]


def exploded_scene(
    graph: Graphic, names: Sequence[str], system: Sequence[Sequence[int]], title: str
) -> Scene:
    rows, spacing = Rows(graph, system), Spacing(names)
    slots = _in_order(Dealer(pieces_of(graph), rows, spacing).roots())
    painter = Painter(rows, spacing)
    fillers = {slot.card.hole: slot.name for slot in slots}
    for slot in slots:
        _fill(slot, painter.graph(slot.card, fillers))
    cards = [slot.card for slot in slots]
    shapes = marks.with_legend(_sheet(slots), _legend(cards, painter.pens)) if slots else []
    totals = marks.totals(system, "edge", graph.size)
    notes = _notes(graph, cards, rows)
    return Scene.captioned(shapes, title, totals, *notes, limit=sizes.OVERVIEW_SIDE)
