"""A short cut for small simple graphs, which come by the million from `geng`.

It takes the steps of `decide.py` on bitmasks, as far as it can. Each block is taken in turn.

1. A cone has its triangles.
2. Otherwise its edges in series and in parallel are merged (Lemma 4). If the *core* that is left is
   planar, or a cone, then its faces or triangles are carried back to the block.
3. Otherwise the core is split into 3-connected parts, and those into pieces. There is no system if
   some piece is not planar, and has no apex that lies on all its 3-cuts and on no added edge
   (Theorems 7, 9, 14 and 15). That is the rule `suits` of `structure/uses.py`.
4. Otherwise the core, about one in twenty, gets the tree and the tables of `structure/`. If they
   find no system, the graph is left to `decide.py`, which says why.

A "none" from here has no steps. For a certificate or an obstruction it is proved again, in full.
"""

from functools import lru_cache

from cyclesystems.bits import members
from cyclesystems.clock import tick
from cyclesystems.matroids import planarity
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.matroids.small_cuts import split
from cyclesystems.search import phrases
from cyclesystems.search.constructions import Rows
from cyclesystems.search.problem import Found, Outcome, Refuted, Settings
from cyclesystems.search.structure import assembly
from cyclesystems.search.structure.tree import Tree

MOST_VERTICES = 12
REMEMBERED_CORES = 4096
"""Cores recur in any stream. What is kept of one depends on it alone, and so changes no answer."""

Ends = tuple[tuple[int, int], ...]


def decide_small(matroid: Labelled, settings: Settings) -> Outcome | None:
    """None if the short cut does not tell. It is for the default engine, and any kind of system."""
    if settings.engine != "auto" or settings.encoding != "tuned" or settings.fundamental:
        return None
    tick()
    graph = matroid._rep
    if not isinstance(graph, Graphic) or graph.order > MOST_VERTICES or not graph.is_simple:
        return None
    blocks = graph.components()
    if len(blocks) == 1:
        return _of_block(matroid, graph, blocks[0])
    rows: Rows = []
    for block in sorted(blocks, key=len):
        if len(block) > 1:
            outcome = _of_block(matroid, graph, block)
            if not isinstance(outcome, Found):
                return outcome and outcome.after([], phrases.in_component(matroid, block[0]))
            rows += outcome.rows
    return Found(rows, "components", phrases.COMPONENTS)


def _of_block(matroid: Labelled, graph: Graphic, block: list[int]) -> Outcome | None:
    core = _Core(graph, block)
    if len(block) <= core.vertices.bit_count():
        return Found([block] if len(block) > 1 else [], "series-parallel", phrases.ONE_CIRCUIT)
    if triangles := core.triangles():
        return Found(triangles, "cone", phrases.CONE)
    whole = core.vertices
    core.reduce()
    if faces := core.faces():
        faces.remove(max(faces, key=len))
        return Found(faces, "planar", phrases.PLANAR)
    if triangles := core.triangles():
        return Found(core.between + triangles, "structure", phrases.GLUED_GRAPH)
    if reason := _piece_at_fault(matroid, core, whole):
        return Refuted("structure", reason)
    rows = core.glued()
    return Found(rows, "structure", phrases.GLUED_GRAPH) if rows else None


class _Core:
    """A block, in which an edge may stand for a series-parallel network between its ends.

    Such a network is drawn in the plane. `path[u, v]` runs along one side of it and `path[v, u]`
    along the other, and `between` has the faces inside all the networks.
    """

    def __init__(self, graph: Graphic, block: list[int]) -> None:
        self.between: Rows = []
        self.path: dict[tuple[int, int], list[int]] = {}
        self.neighbours = [0] * graph.order
        path, neighbours, ends = self.path, self.neighbours, graph.ends
        for e in block:
            u, v = ends[e]
            path[u, v] = path[v, u] = [e]
            neighbours[u] |= 1 << v
            neighbours[v] |= 1 << u
        self.vertices = 0
        for around in neighbours:
            self.vertices |= around

    def reduce(self) -> None:
        """Bypass vertices of degree 2, until none is left."""
        path, neighbours = self.path, self.neighbours
        waiting = [v for v, around in enumerate(neighbours) if around.bit_count() == 2]
        for v in waiting:
            if neighbours[v].bit_count() != 2:
                continue
            a, b = members(neighbours[v])
            there, back = path.pop((a, v)) + path.pop((v, b)), path.pop((b, v)) + path.pop((v, a))
            if (a, b) in path:
                self.between.append(path[a, b] + back)
                waiting += a, b
            else:
                path[b, a] = back
            path[a, b] = there
            neighbours[a] = neighbours[a] ^ 1 << v | 1 << b
            neighbours[b] = neighbours[b] ^ 1 << v | 1 << a
            neighbours[v] = 0
            self.vertices ^= 1 << v

    def triangles(self) -> Rows | None:
        """Those at the first apex, if there is one."""
        for apex, around in enumerate(self.neighbours):
            if around | 1 << apex == self.vertices:
                path = self.path
                return [
                    base + path[apex, u] + path[apex, v]
                    for (u, v), base in path.items()
                    if u < v and u != apex != v
                ]
        return None

    def faces(self) -> Rows | None:
        """All the faces of the block, if it is planar."""
        order = self.vertices.bit_count()
        if order == 2:
            there, back = self.path.values()
            return [*self.between, there + back]
        if len(self.path) > 2 * (3 * order - 6):
            return None
        ends, paths = self._renumbered()
        return self._carried_back(_faces(order, ends), paths)

    def glued(self) -> Rows | None:
        """A system by the tree and its tables, if there is one."""
        ends, paths = self._renumbered()
        return self._carried_back(_glued(self.vertices.bit_count(), ends), paths[::2])

    def _renumbered(self) -> tuple[Ends, Rows]:
        """The edges, and the path along each dart. In order of degree, like cores tend to agree."""
        path, neighbours = self.path, self.neighbours
        names = sorted(members(self.vertices), key=lambda v: neighbours[v].bit_count())
        ends, paths = [], []
        for j, v in enumerate(names):
            for i in range(j):
                if neighbours[v] >> (u := names[i]) & 1:
                    ends.append((i, j))
                    paths += path[u, v], path[v, u]
        return tuple(ends), paths

    def _carried_back(self, rows: Rows | None, paths: Rows) -> Rows | None:
        return rows and self.between + [[e for i in row for e in paths[i]] for row in rows]


_faces = lru_cache(REMEMBERED_CORES)(planarity.faces)


@lru_cache(REMEMBERED_CORES)
def _glued(order: int, ends: Ends) -> Rows | None:
    tree = Tree(Graphic(order, ends))
    return None if tree.stuck else next(assembly.systems(tree))


def _piece_at_fault(matroid: Labelled, core: _Core, block: int) -> str | None:
    """Words that name a piece with no system that suits it. The core is not planar."""
    with_markers = list(core.neighbours)
    for part in split(with_markers, core.vertices, 2)[0]:
        completed = list(with_markers)
        pieces, cuts = split(completed, part, 3)
        for piece in pieces:
            if piece.bit_count() <= 4:
                continue
            apexes = [v for v in members(piece) if piece & ~completed[v] == 1 << v]
            own_cuts = [cut for cut in cuts if cut & piece == cut]
            if any(
                piece & ~with_markers[v] == 1 << v and all(cut >> v & 1 for cut in own_cuts)
                for v in apexes
            ):
                continue
            # A 4-connected cone is never planar: less its apex, it is not outerplanar.
            if apexes or piece == core.vertices or not _is_planar(completed, piece):
                place = f"on the vertices {phrases.vertices(matroid, members(piece))}"
                if piece != part:
                    subject = phrases.piece_of_graph(place)
                else:
                    subject = "it" if part == block else phrases.part(place)
                return f"{subject} {phrases.NO_APEX_SUITS if apexes else phrases.NEITHER}"
    return None


def _is_planar(neighbours: list[int], piece: int) -> bool:
    ends = [(u, v) for v in members(piece) for u in members(neighbours[v] & piece & (1 << v) - 1)]
    return len(ends) <= 3 * piece.bit_count() - 6 and planarity.is_planar(len(neighbours), ends)
