"""Cones and duals of graphs, whose systems need no decomposition."""

from cyclesystems.engines import phrases
from cyclesystems.engines.constructions import apexes, cone_triangles, dual_graph, vertex_stars
from cyclesystems.engines.problem import Found, InputMinor
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.realization import realize


def as_graph(minor: InputMinor) -> InputMinor:
    """The same minor, as a graph if it is graphic."""
    if isinstance(minor.matroid, Graphic):
        return minor
    return InputMinor(realize(minor.matroid.shadow) or minor.matroid, minor.names)


def cone(minor: InputMinor) -> Found | None:
    """A system that is also fundamental."""
    if isinstance(graph := minor.matroid, Graphic):
        for apex in apexes(graph):
            rows = [minor.named(row) for row in cone_triangles(graph, apex)]
            return Found(rows, "cone", phrases.CONE)
    return None


def stars(minor: InputMinor) -> Found | None:
    matroid = minor.matroid
    dual = dual_graph(matroid)
    if dual is None:
        return None
    # Leaving out the longest face is what a drawing would do.
    by_degree = sorted(range(dual.order), key=lambda v: len(dual.incident[v]))
    rows = [minor.named(row) for row in vertex_stars(dual, by_degree)]
    if isinstance(matroid, Graphic):
        return Found(rows, "planar", phrases.PLANAR)
    return Found(rows, "cographic", phrases.COGRAPHIC)


def block_stars(graph: Graphic) -> Found:
    """For the dual of a graph. Taken block by block, the stars are circuits."""
    rows = [
        [block[e] for e in star]
        for block in graph.components()
        for star in vertex_stars(graph.minor([], block))
    ]
    return Found(rows, "cographic", phrases.COGRAPHIC)
