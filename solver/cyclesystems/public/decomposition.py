"""The decomposition of the main theorem, as plain data in the user's labels.

While it is put together, every element has one number: the input's own come first, and after them
the added ones, which are the markers of the 2-cuts and the new elements of the 3-cuts.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from operator import xor
from typing import Any

from cyclesystems.bits import members
from cyclesystems.clock import deadline_after, tick, until
from cyclesystems.engines.problem import InputMinor
from cyclesystems.engines.reduction import binary_form
from cyclesystems.engines.structure import direct
from cyclesystems.engines.structure.pieces import PieceTree
from cyclesystems.errors import InputError
from cyclesystems.matroids import decomposition
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.realization import realize
from cyclesystems.matroids.representation import FourPointLine, Representation
from cyclesystems.public.input_types import MatroidLike
from cyclesystems.public.inputs import as_matroid
from cyclesystems.public.matroid import Matroid

Entry = dict[str, Any]


class NotBinary(InputError):
    """Only binary matroids are decomposed."""


def decompose(matroid: MatroidLike, *, timeout: float | None = None) -> dict[str, list[Entry]]:
    """Split a graph or a binary matroid at its 2-cuts into parts, and at its 3-cuts into pieces.

    The parts are unique. The pieces need not be, where 3-cuts cross. It does not matter whether
    there is a system.

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        timeout: The limit in seconds, or None for no limit.

    Returns:
        The lists "parts", "pieces", "cuts" and "added". Their entries are dictionaries, which name
        the input's elements and vertices by label, and each other by position in these lists. The
        keys are in docs/command.md.

    Raises:
        InputError: The matroid is not binary.
        OutOfTime: The time limit or a size limit was reached.

    >>> import cyclesystems as cs
    >>> found = cs.decompose("g6:FBnng")
    >>> [(piece["kind"], piece["vertices"]) for piece in found["pieces"]]
    [('cone', [2, 3, 4, 5, 6]), ('planar', [0, 4, 5, 6]), ('planar', [1, 3, 5, 6])]
    >>> [added["ends"] for added in found["added"]]
    [[4, 6], [3, 5]]
    """
    with until(deadline_after(timeout)):
        matroid = as_matroid(matroid)
        rep = matroid.on_indices
        _require_no_line(matroid, rep.line)
        description = _Description(matroid)
        whole = binary_form(rep)
        for number, component in enumerate(whole.matroid.components()):
            description.add_component(number, direct.as_graph(whole.minor([], component)))
        if not rep.is_surely_binary and not description.is_regular:
            # The quick test is complete only for a regular shadow. This one lists the circuits.
            _require_no_line(matroid, Representation.four_point_line(rep))
        return description.data()


def _require_no_line(matroid: Matroid, line: FourPointLine | None) -> None:
    if line:
        raise NotBinary(
            f"it has a U(2,4) minor on {matroid._show(line.points)}, "
            "and only binary matroids are decomposed"
        )


class _Description:
    def __init__(self, matroid: Matroid) -> None:
        self.matroid, rep = matroid, matroid.on_indices
        self.parts: list[Entry] = []
        self.pieces: list[Entry] = []
        self.cuts: list[Entry] = []
        self.is_regular = True
        """True while every piece is known to be the dual of a graph, or a graph."""
        self.is_graph = isinstance(rep, Graphic)
        self.ends: list[tuple[int, int]] = list(rep.ends) if isinstance(rep, Graphic) else []
        self.vectors = [] if self.is_graph else rep.shadow.coordinates(rep.basis, range(rep.size))
        """Each element as a sum of elements of the first basis, by a mask of their places in it."""

    def data(self) -> dict[str, list[Entry]]:
        size, basis = len(self.matroid), self.matroid.on_indices.basis
        added: list[Entry] = [
            {"ends": self._vertices([e]), "sum_of": None} for e in range(size, len(self.ends))
        ]
        for vector in self.vectors[size:]:
            summands = self.matroid._labels(basis[i] for i in members(vector))
            added.append({"ends": None, "sum_of": list(summands)})
        return {"parts": self.parts, "pieces": self.pieces, "cuts": self.cuts, "added": added}

    def add_component(self, number: int, component: InputMinor) -> None:
        parts = decomposition.with_circuits_merged(decomposition.decompose(component.matroid))
        links = decomposition.rooted(parts)
        names = dict(enumerate(component.names))
        # From the leaves up, so that the rest of a part is named before its marker is.
        for part, _, up, _ in reversed(links[1:]):
            known = {i: names[e] for i, e in enumerate(part.elements) if i != up}
            (names[part.elements[up]],) = self._added(part.matroid, known, [up])
        first = len(self.parts)
        for part, parent, up, _ in links:
            tick()
            elements = [names[e] for e in part.elements]
            if parent >= 0:
                sides = [first + parent, len(self.parts)]
                self.cuts.append(self._entry("2-cut", [elements[up]]) | {"sides": sides})
            kind = _kind_of_part(part.matroid)
            pieces = self._add_pieces(part.matroid, elements) if kind == "3-connected" else []
            self.parts.append(self._entry(kind, elements) | {"component": number, "pieces": pieces})

    def _add_pieces(self, part: Representation, elements: list[int]) -> list[int]:
        tree = PieceTree(part if isinstance(part, Graphic) else realize(part.shadow) or part)
        new = range(tree.size, tree.whole.size)
        names = elements + self._added(tree.whole, dict(enumerate(elements)), new)
        place = {piece: i for i, piece in enumerate(tree.pieces, len(self.pieces))}
        for piece in tree.pieces:
            tick()
            self.is_regular &= piece.stars is not None or piece.graph is not None
            self.pieces.append(self._entry(piece.kind, [names[e] for e in piece.elements]))
            for triangle in piece.below:
                cut = self._entry("3-cut", [names[e] for e in triangle.elements])
                self.cuts.append(cut | {"sides": [place[p] for p in (piece, *triangle.below)]})
        return list(place.values())

    def _added(self, local: Representation, known: dict[int, int], new: Sequence[int]) -> list[int]:
        """Number some elements of a part, given the numbers of others that span them."""
        first = len(self.ends) + len(self.vectors)
        if self.is_graph:
            assert isinstance(local, Graphic)
            for u, v in (local.ends[e] for e in new):
                self.ends.append((local.origin[u], local.origin[v]))
        else:
            for circuit in local.fundamental(local.greedy(known), new):
                self.vectors.append(reduce(xor, (self.vectors[known[e]] for e in circuit)))
        return list(range(first, first + len(new)))

    def _entry(self, kind: str, elements: Sequence[int]) -> Entry:
        size = len(self.matroid)
        return {
            "kind": kind,
            "vertices": self._vertices(elements) if self.is_graph else None,
            "elements": list(self.matroid._labels(sorted(e for e in elements if e < size))),
            "added": sorted(e - size for e in elements if e >= size),
        }

    def _vertices(self, elements: Sequence[int]) -> list[Any]:
        numbers = sorted({v for e in elements for v in self.ends[e]})
        labels = self.matroid._vertices
        return numbers if labels is None else [labels[v] for v in numbers]


def _kind_of_part(part: Representation) -> str:
    if part.size == 1:
        return "coloop" if part.rank else "loop"
    if part.rank == 1:
        return "parallel"
    return "series" if part.corank == 1 else "3-connected"
