"""Answers that the shape of a piece gives without search."""

from collections.abc import Sequence

from cyclesystems.matroids.connectivity import is_four_connected
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.realization import realize
from cyclesystems.search.constructions import apexes, cone_triangles, plane_dual, vertex_stars
from cyclesystems.search.problem import Core, Found, Piece, Refuted

_COGRAPHIC = "it is the dual of a graph, whose vertex stars form one"


def as_graph(piece: Piece) -> Piece:
    """The same piece, as a graph if it is graphic."""
    if isinstance(piece.matroid, Graphic):
        return piece
    return Piece(realize(piece.matroid.shadow) or piece.matroid, piece.names)


def cone(piece: Piece, exposed: Sequence[int] = ()) -> Found | None:
    """A fundamental system, in which every edge away from the apex is exposed."""
    if isinstance(graph := piece.matroid, Graphic):
        for apex in apexes(graph):
            if not any(apex in graph.ends[e] for e in exposed):
                rows = [piece.named(row) for row in cone_triangles(graph, apex)]
                return Found(rows, "cone", "it is a cone, and the triangles at the apex form one")
    return None


def dual_graph(piece: Piece) -> Graphic | None:
    """A graph whose bonds are the circuits of the piece."""
    matroid = piece.matroid
    if isinstance(matroid, Graphic):
        return plane_dual(matroid)
    return realize(matroid.shadow.dual())


def stars(piece: Piece, dual: Graphic, exposed: Sequence[int] = ()) -> Found | None:
    """The stars of the dual, with a sink at which all the elements to be exposed meet."""
    sinks = set(range(dual.order)).intersection(*(dual.ends[e] for e in exposed))
    if exposed and not sinks:
        return None
    # Leaving out the longest face is what a drawing would do.
    by_degree = sorted(sorted(sinks), key=lambda v: len(dual.incident[v]))
    rows = [piece.named(row) for row in vertex_stars(dual, by_degree)]
    if isinstance(piece.matroid, Graphic):
        return Found(rows, "planar", "it is planar, and the bounded faces form one")
    return Found(rows, "cographic", _COGRAPHIC)


def block_stars(graph: Graphic) -> Found:
    """For the dual of a graph. Taken block by block, the stars are circuits."""
    rows = [
        [block[e] for e in star]
        for block in graph.components()
        for star in vertex_stars(graph.minor([], block))
    ]
    return Found(rows, "cographic", _COGRAPHIC)


def constructed(piece: Piece) -> Found | None:
    if found := cone(piece):
        return found
    dual = dual_graph(piece)
    return None if dual is None else stars(piece, dual)


def four_connected(piece: Piece, exposed: Sequence[int]) -> Refuted | None:
    """Theorem 7, for a simple piece that is not planar and for which `cone` found nothing."""
    graph = piece.matroid
    if isinstance(graph, Graphic) and is_four_connected(graph.neighbours):
        reason = "it is 4-connected and neither planar nor a cone, and no such graph has one"
        return Refuted("four-connected", reason, [Core(piece, list(exposed), None)])
    return None
