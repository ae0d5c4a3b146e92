"""Sets and vectors as pictures write them."""

from collections.abc import Iterable, Sequence

from cyclesystems.draw.scene import label
from cyclesystems.matroids.matroid import Matroid


def element_names(matroid: Matroid) -> list[str]:
    return [label(matroid._name(e)) for e in range(len(matroid))]


def written(vector: Iterable[int]) -> str:
    return "(" + ",".join(map(str, vector)) + ")"


def braced(names: Sequence[str], elements: Iterable[int]) -> str:
    return "{" + ", ".join(names[e] for e in elements) + "}"


def defined(names: Sequence[str], rows: Iterable[Iterable[int]]) -> str:
    return ", ".join(f"C{i} = {braced(names, row)}" for i, row in enumerate(rows, 1))
