"""Which pieces share a card.

A block that is one cone under the system gets one card. Otherwise neighbouring plane pieces share a
card if together they are plane again, with the rows as faces; so a grid stays whole. A card that
fails this, or that is too crowded for its number of vertices, is halved at a cut, and so on.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from cyclesystems.drawing.exploded.cones import LARGEST_WITH_SPOKES, any_points, cone_points
from cyclesystems.drawing.exploded.plane import plane_points
from cyclesystems.drawing.exploded.traces import Cycle, Patch, Rows
from cyclesystems.drawing.pieces import Piece, Vertices
from cyclesystems.drawing.scene import Polygon, bounds
from cyclesystems.drawing.spacing import Spacing

AREA_FOR_A_VERTEX = 3600
RIM = 12
"""The width that each vertex of the outer face may add, which keeps a wheel whole."""
WIDEST = 1400
GROWTH = 2

Group = list[int]
"""Pieces that hang together, in increasing order. So the first is on top."""


@dataclass(eq=False)
class Card:
    patch: Patch
    cut: Vertices
    """What it shares with the card that it hangs on."""
    apex: int | None = None
    outer: Cycle | None = None
    """The outer face, if the card is plane."""
    points: dict[int, complex] = field(default_factory=dict)
    """At the scale of the page."""
    is_labelled: bool = True
    children: list["Card"] = field(default_factory=list, repr=False)

    @property
    def size(self) -> complex:
        return bounds([Polygon(tuple(self.points.values()))])[1]

    @property
    def hole(self) -> Cycle | None:
        """The outer face, unless rows from beyond a 2-cut go round that too."""
        is_row = self.outer in self.patch.traces and len(self.patch.cells) > 1
        return None if is_row else self.outer

    @property
    def faces(self) -> list[Cycle]:
        """The bounded ones."""
        if self.outer is None:
            return []
        return [cell for cell in self.patch.cells if cell != self.outer] or [self.outer]

    @property
    def gaps(self) -> list[Cycle]:
        """The bounded faces that are no traces. Each is the triangle on a 3-cut."""
        return [face for face in self.faces if face not in self.patch.traces]

    @property
    def is_crossed(self) -> bool:
        """Are there traces other than the bounded faces, or the triangles through the apex?"""
        if self.apex is None:
            return not self.patch.traces.issubset(self.faces)
        return any(len(trace) > 3 or self.apex not in trace for trace in self.patch.traces)


class Dealer:
    def __init__(self, pieces: Sequence[Piece], rows: Rows, spacing: Spacing) -> None:
        self.pieces, self.rows, self.spacing = pieces, rows, spacing
        self.below: list[list[int]] = [[] for _ in pieces]
        for i, piece in enumerate(pieces):
            if len(piece.cut) > 1:
                self.below[piece.parent].append(i)
        self.cards: dict[int, Card] = {}
        self.holes: set[Cycle | None] = set()

    def roots(self) -> list[Card]:
        """The top card of each block that is more than a bridge."""
        everything = list(range(len(self.pieces)))
        blocks = self._split(everything, lambda i: len(self.pieces[i].cut) > 1)
        for block in blocks:
            self._deal(block)
        for i, piece in enumerate(self.pieces):
            if len(piece.cut) > 1 and self.cards[i] is not self.cards[piece.parent]:
                self.cards[piece.parent].children.append(self.cards[i])
        return [self.cards[block[0]] for block in blocks if block[0] in self.cards]

    def _deal(self, block: Group) -> None:
        whole = self._patch(block)
        if len(whole.vertices) == 2:
            if len(self.rows.bundles[whole.pairs[0]]) > 1:
                self._keep(block, self._placed(Card(whole, frozenset())))
            return
        if whole.is_cone() and not whole.is_plane():
            self._keep(block, self._card(block, whole))
            return
        plane = {i for i in block if self._patch([i]).is_plane()}
        sides = Counter(self.pieces[i].cut for i in block)

        def stays_plane(i: int) -> bool:
            _, parent, cut = self.pieces[i]
            return {i, parent} <= plane and sides[cut] == 1

        # The groups are taken from the leaves up, which `_outer_face` needs.
        waiting = [block] if whole.is_plane() else self._split(block, stays_plane)
        while waiting:
            patch = self._patch(group := waiting.pop())
            card = self._card(group, patch) if patch.is_plane() or len(group) == 1 else None
            if card and (len(group) == 1 or self._is_roomy(card, group)):
                self._keep(group, card)
            else:
                waiting = sorted(waiting + self._halves(group))

    def _keep(self, group: Group, card: Card) -> None:
        self.cards |= dict.fromkeys(group, card)
        self.holes.add(card.hole)

    def _split(self, group: Group, is_joined: Callable[[int], bool]) -> list[Group]:
        """Each piece goes with the one above it if `is_joined`."""
        groups: list[Group] = []
        holding: dict[int, Group] = {}
        for i in group:
            parent = self.pieces[i].parent
            if parent in holding and is_joined(i):
                holding[i] = holding[parent]
            else:
                groups.append(holding.setdefault(i, []))
            holding[i].append(i)
        return groups

    def _halves(self, group: Group) -> list[Group]:
        """Split at the most even cut. If none is at all even, take off the larger branches."""
        weight = dict.fromkeys(group, 1)
        for i in group[:0:-1]:
            weight[self.pieces[i].parent] += weight[i]
        lesser = {i: min(weight[i], len(group) - weight[i]) for i in group[1:]}
        middle = max(lesser, key=lesser.__getitem__)
        if 4 * lesser[middle] >= len(group):
            return self._split(group, lambda i: i != middle)
        centre = max(i for i in group if 2 * weight[i] > len(group))
        branches = {i for i in lesser if centre in (i, self.pieces[i].parent)}
        return self._split(group, lambda i: i not in branches or 2 * lesser[i] <= lesser[middle])

    def _patch(self, group: Group) -> Patch:
        hanging = {j for i in group for j in self.below[i]}.difference(group)
        vertices = frozenset(v for i in group for v in self.pieces[i].vertices)
        return self.rows.patch(vertices, {self.pieces[i].cut for i in (group[0], *hanging)})

    def _card(self, group: Group, patch: Patch) -> Card:
        cut = self.pieces[group[0]].cut
        card = Card(patch, cut if len(cut) > 1 else frozenset())
        if not patch.is_plane():
            card.apex = patch.apex()
            if card.apex is None:
                card.patch = patch.with_faces_only()
        if card.patch.is_plane():
            card.outer = self._outer_face(card.patch, cut)
        return self._placed(card)

    def _outer_face(self, patch: Patch, cut: Vertices) -> Cycle:
        """Failing a rim: a cut that is no row and that nothing below fills, or the cut above."""
        return patch.rim() or min(
            patch.cells,
            key=lambda c: (c in patch.traces, c in self.holes, set(c) == cut, -len(c)),
        )

    def _placed(self, card: Card) -> Card:
        patch = card.patch
        if card.outer:
            points = plane_points(card.faces, card.outer)
        elif card.apex is not None:
            points = cone_points(patch.pairs, card.apex)
        else:
            points = any_points(patch.pairs)
        in_the_clear = card.outer is not None or len(points) <= LARGEST_WITH_SPOKES
        card.points, card.is_labelled = self.spacing.scaled(points, patch.pairs, in_the_clear)
        return card

    def _is_roomy(self, card: Card, group: Group) -> bool:
        """Is it small for its vertices, or not much larger than its largest piece must be?"""
        size = card.size
        area = size.real * size.imag
        allowed = max(AREA_FOR_A_VERTEX * len(card.points), (RIM * len(card.outer or ())) ** 2)
        if not card.is_labelled:
            return False
        if size.real <= WIDEST and area <= allowed * self.spacing.stretch(card.points):
            return True
        largest = [max(group, key=lambda i: len(self.pieces[i].vertices))]
        alone = self._card(largest, self._patch(largest)).size
        return area <= GROWTH * alone.real * alone.imag
