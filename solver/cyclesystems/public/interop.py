"""Sage's matroids, both ways. They are known by what they can do, so Sage is no dependency."""

from collections.abc import Iterable
from typing import Any

from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.matroids.building import in_order
from cyclesystems.matroids.derived import Derivable, Dual
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.matroids.representation import Binary


class _Oracle(Derivable):
    """A Sage matroid with no matrix that we can use, asked one question at a time."""

    def __init__(self, matroid: Any, elements: list[Any]) -> None:
        self.matroid, self.elements, self.size = matroid, elements, len(elements)

    def greedy(self, order: Iterable[int]) -> list[int]:
        kept: list[int] = []
        for e in order:
            tick()
            if self.matroid.is_independent([self.elements[f] for f in (*kept, e)]):
                kept.append(e)
        return kept


def _field(ring: Any) -> int | None:
    """The characteristic of a prime field or of the integers, and None for any other ring."""
    if str(ring) in ("Integer Ring", "Rational Field"):
        return 0
    p = int(ring.characteristic())
    return p if p and ring.cardinality() == p else None


def from_sage(matroid: Any) -> Labelled:
    elements = in_order(matroid.groundset())
    if hasattr(matroid, "groundset_to_edges"):
        return Labelled.from_edges(
            (matroid.groundset_to_edges([e])[0][:2] for e in elements), elements
        )
    represented = matroid
    if not hasattr(matroid, "representation") or _field(matroid.base_ring()) is None:
        represented = matroid.binary_matroid() if elements else None
    if represented is None:
        return Labelled(_Oracle(matroid, elements), elements)
    matrix = represented.representation(order=elements, labels=False)
    return Labelled.from_matrix(matrix.rows(), _field(matrix.base_ring()) or 0, elements)


def to_sage(matroid: Labelled) -> Any:
    try:
        from sage.matrix.constructor import matrix
        from sage.matroids.constructor import Matroid as SageMatroid
        from sage.rings.finite_rings.finite_field_constructor import GF
    except ImportError:
        raise InputError(
            "this needs Sage: pip install passagemath-modules passagemath-pari"
        ) from None
    rep, elements = matroid.on_indices, list(matroid.elements)
    if isinstance(rep, Dual):
        return to_sage(matroid.dual()).dual()
    if isinstance(rep, Graphic | Binary):
        columns = rep.shadow.coordinates(rep.basis, range(rep.size))
        entries = [column >> i & 1 for i in range(rep.rank) for column in columns]
        return SageMatroid(groundset=elements, matrix=matrix(GF(2), rep.rank, rep.size, entries))
    return SageMatroid(groundset=elements, rank_function=matroid.rank)
