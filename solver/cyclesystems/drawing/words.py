"""Sets and vectors as pictures write them."""

from collections.abc import Iterable, Sequence

from cyclesystems.drawing.scene import label
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled


def element_names(matroid: Labelled) -> list[str]:
    return [label(matroid._name(e)) for e in range(len(matroid))]


def vertex_names(matroid: Labelled, graph: Graphic) -> list[str]:
    return [label(v) for v in matroid._vertices or range(graph.order)]


def written(vector: Iterable[int]) -> str:
    return "(" + ",".join(map(str, vector)) + ")"


def braced(names: Sequence[str], elements: Iterable[int]) -> str:
    return "{" + ", ".join(names[e] for e in elements) + "}"


def abridged(names: Iterable[str], room: int) -> str:
    """A set in about `room` characters. Shorter names come first, which puts numbers in order."""
    ordered = sorted(names, key=lambda name: (len(name), name))
    shown = ordered[:room]
    while len(shown) > 3 and len(", ".join(shown)) > room:
        shown.pop()
    if len(ordered) - len(shown) <= 1:
        return "{" + ", ".join(ordered) + "}"
    return "{" + ", ".join(shown) + f", and {len(ordered) - len(shown)} more}}"


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def defined(names: Sequence[str], rows: Iterable[Iterable[int]]) -> str:
    return ", ".join(f"C{i} = {braced(names, row)}" for i, row in enumerate(rows, 1))
