"""The systems of a 3-connected part, sorted by their rows through some *watched* elements.

Those rows are the system's *pattern*. They are made from just a few rows of the pieces, so we walk
the tables of a `Fitting` once, and merge all choices that agree on these. The cost grows with the
number of patterns, and not with that of systems.
"""

from collections.abc import Collection, Iterator

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.structure.fitting import Fitting
from cyclesystems.engines.structure.gluing import system_of
from cyclesystems.engines.structure.pieces import Piece
from cyclesystems.engines.structure.ways import Ways

Choice = tuple[Piece, int]
Example = list["Example | Choice"]
"""Choices for some pieces, nested so that two examples are joined without copying."""
Classes = dict[int, tuple[int, Example]]
"""For each mask of what the pieces show, the number of ways to it, and one of them."""


class Patterns:
    def __init__(self, fitting: Fitting) -> None:
        self.tree, self.ways = fitting.tree, fitting.ways
        self.through: dict[int, list[tuple[Piece, frozenset[int]]]] = {}
        """For each element, the rows through it that the pieces can have."""
        for piece in self.tree.pieces:
            tick()
            rows = piece.stars or (row for choice in piece.choices for row in piece.rows(choice))
            for row in set(map(frozenset, rows)):
                for e in row:
                    self.through.setdefault(e, []).append((piece, row))

    def classes(self, watched: Collection[int]) -> Iterator[tuple[Rows, int]]:
        """One system of each class, with the size of the class. A class has a single pattern."""
        if self.ways is None:
            return
        for number, example in _walk(self.ways, self._views(watched)).values():
            chosen: dict[Piece, int] = {}
            stack = list(example)
            while stack:
                if isinstance(item := stack.pop(), list):
                    stack += item
                else:
                    chosen[item[0]] = item[1]
            yield system_of(self.tree, chosen), number

    def _watched_rows(self, watched: Collection[int]) -> dict[Piece, set[frozenset[int]]]:
        """Rows are merged across new elements, so those of a watched row are watched too."""
        rows: dict[Piece, set[frozenset[int]]] = {}
        elements, new = list(watched), set()
        for e in elements:
            tick()
            for piece, row in self.through[e]:
                rows.setdefault(piece, set()).add(row)
                more = [f for f in row if f >= self.tree.size and f not in new]
                new.update(more)
                elements += more
        return rows

    def _views(self, watched: Collection[int]) -> dict[Choice, int]:
        """A bit for each piece and each set of watched rows that it can show."""
        bits: dict[tuple[Piece, frozenset[frozenset[int]]], int] = {}
        views = {}
        for piece, rows in self._watched_rows(watched).items():
            if piece.stars and piece.above:
                # The tables leave out a piece that is a disc, so what a disc shows gets no bit.
                bits[piece, frozenset(rows - {frozenset(piece.above.elements)})] = 0
            for choice in piece.choices:
                tick()
                if piece.stars:
                    shown = rows - {frozenset(piece.stars[choice])}
                else:
                    shown = rows.intersection(map(frozenset, piece.rows(choice)))
                views[piece, choice] = bits.setdefault((piece, frozenset(shown)), 1 << len(bits))
        return views


def _walk(top: Ways, views: dict[Choice, int]) -> Classes:
    known: dict[Ways, Classes] = {}
    stack = [top]
    while stack:
        tick()
        ways = stack.pop()
        if ways in known:
            continue
        parts = (part for option in ways.options for part in option)
        if missing := [part for part in parts if isinstance(part, Ways) and part not in known]:
            stack += [ways, *missing]
            continue
        total = known[ways] = {}
        for option in ways.options:
            found: Classes = {0: (1, [])}
            for part in option:
                if isinstance(part, Ways):
                    found = _both(found, known[part])
                else:
                    found = _both(found, {views.get(part, 0): (1, [part])})
            for mask, (number, example) in found.items():
                total[mask] = number + (total[mask][0] if mask in total else 0), example
    return known[top]


def _both(first: Classes, second: Classes) -> Classes:
    """For two sets of pieces that have none in common."""
    limits.give_up_past(len(first) * len(second), limits.MONOMIALS, "classes of systems")
    found: Classes = {}
    for mask, (number, example) in first.items():
        tick()
        for other, (times, more) in second.items():
            found[mask | other] = number * times, [example, more]
    return found
