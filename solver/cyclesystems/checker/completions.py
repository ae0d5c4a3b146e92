"""A certificate's tree of pieces, checked against the hypotheses of Theorems 14 and 15."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations

from cyclesystems.bits import mask_of
from cyclesystems.checker.goals import keyed, listed, numbers, require
from cyclesystems.checker.graphs import is_connected, is_planar, read_graph, require_same
from cyclesystems.checker.steps import Unchecked
from cyclesystems.clock import tick
from cyclesystems.matroids.decomposition import decompose
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.matrix_cuts import is_uncut
from cyclesystems.matroids.representation import Binary, Representation

Triangle = frozenset[int]
LARGEST_EXCLUDED_MINOR = 10


@dataclass(eq=False)
class Piece:
    elements: frozenset[int]
    is_cone: bool
    exposures: list[frozenset[int]]
    """For each of its systems, the elements that it exposes."""
    above: Triangle = frozenset()
    below: dict[Triangle, list["Piece"]] = field(default_factory=dict)


def read_matroid(entry: Unchecked) -> Representation:
    if "graph" in entry:
        return read_graph(entry["graph"])
    columns = listed(entry.get("columns"), "'columns'")
    return Binary([mask_of(numbers(column, len(columns), "a column")) for column in columns])


class CheckedCompletion:
    """The elements from `size` on are new. Each piece comes after the one above it."""

    def __init__(self, part: Representation, whole: Representation, entries: object) -> None:
        self.size, self.corank = part.size, part.corank
        require(_is_three_connected(part), "a part with pieces is not 3-connected")
        require(whole.rank == part.rank and _is_simple(whole), "the new elements are not new")
        self.pieces: list[Piece] = []
        first_piece: dict[int, int] = {}
        in_triangles: set[int] = set()
        rank = 2
        for value in listed(entries, "'pieces'"):
            tick()
            entry = keyed(value, "a piece is not an object")
            elements = numbers(entry.get("elements"), whole.size, "a piece")
            matroid = whole.minor([], elements)
            require(matroid.rank >= 3, "a piece is too small")
            rank += matroid.rank - 2
            shared = frozenset(e for e in elements if e in first_piece)
            if self.pieces:
                is_triangle = len(shared) == 3 and whole.sums_to_zero(shared)
                require(is_triangle, "a piece does not meet those before it in a triangle")
                # The first piece to hold all of a triangle brought in the last of its elements.
                host = self.pieces[max(first_piece[e] for e in shared)]
                require(shared <= host.elements, "the pieces do not form a tree")
            piece = _read_piece(entry, elements, matroid)
            if self.pieces:
                piece.above = shared
                host.below.setdefault(shared, []).append(piece)
                in_triangles |= shared
            for e in elements:
                first_piece.setdefault(e, len(self.pieces))
            self.pieces.append(piece)
        is_whole = len(first_piece) == whole.size and rank == whole.rank
        require(is_whole, "the pieces are not the part")
        new = range(self.size, whole.size)
        require(in_triangles.issuperset(new), "a new element lies in no separating triangle")


def _is_simple(matroid: Representation) -> bool:
    if isinstance(matroid, Graphic):
        return matroid.is_simple
    return len({0, *matroid.shadow.columns}) == matroid.size + 1


def _is_three_connected(part: Representation) -> bool:
    """For a connected part, which is also tested for parallel elements."""
    if isinstance(part, Graphic):
        return is_connected(part, 3)
    return min(part.rank, part.corank) >= 3 and len(decompose(part)) == 1


def _read_piece(entry: Unchecked, elements: list[int], matroid: Representation) -> Piece:
    if "stars" in entry:
        position = {e: i for i, e in enumerate(elements)}
        bound = max(elements) + 1
        stars = [numbers(s, bound, "a star") for s in listed(entry["stars"], "'stars'")]
        times = Counter(e for star in stars for e in star)
        require(times == dict.fromkeys(elements, 2), "the stars do not cover each element twice")
        _check_stars(matroid, [[position[e] for e in star] for star in stars])
        return Piece(frozenset(elements), False, list(map(frozenset, stars)))
    graph = _graph_of_other_piece(entry, matroid)
    exposures = [
        frozenset(e for e, ends in zip(elements, graph.ends, strict=True) if v not in ends)
        for v in (range(graph.order) if graph else ())
        if graph and len(graph.incident[v]) == graph.order - 1
    ]
    return Piece(frozenset(elements), True, exposures)


def _check_stars(matroid: Representation, stars: list[list[int]]) -> None:
    """The matroid is the dual of the graph that has these stars, and no triangle separates it."""
    ends: list[list[int]] = [[] for _ in range(matroid.size)]
    for v, star in enumerate(stars):
        for e in star:
            ends[e].append(v)
    dual = Graphic(len(stars), [(u, v) for u, v in ends])
    require(
        dual.rank == len(stars) - 1 == matroid.corank and all(map(matroid.sums_to_zero, stars)),
        "the stars do not span the cycles of their piece",
    )
    known = set(map(frozenset, stars))
    require(known.issuperset(_triangles(matroid)), "a piece has a separating triangle")


def _triangles(matroid: Representation) -> Iterator[Triangle]:
    if isinstance(matroid, Graphic):
        edge_to = [dict(arcs) for arcs in matroid.incident]
        for e, (u, v) in enumerate(matroid.ends):
            for w in edge_to[u].keys() & edge_to[v].keys():
                yield frozenset((e, edge_to[u][w], edge_to[v][w]))
        return
    element = {column: e for e, column in enumerate(matroid.shadow.columns)}
    for a, b in combinations(element, 2):
        if a ^ b in element:
            yield frozenset((element[a], element[b], element[a ^ b]))


def _graph_of_other_piece(entry: Unchecked, matroid: Representation) -> Graphic | None:
    """Check that the piece has no system but a cone's (Theorem 7, Lemma 17)."""
    if isinstance(matroid, Graphic):
        require(is_connected(matroid, 4), "a piece without stars is not 4-connected")
        require(not is_planar(matroid), "a piece without stars is planar")
        return matroid
    binary = matroid.shadow
    require(is_uncut(binary), "two elements of a piece span a cut")
    _check_not_graphic(binary.dual(), entry.get("not_cographic"))
    if "graph" not in entry:
        _check_not_graphic(binary, entry.get("not_graphic"))
        return None
    graph = read_graph(entry["graph"])
    require_same(graph, binary)
    return graph


def _check_not_graphic(matroid: Binary, value: object) -> None:
    """A graph of rank r has r + 1 or more vertices with edges, so some cut of at most the mean
    degree. This minor has none."""
    entry = keyed(value, "a piece lacks its excluded minor")
    contract = numbers(entry.get("contract"), matroid.size, "the contracted set")
    keep = numbers(entry.get("keep"), matroid.size, "the minor")
    require(len(keep) <= LARGEST_EXCLUDED_MINOR, "the excluded minor is too large")
    minor = matroid.minor(contract, keep)
    smallest = min((cut.bit_count() for cut in minor.dual().circuits()), default=0)
    is_excluded = set(keep).isdisjoint(contract) and smallest * (minor.rank + 1) > 2 * minor.size
    require(is_excluded, "the minor is not an excluded one")
