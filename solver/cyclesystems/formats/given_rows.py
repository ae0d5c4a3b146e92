"""Families of cycles as people give them: element labels, edges, or vertex sequences."""

from collections.abc import Callable, Hashable, Sequence
from typing import Any

from cyclesystems.checker.family import is_cycle
from cyclesystems.errors import InputError
from cyclesystems.formats.elements import spellings
from cyclesystems.formats.source import located
from cyclesystems.matroids.derived import Dual
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled


class _Resolver:
    def __init__(self, matroid: Labelled, typed: bool) -> None:
        self.matroid = matroid
        self.names = spellings(matroid) if typed else {}
        rep = (
            matroid.on_indices.primal
            if isinstance(matroid.on_indices, Dual)
            else matroid.on_indices
        )
        vertices = matroid._vertices or ()
        self.vertex: dict[Any, int] = {str(v): i for i, v in enumerate(vertices)} if typed else {}
        self.vertex |= {v: i for i, v in enumerate(vertices)}
        self.between: dict[frozenset[int], list[int]] = {}
        for e, ends in enumerate(rep.ends if isinstance(rep, Graphic) and vertices else ()):
            self.between.setdefault(frozenset(ends), []).append(e)

    def _joining(self, ends: Sequence[Any]) -> list[int]:
        if not all(isinstance(v, Hashable) and v in self.vertex for v in ends):
            return []
        return self.between.get(frozenset(self.vertex[v] for v in ends), [])

    def elements(self, row: Sequence[Any]) -> list[int]:
        found: dict[int, None] = {}
        for item in row:
            e = self.matroid._find(item)
            e = self.names.get(str(item)) if e is None else e
            options = [] if e is None else [e]
            if e is None or e in found:
                # An edge by its ends, perhaps as "03"; named again, it means the next parallel one.
                ends = item.split("-") if isinstance(item, str) and "-" in item else item
                if isinstance(ends, Sequence) and len(ends) == 2:
                    options += self._joining(ends)
            if not options:
                raise InputError(f"{item!r:.60} is not an element of the matroid")
            if (fresh := next((f for f in options if f not in found), None)) is None:
                raise InputError(f"{item!r:.60} is listed twice")
            found[fresh] = None
        return sorted(found)

    def _stops(self, row: Sequence[Any]) -> Sequence[Any]:
        is_one_word = len(row) == 1 and isinstance(row[0], str) and row[0] not in self.vertex
        return (row[0].split("-") if "-" in row[0] else list(row[0])) if is_one_word else row

    def walk(self, row: Sequence[Any]) -> list[int]:
        row = self._stops(row)
        row = row[:-1] if len(row) > 1 and row[0] == row[-1] else row
        edges: set[int] = set()
        for i, v in enumerate(row):
            joining = self._joining([row[i - 1], v])
            if len(joining) != (2 if len(row) == 2 else 1):
                raise InputError(
                    f"{row[i - 1]!r:.40} and {v!r:.40} are joined by {len(joining)} edges, "
                    "so the vertices name no one cycle"
                )
            edges.update(joining)
        return sorted(edges)

    def is_walk(self, row: Sequence[Any]) -> bool:
        return all(isinstance(v, Hashable) and v in self.vertex for v in self._stops(row))


def resolve(
    matroid: Labelled, rows: Sequence[Sequence[Any]], typed: bool = False
) -> list[list[int]]:
    """Each row as element numbers. With `typed`, a label may also be given by its text."""
    resolver = _Resolver(matroid, typed)

    def read(reading: Callable[[Sequence[Any]], list[int]]) -> list[list[int]] | InputError:
        found = []
        try:
            for number, row in enumerate(rows, 1):
                with located(f"row {number}"):
                    found.append(reading(row))
        except InputError as error:
            return error
        return found

    result = read(resolver.elements)
    if isinstance(matroid.on_indices, Graphic) and all(map(resolver.is_walk, rows)):
        walks = read(resolver.walk)
        if isinstance(result, InputError):
            result = walks
        elif typed and not isinstance(walks, InputError) and walks != result:
            if all(is_cycle(matroid.on_indices, row) for row in result):
                raise InputError("the rows could be elements or vertices; write each edge as u-v")
            result = walks
    if isinstance(result, InputError):
        raise result
    return result
