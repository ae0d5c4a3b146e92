"""A system without a graph, or a binary matrix: a line for each row, a column for each element."""

from collections import Counter
from collections.abc import Iterable, Sequence

from cyclesystems.drawing.scene import ACCENT, FAINT, PALE, Box, Shape, Text, text_width
from cyclesystems.drawing.words import element_names
from cyclesystems.matroids.labelled import Labelled

CELL = 20


def exposed(rows: Iterable[Iterable[int]]) -> set[int]:
    return {e for e, times in Counter(e for row in rows for e in row).items() if times == 1}


def table(
    matroid: Labelled, rows: Sequence[Sequence[int]], *, numbered: bool = True
) -> list[Shape]:
    names = element_names(matroid)
    turned = any(text_width(name, 10) > CELL - 3 for name in names)
    shapes: list[Shape] = [
        Text(e * CELL - 14j, name, anchor="start", turned=True)
        if turned
        else Text(e * CELL - CELL * 1j, name)
        for e, name in enumerate(names)
    ]
    for i, row in enumerate(rows):
        y = i * CELL * 1j
        if i % 2 == 0:
            shapes.append(Box(y + (len(names) - 1) * CELL / 2, CELL * (len(names) + 1j), PALE))
        if numbered:
            shapes.append(Text(y - 2 * CELL, f"C{i + 1}", anchor="start"))
        shapes += [
            Box.disc(y + e * CELL, 5, ACCENT) if e in row else Box.disc(y + e * CELL, 1, FAINT)
            for e in range(len(names))
        ]
    return shapes
