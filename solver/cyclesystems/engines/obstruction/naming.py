"""The usual name of a small simple matroid, if it has one."""

from collections import Counter

from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Binary, Representation
from cyclesystems.matroids.symmetry import family_form

_FANO = Binary(range(1, 8))
_MATROIDS = {
    "F7": _FANO,
    "F7*": _FANO.dual(),
    "R10": Binary([column for column in range(32) if column.bit_count() == 3]),
    "R12": Binary([1, 2, 4, 8, 16, 32, 7, 11, 17, 34, 52, 56]),
}


def name_of(matroid: Representation) -> str | None:
    if isinstance(matroid, Graphic):
        return _complete_multipartite(matroid) or _k3n_with_an_edge(matroid)
    for name, known in _MATROIDS.items():
        if (known.size, known.rank) == (matroid.size, matroid.rank) and _form(known) == _form(
            matroid
        ):
            return name
    return None


def _complete_multipartite(graph: Graphic) -> str | None:
    """Such a graph's classes are its sets of twins, and it has every edge between two of them."""
    sizes = sorted(Counter(graph.neighbours).values())
    if 2 * graph.size != graph.order**2 - sum(size**2 for size in sizes):
        return None
    return "K" + ",".join(map(str, sizes))


def _k3n_with_an_edge(graph: Graphic) -> str | None:
    n = graph.order - 3
    for side, twins in Counter(graph.neighbours).items():
        if (twins, side.bit_count(), graph.size) == (n, 3, 3 * n + 1):
            return f"K3,{n}+e"
    return None


def _form(matroid: Representation) -> object:
    return family_form(list(matroid.circuits()), matroid.size)
