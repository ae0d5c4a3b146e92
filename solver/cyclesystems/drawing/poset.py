"""The Hasse diagram of the coparking functions, one level for each degree."""

from collections.abc import Sequence
from statistics import fmean

from cyclesystems.coparking.functions import Vector, coparking_functions, lower_covers
from cyclesystems.drawing.scene import (
    ACCENT,
    FAINT,
    INK,
    PAPER,
    TINT,
    Scene,
    Shape,
    Stroke,
    Text,
    text_width,
)
from cyclesystems.drawing.words import defined, element_names, written
from cyclesystems.matroids.labelled import Labelled

WIDEST_LEVEL = 900
SWEEPS = 4


def _untangle(levels: list[list[Vector]], covers: list[tuple[Vector, Vector]]) -> None:
    """Sort each level by the mean place of its neighbours, which removes many crossings."""
    neighbours: dict[Vector, list[Vector]] = {v: [v] for level in levels for v in level}
    for below, above in covers:
        neighbours[below].append(above)
        neighbours[above].append(below)
    place = {v: (i + 0.5) / len(level) for level in levels for i, v in enumerate(level)}
    for level in (levels + levels[::-1]) * SWEEPS:
        level.sort(key=lambda v: fmean(place[w] for w in neighbours[v]))
        place |= {v: (i + 0.5) / len(level) for i, v in enumerate(level)}


def poset_scene(matroid: Labelled, rows: Sequence[Sequence[int]]) -> Scene:
    vectors = sorted(coparking_functions(matroid.on_indices, rows, maximal=False), reverse=True)
    levels = [[v for v in vectors if sum(v) == k] for k in range(max(map(sum, vectors)) + 1)]
    covers = [(below, v) for v in vectors for below in lower_covers(v)]
    _untangle(levels, covers)

    widest = max(map(len, levels))
    length = max(text_width(written(v), 9) for v in vectors) + 4
    turned = widest * (length + 8) > WIDEST_LEVEL
    across, tall = (17, length) if turned else (length + 8, 14)
    rise = tall + min(max(across * widest / 9, 22), 160)
    texts = {}
    for k, level in enumerate(levels):
        step = across * (widest / len(level)) ** 0.6
        for i, v in enumerate(level):
            at = complex((i - (len(level) - 1) / 2) * step, -k * rise)
            texts[v] = Text(at, written(v), 9, turned=turned)

    shapes: list[Shape] = [
        Stroke((texts[below].at - tall * 0.5j, texts[above].at + tall * 0.5j), FAINT, 0.8)
        for below, above in covers
    ]
    for v, text in texts.items():
        maximal = sum(v) == len(levels) - 1
        shapes += [text.box(2, TINT, ACCENT) if maximal else text.box(2, PAPER, INK), text]
    sizes = ", ".join(str(len(level)) for level in levels)
    return Scene.captioned(
        shapes,
        "The coparking functions",
        defined(element_names(matroid), rows),
        f"Degree sequence ({sizes}). Entry i belongs to Ci. The maximal functions are shaded.",
    )
