"""The circuits of a 3-connected part that can be rows, as they lie in its pieces (Lemma C3).

A *seam* is a new element whose pieces all have stars, and meet two by two. It then lies in just two
stars that are not separating triangles, and any row through one goes on through the other. So the
possible rows, here all called *faces*, are of three kinds: such stars, sewn together along their
seams; the triangles of cones; and the separating triangles without a new element.
"""

from dataclasses import dataclass, field

from cyclesystems.clock import tick
from cyclesystems.engines.structure.pieces import Piece, PieceTree, Triangle
from cyclesystems.engines.structure.uses import suits
from cyclesystems.matroids.representation import find


@dataclass(eq=False)
class Face:
    elements: list[int] = field(default_factory=list)
    markers: list[int] = field(default_factory=list)
    patches: dict[Piece, list[int]] = field(default_factory=dict)
    """Its elements in each piece that it has a star in, or that has it as a cone's triangle."""
    crossed: dict[Piece, list[Triangle]] = field(default_factory=dict)
    """The triangles below each piece that hold one of its seams."""


class Faces:
    """Only faces that hold a marker are kept, since no others are ever repeated."""

    def __init__(self, tree: PieceTree, markers: list[int]) -> None:
        self.tree, self._markers = tree, set(markers)
        self._separating = {triangle.elements for triangle in tree.triangles}
        self.all: list[Face] = []
        self.of_triangle: dict[Triangle, Face] = {}
        self.crossing: dict[Triangle, list[Face]] = {triangle: [] for triangle in tree.triangles}
        self._at: dict[tuple[Piece, int | None, int], list[Face]] = {}
        """By a piece, the choice of an apex if it is a cone, and a marker."""
        for triangle in tree.triangles:
            if face := self._new_face(list(triangle.elements)):
                self.of_triangle[triangle] = face
        self._sew_stars()
        for piece in tree.pieces:
            if not piece.stars and not self._markers.isdisjoint(piece.elements):
                self._add_cone(piece)

    def through(self, marker: int, piece: Piece, choice: int) -> list[Face]:
        """Those with a patch in the piece, if it makes this choice."""
        return self._at.get((piece, None if piece.stars else choice, marker), [])

    def _new_face(self, elements: list[int]) -> Face | None:
        markers = [e for e in elements if e in self._markers]
        if not markers or max(elements) >= self.tree.size:
            return None
        self.all.append(Face(elements, markers))
        return self.all[-1]

    def _add_patch(self, face: Face, piece: Piece, choice: int | None, patch: list[int]) -> None:
        face.patches[piece] = patch
        for e in self._markers.intersection(patch):
            self._at.setdefault((piece, choice, e), []).append(face)

    def _add_cone(self, piece: Piece) -> None:
        known: dict[tuple[int, ...], Face | None] = dict.fromkeys(self._separating)
        for choice in piece.choices:
            tick()
            if not suits(self.tree.size, piece, set(piece.exposed(choice))):
                continue
            for row in piece.rows(choice):
                if (key := tuple(sorted(row))) not in known:
                    known[key] = self._new_face(row)
                if face := known[key]:
                    self._add_patch(face, piece, choice, row)

    def _seams(self) -> set[int]:
        tree = self.tree
        seams = {e for triangle in tree.triangles for e in triangle.home_of}
        seams.difference_update(*(piece.elements for piece in tree.pieces if not piece.stars))
        seams.difference_update(*(t.elements for t in tree.triangles if len(t.below) > 1))
        return seams

    def _sewn_groups(self, seams: set[int]) -> list[list[tuple[Piece, list[int]]]]:
        stars = [
            (piece, star)
            for piece in self.tree.pieces
            for star in piece.stars or ()
            if tuple(sorted(star)) not in self._separating
        ]
        parent = list(range(len(stars)))
        first: dict[int, int] = {}
        for i, (_, star) in enumerate(stars):
            for e in seams.intersection(star):
                parent[find(parent, first.setdefault(e, i))] = find(parent, i)
        groups: dict[int, list[tuple[Piece, list[int]]]] = {}
        for i, star_in_piece in enumerate(stars):
            groups.setdefault(find(parent, i), []).append(star_in_piece)
        return list(groups.values())

    def _sew_stars(self) -> None:
        seams = self._seams()
        face_of_seam: dict[int, Face] = {}
        for group in self._sewn_groups(seams):
            tick()
            elements = [e for _, star in group for e in star]
            if face := self._new_face([e for e in elements if e not in seams]):
                face_of_seam |= dict.fromkeys(seams.intersection(elements), face)
                for piece, star in group:
                    self._add_patch(face, piece, None, [e for e in star if e not in seams])
        for piece in self.tree.pieces:
            for triangle in piece.below:
                for face in filter(None, map(face_of_seam.get, triangle.elements)):
                    self.crossing[triangle].append(face)
                    face.crossed.setdefault(piece, []).append(triangle)
