"""A short cut for small, simple, connected graphs, which come by the million from `geng`.

It takes the steps of `decide.py` on bitmasks, as far as it can. Each block is taken in turn.

1. A cone has its triangles.
2. Otherwise its edges in series and in parallel are merged (Lemma 4). If the *core* that is left is
   planar, or a cone, then its faces or triangles are carried back to the block.
3. Otherwise the core is split into 3-connected parts, and those into pieces. There is no system if
   some piece is not planar, and has no apex that lies on all its 3-cuts and on no added edge
   (Theorems 7, 9, 14 and 15). That is the rule `suits` of `structure/uses.py`.
4. Otherwise the core, about one in twenty, gets the tree and the tables of `structure/`.

A "none" from here has no steps. For a certificate or an obstruction it is proved again, in full.
"""

from functools import cache, lru_cache
from itertools import combinations

from cyclesystems.clock import tick
from cyclesystems.engines import phrases
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.problem import Found, Outcome, Refuted, Settings
from cyclesystems.engines.structure import assembly
from cyclesystems.engines.structure.reasons import Reasons
from cyclesystems.engines.structure.tree import Tree
from cyclesystems.matroids import planarity
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.matroids.small_cuts import members, split

MOST_VERTICES = 12
REMEMBERED_CORES = 4096
"""Cores recur in any stream. What is kept of one depends on it alone, and so changes no answer."""

Ends = tuple[tuple[int, int], ...]


def decide_small(matroid: Labelled, settings: Settings) -> Outcome | None:
    """None unless the graph is of that kind, and the question is the default one."""
    if settings.engine != "auto" or settings.encoding != "tuned" or settings.fundamental:
        return None
    tick()
    graph = matroid.on_indices
    if not isinstance(graph, Graphic) or not 2 <= graph.order <= MOST_VERTICES:
        return None
    is_simple = sum(map(int.bit_count, graph.neighbours)) == 2 * graph.size
    if not is_simple or graph.rank < graph.order - 1:
        return None
    blocks, _ = split(list(graph.neighbours), (1 << graph.order) - 1, 1)
    if len(blocks) == 1:
        return _of_block(matroid, graph, blocks[0])
    rows: Rows = []
    for block in sorted(blocks, key=int.bit_count):
        if block.bit_count() > 2:
            outcome = _of_block(matroid, graph, block)
            if isinstance(outcome, Refuted):
                return outcome.after([], phrases.in_component(matroid, _edges(graph, block)[0]))
            rows += outcome.rows
    return Found(rows, "components", phrases.COMPONENTS)


def _edges(graph: Graphic, block: int) -> list[int]:
    return [e for e, (u, v) in enumerate(graph.ends) if block >> u & block >> v & 1]


def _of_block(matroid: Labelled, graph: Graphic, block: int) -> Outcome:
    edges = list(range(graph.size)) if block.bit_count() == graph.order else _edges(graph, block)
    if len(edges) <= block.bit_count():
        return Found([edges] if len(edges) > 1 else [], "series-parallel", phrases.ONE_CIRCUIT)
    core = _Core(graph, block, edges)
    if triangles := core.triangles():
        return Found(triangles, "cone", phrases.CONE)
    core.reduce()
    if faces := core.faces():
        faces.remove(max(faces, key=len))
        return Found(faces, "planar", phrases.PLANAR)
    if triangles := core.triangles():
        return Found(core.between + triangles, "structure", phrases.GLUED_GRAPH)
    if reason := _piece_at_fault(matroid, core, block):
        return Refuted("structure", reason)
    return _by_structure(matroid, core)


class _Core:
    """A block, in which an edge may stand for a series-parallel network between its ends.

    Such a network is drawn in the plane. `path[u, v]` runs along one side of it and `path[v, u]`
    along the other, and `between` has the faces inside all the networks.
    """

    def __init__(self, graph: Graphic, block: int, edges: list[int]) -> None:
        self.vertices = block
        self.neighbours = [
            around & block if block >> v & 1 else 0 for v, around in enumerate(graph.neighbours)
        ]
        self.between: Rows = []
        self.path: dict[tuple[int, int], list[int]] = {}
        path, ends = self.path, graph.ends
        for e in edges:
            u, v = edge = ends[e]
            path[edge] = path[v, u] = [e]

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
        _, ends, paths = self.renumbered()
        faces = _faces(order, ends)
        return faces and self.carried_back(faces, paths)

    def renumbered(self) -> tuple[list[int], Ends, Rows]:
        """The vertices by degree, so that like cores agree; the edges; each dart's path."""
        path, neighbours = self.path, self.neighbours
        names = sorted(members(self.vertices), key=lambda v: neighbours[v].bit_count())
        ends, paths = [], []
        for pair, (u, v) in zip(_pairs(len(names)), combinations(names, 2), strict=True):
            if neighbours[u] >> v & 1:
                ends.append(pair)
                paths.append(path[u, v])
                paths.append(path[v, u])
        return names, tuple(ends), paths

    def carried_back(self, rows: Rows, paths: Rows) -> Rows:
        return self.between + [[e for i in row for e in paths[i]] for row in rows]


@cache
def _pairs(order: int) -> Ends:
    return tuple(combinations(range(order), 2))


_faces = lru_cache(REMEMBERED_CORES)(planarity.faces)


@lru_cache(REMEMBERED_CORES)
def _glued(order: int, ends: Ends) -> Rows | Tree:
    """A system, or else the tree that is stuck."""
    tree = Tree(Graphic(order, ends))
    return tree if tree.stuck else next(assembly.systems(tree))


def _by_structure(matroid: Labelled, core: _Core) -> Outcome:
    names, ends, paths = core.renumbered()
    if not isinstance(found := _glued(len(names), ends), Tree):
        return Found(core.carried_back(found, paths[::2]), "structure", phrases.GLUED_GRAPH)
    labels = matroid._vertices or range(len(core.neighbours))
    named = Labelled(Graphic(len(names), ends), vertices=[labels[v] for v in names])
    return Refuted("structure", Reasons(named, range(len(ends)), found).fault().words)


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
