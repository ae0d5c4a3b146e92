"""The marks in a picture of a large system, and its legend."""

from collections.abc import Sequence

from cyclesystems.drawing.graph import Look, Pen
from cyclesystems.drawing.incidence import exposed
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
    moved,
    text_width,
)
from cyclesystems.drawing.words import counted

EXPOSED, SHARED = Pen(ACCENT, 1.7), Pen(INK, 0.7)
SPOKE, ADDED = Pen(FAINT, 0.6), Pen(INK, 0.7, dashed=True)
APEX, IN_CUT = Look(INK, INK, PAPER, 1), Look("F3CF6B", INK, INK, 1)
ROW, HOLE = "DCEBF8", "B4B9BF"
SAMPLE, LINE, FONT = 22, 15, 8

Entry = tuple[Shape, str]
"""A sample around the origin, and what it means."""


def edge(pen: Pen) -> Shape:
    return Stroke((-SAMPLE / 2, SAMPLE / 2), *pen)


def vertex(look: Look) -> Shape:
    return Box(0, 11 + 11j, look.fill, look.outline, min(look.rounding, 5.5))


def face(fill: str) -> Shape:
    return Box(0, SAMPLE + 10j, fill, FAINT)


def cross() -> Shape:
    return Text(0, "x", FONT - 1)


def with_legend(shapes: list[Shape], entries: Sequence[Entry]) -> list[Shape]:
    """The legend goes underneath, in as many columns as fit."""
    corner, size = bounds(shapes)
    column = SAMPLE + 20 + max(text_width(words, FONT) for _, words in entries)
    lines = -(-len(entries) // max(2, int(size.real / column)))
    legend: list[Shape] = []
    for i, (sample, words) in enumerate(entries):
        left = corner + complex(i // lines * column, size.imag + 22 + i % lines * LINE)
        legend += moved([sample], left + SAMPLE / 2)
        legend.append(Text(left + SAMPLE + 6, words, FONT, anchor="start"))
    return shapes + legend


def totals(rows: Sequence[Sequence[int]], noun: str, size: int) -> str:
    return (
        f"It has {counted(len(rows), 'row')}, and exposes {len(exposed(rows))} "
        f"of {counted(size, noun)}."
    )
