"""Can the pieces of a completion be given systems that meet Theorems 14 and 15?

Only "no" has to be right, so this asks a little less than Theorem 15 does: an exposed new element
may have any row, and any separating row with such an element counts as spare.

A state of a branch says, for the triangle above it, whether the branch owns it, which elements the
branch covers twice, and which must stay exposed. Each state is kept with the most elements of the
part that can end up exposed, since a fundamental system is one with corank-many. The proof that
this is sound is in docs/mathematics/algorithms.md.
"""

from collections.abc import Iterable
from typing import NamedTuple

from cyclesystems.checker.completions import CheckedCompletion, Piece, Triangle
from cyclesystems.clock import tick

Elements = frozenset[int]
NONE: Elements = frozenset()


class State(NamedTuple):
    owns: bool
    covered: Elements
    kept: Elements


States = dict[State, int]
DISC = State(True, NONE, NONE)


def has_system(
    tree: CheckedCompletion, exposed: set[int], covered: set[int], fundamental: bool
) -> bool:
    checker = _Checker(tree.size, frozenset(exposed), frozenset(covered))
    states: dict[Piece, States] = {}
    for piece in reversed(tree.pieces):
        below = {t: checker.merged(states[p] for p in ps) for t, ps in piece.below.items()}
        states[piece] = checker.of_piece(piece, below)
    return any(not fundamental or most >= tree.corank for most in states[tree.pieces[0]].values())


def _best(found: Iterable[tuple[State, int]]) -> States:
    return dict(sorted(found, key=lambda pair: pair[1]))


class _Checker(NamedTuple):
    size: int
    exposed: Elements
    covered: Elements

    def joined(self, first: State, second: State) -> State | None:
        covered, kept = first.covered | second.covered, first.kept | second.kept
        has_three_rows = any(e >= self.size for e in first.covered & second.covered)
        if has_three_rows or covered & kept or (first.owns and second.owns):
            return None
        return State(first.owns or second.owns, covered, kept)

    def merged(self, branches: Iterable[States]) -> States:
        found = {State(False, NONE, NONE): 0}
        for branch in branches:
            found = _best(
                (state, a + b)
                for first, a in found.items()
                for second, b in branch.items()
                if (state := self.joined(first, second))
            )
        return found

    def across(self, triangle: Triangle, state: State, pieces: int, is_hole: bool) -> State | None:
        """What the pieces below a triangle bring to the one above, if conditions 1 and 2 allow."""
        if state.owns and is_hole:
            return None
        _, covered, kept = state
        has_owner = state.owns or is_hole
        if pieces - has_owner >= 2:
            # Some piece below has the row, and so exposes at most one of its elements.
            if not (tip := triangle - covered):
                return None
            kept |= tip
            if not has_owner and min(tip) >= self.size:
                covered = frozenset(e for e in covered if e < self.size)
        return State(False, covered, kept)

    def of_piece(self, piece: Piece, below: dict[Triangle, States]) -> States:
        at: dict[int, list[Triangle]] = {}
        for triangle in below:
            for e in triangle:
                at.setdefault(e, []).append(triangle)
        # A triangle with no exposed element must have a disc below it, and nothing else.
        others = {t for t in below if len(piece.below[t]) > 1 or DISC not in below[t]}
        demanded = piece.elements & self.exposed
        new = {e for e in piece.elements if e >= self.size}
        found: list[tuple[State, int]] = []
        for exposed in piece.exposures:
            tick()
            near = {triangle for e in exposed for triangle in at.get(e, ())}
            owned = [t for t in (piece.above, *near) if t and t <= exposed]
            is_barred = piece.is_cone and (owned or not new <= exposed)
            if demanded <= exposed and others <= near and not is_barred:
                sides = {t: below[t] for t in sorted(near, key=lambda t: t not in owned)}
                found += self.with_system(piece, exposed, sides, owned).items()
        return _best(found)

    def with_system(
        self, piece: Piece, exposed: Elements, sides: dict[Triangle, States], owned: list[Triangle]
    ) -> States:
        waiting = dict.fromkeys(exposed, 0)
        for e in (e for triangle in (piece.above, *sides) for e in triangle & exposed):
            waiting[e] += 1
        alone = frozenset(e for e in exposed if not waiting[e])
        start = State(piece.above in owned, NONE, NONE)
        states = _best(self.settled({start: 0}, alone))
        for triangle, side in sides.items():
            own = State(False, triangle - exposed, NONE)
            pieces = len(piece.below[triangle]) + 1
            brought = _best(
                (State(False, both.covered & exposed, both.kept), most)
                for state, most in side.items()
                if (seen := self.across(triangle, state, pieces, triangle in owned))
                and (both := self.joined(own, seen))
            )
            for e in triangle & exposed:
                waiting[e] -= 1
            done = frozenset(e for e in triangle & exposed if not waiting[e])
            states = _best(self.settled(self.merged([states, brought]), done))
        inner = piece.above - exposed
        return {state._replace(covered=state.covered | inner): n for state, n in states.items()}

    def settled(self, states: States, done: Elements) -> Iterable[tuple[State, int]]:
        """Forget elements that no other piece holds, and count those that stay exposed."""
        for (owns, covered, kept), most in states.items():
            staying = [e for e in done - covered if e < self.size]
            if self.covered.isdisjoint(staying):
                yield State(owns, covered - done, kept - done), most + len(staying)
