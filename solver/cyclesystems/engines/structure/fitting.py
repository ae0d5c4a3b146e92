"""Choosing a system for each piece, so that together they give one of the 3-connected part.

Theorems 14 and 15 say which choices fit. Their conditions pass through a separating triangle only
as a bounded state, so each branch gets a table from states to the ways of reaching them, filled
from the leaves up. A table entry remembers how it arose, and so can be counted or listed. See
docs/mathematics/algorithms.md.

K5 less an edge is two copies of K4 on a triangle xyz. The lower copy has this table:

    its hole              owns xyz   x         y         z
    xyz                   yes        exposed   exposed   exposed
    the other face on x   no         exposed   covered   covered     and likewise for y and z

If the upper copy has the hole xyz, it takes any of the last three lines. With any other hole it has
xyz as a row. Then it takes the first line, a disc; or else both copies share that row as an ear,
and must expose the same element of it. That makes 3 + 3 * 2 = 9 systems.
"""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import product
from typing import TypeVar

from cyclesystems.clock import tick
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.structure.choices import Choose, outcomes
from cyclesystems.engines.structure.pieces import Piece, PieceTree, Triangle
from cyclesystems.engines.structure.uses import FINAL_IF_NEW, Use, Uses, as_ear, suits, together
from cyclesystems.matroids.representation import find


@dataclass(eq=False, slots=True)
class Ways:
    """Choices for some of the pieces. A piece that gets none is a disc in the triangle above."""

    count: int
    exposed: int
    """How many elements these choices leave exposed for good, where that is being maximized."""
    options: list[tuple["Ways | tuple[Piece, int]", ...]]
    """Each option is a list of independent parts."""


Key = TypeVar("Key")
Value = TypeVar("Value")
DISC = (Use.EXPOSED,) * 3


class Fitting:
    """The systems that expose all of `exposed` and none of `covered`; or the fundamental ones."""

    def __init__(
        self,
        tree: PieceTree,
        exposed: Collection[int] = (),
        covered: Collection[int] = (),
        fundamental: bool = False,
    ) -> None:
        self.tree, self.fundamental = tree, fundamental
        self.exposed, self.covered = set(exposed), set(covered)
        self._together = partial(together, tree.size)
        self.sides: dict[tuple[Triangle, bool], dict[Uses, Ways]] = {}
        """What lies below a triangle, given whether the piece above owns it."""
        self.ways: Ways | None = None
        self.stuck = next((piece for piece in tree.pieces if not piece.choices), None)
        """The first piece for which no choice is left, if that is why there is no system."""
        if self.stuck:
            return
        tables: dict[Piece, dict[tuple[bool, Uses], Ways]] = {}
        for piece in reversed(tree.pieces):
            for triangle in piece.below:
                self._join(triangle, [tables.pop(other) for other in triangle.below])
            tables[piece] = self._table(piece)
            if not tables[piece]:
                self.stuck = piece
                return
        (ways,) = tables[tree.pieces[0]].values()
        if not fundamental or ways.exposed == tree.corank:
            self.ways = ways

    def can_be_disc(self, triangle: Triangle) -> bool:
        return DISC in self.sides[triangle, False]

    def suits(self, piece: Piece, exposed: set[int]) -> bool:
        return suits(self.tree.size, piece, exposed)

    def systems(self) -> Iterator[Rows]:
        return outcomes(self._system) if self.ways else iter(())

    def _settled(self, e: int, use: Use) -> int | None:
        """Once all pieces are in: None if this use is not allowed, else the gain in `exposed`."""
        if e >= self.tree.size:
            return 0 if use in FINAL_IF_NEW else None
        if use == Use.COVERED:
            return 0
        return None if e in self.covered else int(self.fundamental)

    def _join(self, triangle: Triangle, tables: list[dict[tuple[bool, Uses], Ways]]) -> None:
        """Put together the pieces below a triangle, and apply the conditions at it."""
        elements = triangle.elements
        states = tables[0]
        for table in tables[1:]:
            before, states = states, {}
            for (owned, old), (owns, new) in product(before, table):
                uses = _all(map(self._together, elements, old, new))
                if uses and not (owned and owns):
                    _add(states, (owned or owns, uses), (before[owned, old], table[owns, new]))
        for owner_above in False, True:
            side: dict[Uses, Ways] = {}
            self.sides[triangle, owner_above] = side
            for (owned, uses), ways in states.items():
                if owned and owner_above:
                    continue
                has_owner = owned or owner_above
                if has_owner and len(tables) == 1:
                    _add(side, uses, (ways,))
                elif ear := as_ear(self.tree.size, triangle, uses, is_row=not has_owner):
                    _add(side, ear, (ways,))

    def _table(self, piece: Piece) -> dict[tuple[bool, Uses], Ways]:
        above = piece.above.elements if piece.above else ()
        triangles_at: dict[int, list[Triangle]] = {}
        for triangle in piece.below:
            for e in triangle.elements:
                triangles_at.setdefault(e, []).append(triangle)
        awkward = {triangle for triangle in piece.below if not self.can_be_disc(triangle)}
        demanded = self.exposed.intersection(piece.elements)
        table: dict[tuple[bool, Uses], Ways] = {}
        for choice in piece.choices:
            tick()
            exposed = set(piece.exposed(choice))
            touched = Counter(t for e in sorted(exposed) for t in triangles_at.get(e, ()))
            if not (
                demanded <= exposed and awkward <= touched.keys() and self.suits(piece, exposed)
            ):
                continue
            hole = next((triangle for triangle, met in touched.items() if met == 3), None)
            owns = bool(above) and exposed.issuperset(above)
            for uses, ways in self._with_choice(piece, choice, exposed, list(touched), hole):
                _add(table, (owns, tuple(uses.get(e, Use.COVERED) for e in above)), (ways,))
        return table

    def _with_choice(
        self,
        piece: Piece,
        choice: int,
        exposed: set[int],
        triangles: list[Triangle],
        hole: Triangle | None,
    ) -> Iterator[tuple[dict[int, Use], Ways]]:
        """The uses of the exposed elements above, once the given triangles' branches are in."""
        above = piece.above.elements if piece.above else ()
        # Any other exposed element lies in at most one triangle, and is settled there.
        pending = sorted(exposed.intersection((*above, *(hole.elements if hole else ()))))
        alone = exposed.difference(pending, *(triangle.elements for triangle in triangles))
        gains = _all(self._settled(e, Use.EXPOSED) for e in alone)
        if gains is None:
            return
        states = {(Use.EXPOSED,) * len(pending): Ways(1, sum(gains), [((piece, choice),)])}
        for triangle in triangles:
            before, states = states, {}
            for below, ways in self.sides[triangle, triangle is hole].items():
                use_of = dict(zip(triangle.elements, below, strict=True))
                gains = _all(
                    self._closed(e, use, e in exposed)
                    for e, use in use_of.items()
                    if e not in pending
                )
                added = [use_of.get(e, Use.EXPOSED) for e in pending]
                for old in before if gains is not None else ():
                    if (uses := _all(map(self._together, pending, old, added))) is not None:
                        _add(states, uses, (before[old], ways), sum(gains or ()))
        for uses, ways in states.items():
            use_of = dict(zip(pending, uses, strict=True))
            gains = _all(self._settled(e, use_of[e]) for e in pending if e not in above)
            if gains is not None:
                ways.exposed += sum(gains)
                yield use_of, ways

    def _closed(self, e: int, below: Use, is_exposed: bool) -> int | None:
        if is_exposed:
            return self._settled(e, below)
        return None if self._together(e, Use.COVERED, below) is None else 0

    def _system(self, choose: Choose) -> Rows:
        assert self.ways is not None
        chosen: dict[Piece, int] = {}
        stack: list[Ways | tuple[Piece, int]] = [self.ways]
        while stack:
            if isinstance(part := stack.pop(), Ways):
                stack += part.options[0] if len(part.options) == 1 else choose(part.options)
            else:
                chosen[part[0]] = part[1]
        return system_of(self.tree, chosen)


def system_of(tree: PieceTree, chosen: dict[Piece, int]) -> Rows:
    """The part's system, from choices that fit. A piece without one owns the triangle above."""
    return _rubbed_out(_glued(tree, chosen), tree.size)


def _all(values: Iterator[Value | None]) -> tuple[Value, ...] | None:
    found = []
    for value in values:
        if value is None:
            return None
        found.append(value)
    return tuple(found)


def _add(table: dict[Key, Ways], key: Key, parts: tuple[Ways, ...], exposed: int = 0) -> None:
    """Record one more option, unless others expose more."""
    count = 1
    for part in parts:
        count *= part.count
        exposed += part.exposed
    if (known := table.get(key)) is None or known.exposed < exposed:
        table[key] = Ways(count, exposed, [parts])
    elif known.exposed == exposed:
        known.count += count
        known.options.append(parts)


def _glued(tree: PieceTree, chosen: dict[Piece, int]) -> Rows:
    """The system of the completion (Theorem 14)."""
    times: Counter[tuple[int, ...]] = Counter()
    for piece in tree.pieces:
        tick()
        if piece in chosen:
            times.update(tuple(sorted(row)) for row in piece.rows(chosen[piece]))
        else:
            assert piece.stars and piece.above
            times.update({tuple(sorted(star)) for star in piece.stars} - {piece.above.elements})
    owned = {t.elements for t in tree.triangles if times[t.elements] <= len(t.below)}
    return [list(row) for row in times if row not in owned]


def _rubbed_out(rows: Rows, size: int) -> Rows:
    """The system without the new elements (Theorem 15)."""
    times = Counter(e for row in rows for e in row if e >= size)
    rows = [row for row in rows if all(times[e] != 1 for e in row)]
    first: dict[int, int] = {}
    pairs = [(first.setdefault(e, i), i) for i, row in enumerate(rows) for e in row if e >= size]
    return merged_across(rows, pairs, size)


def merged_across(rows: Rows, pairs: list[tuple[int, int]], size: int) -> Rows:
    """Unite the rows at each pair of positions, and leave out the elements from `size` on."""
    parent = list(range(len(rows)))
    for i, j in pairs:
        parent[find(parent, i)] = find(parent, j)
    merged: dict[int, list[int]] = {}
    for i, row in enumerate(rows):
        merged.setdefault(find(parent, i), []).extend(e for e in row if e < size)
    return list(merged.values())
