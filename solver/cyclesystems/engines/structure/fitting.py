"""Choosing a system for each piece, so that together they give one of the 3-connected part.

Theorems 14 and 15 say which choices fit. Their conditions pass through a separating triangle only
as a bounded *state*: whether the pieces below own the triangle, and their `Use` of each of its
elements. So each *branch*, a piece with all that lies below it, gets a table from states to the
`Ways` of reaching them. The tables are filled from the leaves up, by the four rules of
docs/mathematics/algorithms.md:

    1. putting two uses together     `uses.together`
    2. the branches at a triangle    `Fitting._combine_branches`
    3. the side                      `Fitting._side`
    4. the piece above               `Fitting._branch_table`

K5 less an edge is two copies of K4 on a triangle xyz. The lower copy has this table:

    its hole              owns xyz   x         y         z
    xyz                   yes        exposed   exposed   exposed
    the other face on x   no         exposed   covered   covered     and likewise for y and z

If the upper copy has the hole xyz, it takes any of the last three lines. With any other hole it has
xyz as a row. Then it takes the first line, a disc; or else both copies share that row as an ear,
and must expose the same element of it. That makes 3 + 3 * 2 = 9 systems.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import product

from cyclesystems.clock import tick
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.structure.choices import Choose, outcomes
from cyclesystems.engines.structure.gluing import system_of
from cyclesystems.engines.structure.pieces import Piece, PieceTree, Triangle
from cyclesystems.engines.structure.uses import FINAL_IF_NEW, Use, Uses, as_ear, suits, together
from cyclesystems.engines.structure.ways import Ways, add_option

Table = dict[tuple[bool, Uses], Ways]
"""The ways to each state: whether the triangle above is owned, and the uses of its elements."""

UseTable = dict[Uses, Ways]
"""The ways to each list of uses, where it no longer matters who owns a triangle."""

DISC = (Use.EXPOSED,) * 3
"""The uses of a side that asks nothing of the piece above."""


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
        self.sides: dict[tuple[Triangle, bool], UseTable] = {}
        """What lies below a triangle, given whether the piece above owns it."""
        self.ways: Ways | None = None
        """All the choices that fit, or None if there is no system."""
        self.stuck = next((piece for piece in tree.pieces if not piece.choices), None)
        """The first piece for which no choice is left, if that is why there is no system."""
        if self.stuck is None:
            self._fill_tables()

    def can_be_disc(self, triangle: Triangle) -> bool:
        """Can the piece above have the triangle as a row, with nothing asked of its elements?"""
        return DISC in self.sides[triangle, False]

    def suits(self, piece: Piece, exposed: set[int]) -> bool:
        """False if the piece is a cone that would own a triangle or have a new spoke."""
        return suits(self.tree.size, piece, exposed)

    def systems(self) -> Iterator[Rows]:
        """Each system of the part that meets the demands, once."""
        ways = self.ways
        if ways is None:
            return iter(())

        def system(choose: Choose) -> Rows:
            return system_of(self.tree, ways.pick(choose))

        return outcomes(system)

    def _fill_tables(self) -> None:
        """Apply the rules from the leaves up, until the root is reached or a table is empty."""
        tables: dict[Piece, Table] = {}
        for piece in reversed(self.tree.pieces):
            for triangle in piece.below:
                branches = [tables.pop(branch) for branch in triangle.below]
                combined = self._combine_branches(triangle, branches)
                for is_hole in False, True:
                    self.sides[triangle, is_hole] = self._side(triangle, combined, is_hole)
            tables[piece] = self._branch_table(piece)
            if not tables[piece]:
                self.stuck = piece
                return
        # The root has no triangle above it, and so just one state.
        (ways,) = tables[self.tree.pieces[0]].values()
        if not self.fundamental or ways.exposed == self.tree.corank:
            self.ways = ways

    def _together(self, elements: Sequence[int], first: Uses, second: Uses) -> Uses | None:
        """Rule 1, for each of the elements. None if it fails for any."""
        uses = []
        for e, one, other in zip(elements, first, second, strict=True):
            use = together(self.tree.size, e, one, other)
            if use is None:
                return None
            uses.append(use)
        return tuple(uses)

    def _combine_branches(self, triangle: Triangle, branches: list[Table]) -> Table:
        """Rule 2: put together a state of each branch at a triangle, in every way."""
        combined = branches[0]
        for branch in branches[1:]:
            before, combined = combined, {}
            for (owned, old), (owns, new) in product(before, branch):
                if owned and owns:
                    continue  # two owners break condition 1
                uses = self._together(triangle.elements, old, new)
                if uses is not None:
                    parts = before[owned, old], branch[owns, new]
                    add_option(combined, (owned or owns, uses), parts)
        return combined

    def _side(self, triangle: Triangle, combined: Table, is_hole: bool) -> UseTable:
        """Rule 3: what the branches bring to the piece above. `is_hole` says if it is the owner."""
        side: UseTable = {}
        for (owned_below, uses), ways in combined.items():
            if owned_below and is_hole:
                continue  # two owners break condition 1
            has_owner = owned_below or is_hole
            is_shared = len(triangle.below) > 1 or not has_owner
            if not is_shared:
                add_option(side, uses, (ways,))
                continue
            with_tip = as_ear(self.tree.size, triangle, uses, is_row=not has_owner)
            if with_tip is not None:
                add_option(side, with_tip, (ways,))
        return side

    def _branch_table(self, piece: Piece) -> Table:
        """Rule 4: try each choice of a piece against the sides below it."""
        above = _elements_of(piece.above)
        triangles_at = _triangles_at(piece)
        # A triangle with no exposed element can have no tip, so its side must be a disc.
        not_discs = {triangle for triangle in piece.below if not self.can_be_disc(triangle)}
        demanded = self.exposed.intersection(piece.elements)
        table: Table = {}
        for choice in piece.choices:
            tick()
            exposed = set(piece.exposed(choice))
            # For each triangle below that has exposed elements, how many.
            touched = Counter(t for e in sorted(exposed) for t in triangles_at.get(e, ()))
            if not (demanded <= exposed and not_discs <= touched.keys()):
                continue
            if not self.suits(piece, exposed):
                continue
            owns = bool(above) and exposed.issuperset(above)
            for uses, ways in self._with_choice(piece, choice, exposed, touched):
                add_option(table, (owns, uses), (ways,))
        return table

    def _with_choice(
        self, piece: Piece, choice: int, exposed: set[int], touched: Counter[Triangle]
    ) -> Iterator[tuple[Uses, Ways]]:
        """The uses of the triangle above that one choice can lead to, each with its ways.

        An exposed element is forgotten when its last triangle is in. Only those of the hole and of
        the triangle above have to wait, since any other lies in at most one triangle.
        """
        above = _elements_of(piece.above)
        hole = next((triangle for triangle, count in touched.items() if count == 3), None)
        waiting = sorted(exposed.intersection(above + _elements_of(hole)))

        # Start with the piece alone, and forget the exposed elements that lie in no triangle.
        alone = exposed.difference(waiting, *(triangle.elements for triangle in touched))
        gain = self._forget((e, Use.EXPOSED) for e in alone)
        if gain is None:
            return
        table = {(Use.EXPOSED,) * len(waiting): Ways(1, gain, [((piece, choice),)])}

        for triangle in touched:
            table = self._take_in_side(table, waiting, exposed, triangle, triangle is hole)

        # Forget the elements that waited, but for those of the triangle above.
        for uses, ways in table.items():
            use_of = dict(zip(waiting, uses, strict=True))
            gain = self._forget((e, use_of[e]) for e in waiting if e not in above)
            if gain is not None:
                ways.exposed += gain
                yield tuple(use_of.get(e, Use.COVERED) for e in above), ways

    def _take_in_side(
        self,
        before: UseTable,
        waiting: list[int],
        exposed: set[int],
        triangle: Triangle,
        is_hole: bool,
    ) -> UseTable:
        """The uses of the waiting elements, once each state of one more side is put to them."""
        after: UseTable = {}
        for side_uses, side_ways in self.sides[triangle, is_hole].items():
            use_of = dict(zip(triangle.elements, side_uses, strict=True))
            if not self._can_cover(use_of, exposed):
                continue
            done = [e for e in triangle.elements if e in exposed and e not in waiting]
            gain = self._forget((e, use_of[e]) for e in done)
            if gain is None:
                continue
            brought = tuple(use_of.get(e, Use.EXPOSED) for e in waiting)
            for old, old_ways in before.items():
                uses = self._together(waiting, old, brought)
                if uses is not None:
                    add_option(after, uses, (old_ways, side_ways), gain)
        return after

    def _can_cover(self, use_of: dict[int, Use], exposed: set[int]) -> bool:
        """Do a side's uses let the piece above cover the elements that it does not expose?"""
        for e, use in use_of.items():
            if e not in exposed and together(self.tree.size, e, Use.COVERED, use) is None:
                return False
        return True

    def _forget(self, final_uses: Iterable[tuple[int, Use]]) -> int | None:
        """Test elements whose pieces are all in. None if one may not end with the use it has.

        Otherwise, the gain in `Ways.exposed`, which only a fundamental system needs counted.
        """
        staying_exposed = 0
        for e, use in final_uses:
            if e >= self.tree.size:
                if use not in FINAL_IF_NEW:
                    return None
            elif use != Use.COVERED:
                if e in self.covered:
                    return None
                staying_exposed += 1
        return staying_exposed if self.fundamental else 0


def _elements_of(triangle: Triangle | None) -> tuple[int, ...]:
    """The elements of a triangle, or none if there is no triangle."""
    return triangle.elements if triangle else ()


def _triangles_at(piece: Piece) -> dict[int, list[Triangle]]:
    """For each element, the triangles below the piece that hold it."""
    triangles_at: dict[int, list[Triangle]] = {}
    for triangle in piece.below:
        for e in triangle.elements:
            triangles_at.setdefault(e, []).append(triangle)
    return triangles_at
