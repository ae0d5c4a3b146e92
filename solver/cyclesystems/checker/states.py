"""Can the pieces of a completion be given systems that meet Theorems 14 and 15?

Only "no" has to be right, so this asks a little less than Theorem 15 does: an exposed new element
may have any row, and any separating row with such an element counts as spare.

A *branch* is a piece with all that lies below it. Its *state* says, for the triangle above it,
whether the branch owns it, which elements the branch covers (has in two or more rows), and which
are kept (must stay exposed). Its *table* gives each state the most elements of the part, off that
triangle, that can end up exposed, since a fundamental system is one with corank-many. The tables
are filled from the leaves up. The four rules for that, and the proof that this is sound, are in
docs/mathematics/algorithms.md.

The wheel with four spokes is completed to two copies of K4 on a triangle xyz, in which z is new.
The lower copy has this table. The last two columns show what rule 3 makes of each state if the
upper copy has xyz as a row.

    its hole              owns   covered   kept   most exposed   then covered   then kept
    xyz                   yes    -         -      0              -              -
    the other face on x   no     yz        -      2              yz             x
    the other face on y   no     xz        -      2              xz             y
    the other face on z   no     xy        -      2              xy             z

Say that the upper hole is the other face on x, so that the upper copy covers y and z. The first
line passes. The second covers the new element z twice, and the last two keep a covered element.
"""

from collections import Counter
from typing import NamedTuple

from cyclesystems.checker.completions import CheckedCompletion, Piece, Triangle
from cyclesystems.clock import tick

Elements = frozenset[int]
NONE: Elements = frozenset()


class State(NamedTuple):
    """What some pieces do with the elements that they share with the others."""

    owns: bool
    covered: Elements
    kept: Elements


Table = dict[State, int]
"""For each state, the most elements of the part that are exposed and already forgotten."""

DISC = State(True, NONE, NONE)
"""The state of a branch that owns the triangle above, and asks nothing of its elements."""


def has_system(
    tree: CheckedCompletion, exposed: set[int], covered: set[int], fundamental: bool
) -> bool:
    """False only if no system of the part exposes all of `exposed` and none of `covered`."""
    rules = Rules(tree.size, frozenset(exposed), frozenset(covered))
    tables: dict[Piece, Table] = {}
    for piece in reversed(tree.pieces):
        below = {}
        for triangle, branches in piece.below.items():
            below[triangle] = rules.combine([tables[branch] for branch in branches])
        tables[piece] = rules.branch_table(piece, below)
    at_root = tables[tree.pieces[0]]
    if fundamental:
        return any(most >= tree.corank for most in at_root.values())
    return bool(at_root)


def _record(table: Table, state: State, exposed: int) -> None:
    """Enter a way of reaching a state, unless another exposes more."""
    table[state] = max(exposed, table.get(state, 0))


class Rules:
    """The four rules, for one pair of demands. The elements from `size` on are new."""

    def __init__(self, size: int, must_expose: Elements, must_cover: Elements) -> None:
        self.size, self.must_expose, self.must_cover = size, must_expose, must_cover

    def is_new(self, e: int) -> bool:
        return e >= self.size

    def together(self, first: State, second: State) -> State | None:
        """Rule 1, putting two uses together, for all elements at once. None if they clash."""
        if first.owns and second.owns:
            return None  # condition 1
        if any(map(self.is_new, first.covered & second.covered)):
            return None  # its excess would be 2
        covered, kept = first.covered | second.covered, first.kept | second.kept
        if covered & kept:
            return None  # condition 2
        return State(first.owns or second.owns, covered, kept)

    def combine(self, tables: list[Table]) -> Table:
        """Rule 2, the branches at a triangle: take a state from each table, in every way."""
        combined = {State(False, NONE, NONE): 0}
        for table in tables:
            before, combined = combined, {}
            for first, exposed_before in before.items():
                for second, exposed_here in table.items():
                    state = self.together(first, second)
                    if state is not None:
                        _record(combined, state, exposed_before + exposed_here)
        return combined

    def side(self, triangle: Triangle, state: State, branches: int, is_hole: bool) -> State | None:
        """Rule 3, the side: what the branches at a triangle bring to the piece above.

        `is_hole` says that the piece above owns the triangle. None if condition 1 or 2 fails.
        """
        if state.owns and is_hole:
            return None
        has_owner = state.owns or is_hole
        is_shared = branches > 1 or not has_owner
        if not is_shared:
            return State(False, state.covered, state.kept)
        # Some piece below has the row, and so exposes at most one of its elements.
        tip = triangle - state.covered
        if not tip:
            return None
        covered = state.covered
        is_spare = not has_owner and self.is_new(min(tip))
        if is_spare:
            # Dropping the row gives each other new element room for one more.
            covered = frozenset(e for e in covered if not self.is_new(e))
        return State(False, covered, state.kept | tip)

    def branch_table(self, piece: Piece, below: dict[Triangle, Table]) -> Table:
        """Rule 4, the piece above: try each of its choices against the tables of rule 2."""
        triangles_at: dict[int, list[Triangle]] = {}
        for triangle in below:
            for e in triangle:
                triangles_at.setdefault(e, []).append(triangle)
        # A triangle with no exposed element must have a disc below it, and nothing else.
        not_discs = {t for t in below if len(piece.below[t]) > 1 or DISC not in below[t]}
        demanded = piece.elements & self.must_expose
        new = set(filter(self.is_new, piece.elements))
        table: Table = {}
        for exposed in piece.exposures:
            tick()
            touched = {triangle for e in exposed for triangle in triangles_at.get(e, ())}
            if not (demanded <= exposed and not_discs <= touched):
                continue
            owned = [t for t in (piece.above, *touched) if t and t <= exposed]
            if piece.is_cone and (owned or not new <= exposed):
                continue  # a cone can own no triangle, and have no new spoke
            # With the hole first, few elements wait to be forgotten.
            hole_first = sorted(touched, key=lambda t: t not in owned)
            sides = {triangle: below[triangle] for triangle in hole_first}
            for state, most in self._with_choice(piece, exposed, sides, owned).items():
                _record(table, state, most)
        return table

    def _with_choice(
        self, piece: Piece, exposed: Elements, sides: dict[Triangle, Table], owned: list[Triangle]
    ) -> Table:
        """The table for one choice. Take the sides one at a time, and forget each exposed element
        when its last triangle is in. The triangle above never is, so its elements stay."""
        triangles_left: Counter[int] = Counter()
        for triangle in (piece.above, *sides):
            triangles_left.update(triangle & exposed)
        start = State(piece.above in owned, NONE, NONE)
        table = self._forget({start: 0}, exposed.difference(triangles_left))
        for triangle, below in sides.items():
            brought = self._brought(piece, exposed, triangle, below, triangle in owned)
            table = self.combine([table, brought])
            triangles_left.subtract(triangle & exposed)
            done = frozenset(e for e in triangle & exposed if triangles_left[e] == 0)
            table = self._forget(table, done)
        covered_above = piece.above - exposed
        return {
            State(state.owns, state.covered | covered_above, state.kept): most
            for state, most in table.items()
        }

    def _brought(
        self, piece: Piece, exposed: Elements, triangle: Triangle, below: Table, is_hole: bool
    ) -> Table:
        """What one side does to the exposed elements. An element that the choice covers stays
        covered or fails, so it is tested here and then left out."""
        own = State(False, triangle - exposed, NONE)
        brought: Table = {}
        for state, most in below.items():
            side = self.side(triangle, state, len(piece.below[triangle]), is_hole)
            if side is None:
                continue
            both = self.together(own, side)
            if both is not None:
                _record(brought, State(False, both.covered & exposed, both.kept), most)
        return brought

    def _forget(self, table: Table, done: Elements) -> Table:
        """Forget elements that no other piece holds, and count those that stay exposed."""
        remaining: Table = {}
        for (owns, covered, kept), most in table.items():
            staying = [e for e in done - covered if not self.is_new(e)]
            if self.must_cover.isdisjoint(staying):
                _record(remaining, State(owns, covered - done, kept - done), most + len(staying))
        return remaining
