"""The systems of a 3-connected part, weighted by the branches at its markers (Theorem C5).

This follows `fitting`: each piece gets a table for the triangle above it, from the leaves up. But a
state also says how many rows pass through a marker, and how many copies there are of each face that
crosses the triangle; see `variables`. The marker above the part is never summed out, so the last
table gives the weight for each of its states.

Most of a large piece is far from the chosen hole. There a triangle holds a disc, and a marker lies
in two rows. The product of these *usual* weights is taken once, and each choice divides out those
of the markers and triangles that it involves.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import chain
from math import prod
from typing import NamedTuple

from cyclesystems.clock import tick
from cyclesystems.engines.structure.counting.branches import Tally
from cyclesystems.engines.structure.counting.chance import Trail, Weight
from cyclesystems.engines.structure.counting.faces import Face, Faces
from cyclesystems.engines.structure.counting.tables import (
    BLANK,
    State,
    States,
    Table,
    Variable,
    eliminated,
    product,
    single,
    summed_out,
)
from cyclesystems.engines.structure.counting.variables import (
    EXPOSED,
    NO_COPIES,
    OWNED,
    OWNER,
    UNOWNED,
    USES,
    Copies,
    Element,
)
from cyclesystems.engines.structure.pieces import Piece, Triangle
from cyclesystems.engines.structure.uses import Use, as_ear, suits


class Chosen(NamedTuple):
    piece: Piece
    choice: int


class Copied(NamedTuple):
    face: Face
    source: int
    copies: int


class _Layout(NamedTuple):
    """What all choices in a piece have in common."""

    piece: Piece
    kept: list[Variable]
    """The variables of its table."""
    triangles_at: dict[int, list[Triangle]]
    toward_up: list[Triangle]
    """The triangles below it whose branches hold the marker above the part."""
    usual: dict[int | Triangle, int]
    usual_product: int
    """Of the usual weights that are not 0."""
    awkward: set[int | Triangle]
    """The others. A choice that does not involve them all is impossible."""


class Weighing:
    """`by_state` has the total weight for each state of the marker above, or for BLANK at the root.

    That marker may be the source of up to `most_copies` copies. With `is_traced`, the weights are
    trails, whose notes are `Chosen` and `Copied`.
    """

    def __init__(
        self, faces: Faces, below: dict[int, Tally], up: int, most_copies: int, is_traced: bool
    ) -> None:
        tree = faces.tree
        self.faces, self.size, self.up, self.is_traced = faces, tree.size, up, is_traced
        self.elements = [Element(e, tree.size) for e in range(tree.whole.size)]
        for e, branch in below.items():
            copies = max(len(branch.heavy) - 2, 0)
            self.elements[e] = Element(e, tree.size, branch.traces, copies, branch)
        if up >= 0:
            self.elements[up] = Element(up, tree.size, None, most_copies)
        self.markers = {*below, up} - {-1}
        self.may_clash = self.markers.union(*(triangle.elements for triangle in tree.triangles))
        """A copy may pass through any other element, at no cost."""
        self.copies = {
            face: Copies(most)
            for face in faces.all
            if (most := max(self.elements[e].most_copies for e in face.markers))
        }
        self.sides: dict[tuple[Triangle, bool], Table] = {}
        """What lies below a triangle, given whether the piece above owns it."""
        tables: dict[Piece, Table] = {}
        for piece in reversed(tree.pieces):
            self.sides.clear()
            for triangle in piece.below:
                self._join(triangle, [tables.pop(other) for other in triangle.below])
            tables[piece] = self._table(piece)
        last = tables[tree.pieces[0]].entries
        self.by_state = {states[0] if states else BLANK: weight for states, weight in last.items()}

    def _noted(self, note: Chosen | Copied) -> Weight:
        return Trail(1, note=note) if self.is_traced else 1

    def _join(self, triangle: Triangle, tables: list[Table]) -> None:
        """Put together the pieces below a triangle, and apply the conditions at it."""
        joined = tables[0]
        for table in tables[1:]:
            joined = product(joined, table)
        for owner_above in False, True:
            side = Table(joined.variables[1:], {})
            for (owner, *states), weight in joined.entries.items():
                if owner == OWNED and owner_above:
                    continue
                has_owner = owner == OWNED or owner_above
                if has_owner and len(tables) == 1:
                    side.add(tuple(states), weight)
                else:
                    side.add(*self._as_ear(triangle, states, weight, is_row=not has_owner))
            if (face := self.faces.of_triangle.get(triangle)) in self.copies:
                on_face = [self._incidence(face, e, may_be_source=True) for e in face.elements]
                side = eliminated([side, *on_face], side.variables)
            self.sides[triangle, owner_above] = side

    def _as_ear(
        self, triangle: Triangle, states: list[State], weight: Weight, is_row: bool
    ) -> tuple[States, Weight]:
        """An entry, once two pieces share the triangle as a row. Its elements' states are first."""
        uses = as_ear(self.size, triangle, tuple(USES[use] for use, _ in states[:3]), is_row)
        if uses is None:
            return (), 0
        drops_row = is_row and Use.SPARE in uses
        for i, (e, use) in enumerate(zip(triangle.elements, uses, strict=True)):
            _, number = states[i]
            if drops_row and use == Use.COVERED:
                if (traces := self.elements[e].traces) is None:
                    number -= 1
                else:
                    # A covered element has paid this factor, and no entry has the weight 0.
                    # So the factor is not 0 either.
                    weight //= traces
            states[i] = use, number
        return tuple(states), weight

    def _incidence(self, face: Face, e: int, may_be_source: bool) -> Table:
        """What the copies of a face do to one of its elements."""
        copies, element = self.copies[face], self.elements[e]
        table = Table((copies, element), {(NO_COPIES, EXPOSED): 1})
        for n in range(1, copies.most + 1):
            state, weight = element.covered(n)
            table.add(((n, False), state), weight)
            if may_be_source and n <= element.most_copies:
                table.add(((n, True), (Use.EAR, n)), self._noted(Copied(face, e, n)))
        return table

    def _table(self, piece: Piece) -> Table:
        layout = self._layout(piece)
        table = Table(tuple(layout.kept), {})
        for choice in piece.choices:
            tick()
            for states, weight in self._with_choice(layout, choice).items():
                table.add(states, weight)
        return table

    def _crossing(self, triangle: Triangle | None) -> list[Face]:
        """The faces that cross a triangle and can have copies."""
        faces = self.faces.crossing[triangle] if triangle else []
        return [face for face in faces if face in self.copies]

    def _layout(self, piece: Piece) -> _Layout:
        above = piece.above.elements if piece.above else ()
        kept: list[Variable] = [OWNER, *(self.elements[e] for e in above)] if above else []
        kept += (self.copies[face] for face in self._crossing(piece.above))
        up = self.elements[self.up] if self.up >= 0 else None
        toward_up = [t for t in piece.below if up in self.sides[t, False].variables]
        if up and up not in kept and (toward_up or self.up in piece.elements):
            kept.append(up)
        triangles_at: dict[int, list[Triangle]] = {}
        usual: dict[int | Triangle, int] = {}
        for triangle in piece.below:
            for e in triangle.elements:
                triangles_at.setdefault(e, []).append(triangle)
            side = self.sides[triangle, False]
            usual[triangle] = int(side.entries.get((BLANK,) * len(side.variables), 0))
        for e in piece.elements if piece.stars else ():
            if (branch := self.elements[e].branch) and e not in above:
                usual[e] = branch.ways(2, is_full=True)
        awkward = {item for item, weight in usual.items() if not weight}
        usual_product = prod(filter(None, usual.values()))
        return _Layout(piece, kept, triangles_at, toward_up, usual, usual_product, awkward)

    def _with_choice(self, layout: _Layout, choice: int) -> dict[States, Weight]:
        """The entries of the piece's table that come from one hole or apex."""
        piece = layout.piece
        exposed = set(piece.exposed(choice))
        faces, triangles = self._involved(layout, choice, exposed)
        if not (layout.awkward <= {*exposed, *triangles} and suits(self.size, piece, exposed)):
            return {}
        tables = [self._side(triangle, exposed) for triangle in triangles]
        for face in faces:
            tables += self._patch(face, piece, exposed)
        elements = self._elements_involved(layout, exposed, tables)
        tables += self._own_states(piece, choice, exposed, elements)
        if piece.above:
            owns = exposed.issuperset(piece.above.elements)
            tables.append(single(OWNER, OWNED if owns else UNOWNED))
        items: list[int | Triangle] = [*elements, *triangles]
        involved = prod(layout.usual.get(item) or 1 for item in items)
        rest = self._noted(Chosen(piece, choice)) * (layout.usual_product // involved)
        return eliminated([Table((), {(): rest}), *tables], layout.kept).entries

    def _involved(
        self, layout: _Layout, choice: int, exposed: set[int]
    ) -> tuple[list[Face], list[Triangle]]:
        """The faces that a source can reach, and the triangles that need not hold a plain disc."""
        piece = layout.piece
        touched = dict.fromkeys(t for e in sorted(exposed) for t in layout.triangles_at.get(e, ()))
        faces = [face for triangle in (piece.above, *touched) for face in self._crossing(triangle)]
        for e in sorted(exposed):
            if self.elements[e].most_copies:
                faces += self.faces.through(e, piece, choice)
        faces = list(dict.fromkeys(faces))
        crossed = [triangle for face in faces for triangle in face.crossed.get(piece, ())]
        return faces, list(dict.fromkeys([*touched, *crossed, *layout.toward_up]))

    def _is_decided(self, element: Element, exposed: set[int]) -> bool:
        """Is its state known from the piece's choice alone? Then no table needs it."""
        return element.traces is not None and element.index not in exposed

    def _side(self, triangle: Triangle, exposed: set[int]) -> Table:
        side = self.sides[triangle, exposed.issuperset(triangle.elements)]
        for e in triangle.elements:
            if self._is_decided(element := self.elements[e], exposed):
                side = summed_out(side, element, element.weight_if_covered)
        return side

    def _patch(self, face: Face, piece: Piece, exposed: set[int]) -> Iterator[Table]:
        """What the copies of a face do to its elements in one piece."""
        factor = 1
        for e in sorted(self.may_clash.intersection(face.patches.get(piece, ()))):
            if self._is_decided(element := self.elements[e], exposed):
                factor *= element.covered(1)[1]
            else:
                yield self._incidence(face, e, may_be_source=e in exposed)
        table = Table((self.copies[face],), {})
        for n in range(self.copies[face].most + 1):
            table.add(((n, False),), factor**n)
        yield table

    def _elements_involved(
        self, layout: _Layout, exposed: set[int], tables: list[Table]
    ) -> list[int]:
        """The elements of the piece that the usual weights do not account for."""
        variables = chain(layout.kept, *(table.variables for table in tables))
        elements = {variable.index for variable in variables if isinstance(variable, Element)}
        if layout.piece.stars:
            elements |= exposed & self.markers
        else:
            elements |= self.markers.intersection(layout.piece.elements)
        if self.up in elements and self.up not in layout.piece.elements:
            elements.remove(self.up)
        return sorted(elements)

    def _own_states(
        self, piece: Piece, choice: int, exposed: set[int], elements: list[int]
    ) -> Iterator[Table]:
        """What the piece's own rows do to these elements."""
        in_cone = Counter(() if piece.stars else chain(*piece.rows(choice)))
        for e in elements:
            if e in exposed:
                yield single(self.elements[e], EXPOSED)
            else:
                rows = 2 if piece.stars else in_cone[e]
                yield single(self.elements[e], *self.elements[e].covered(rows - 1))
