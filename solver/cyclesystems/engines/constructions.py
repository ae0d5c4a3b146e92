"""The paper's systems for cones, plane graphs and bond matroids, as rows of edge numbers.

In a cone, each edge that avoids the apex makes a triangle with two spokes. In the dual of a graph,
the rows are the sets of edges at each vertex but one. The bounded faces of a plane graph are such
stars in its plane dual. See S. Corry, A. Dochtermann, S. McClain, D. Perkinson and L. Yi, "Cycle
systems, coparking functions, and h-vectors of matroids", arXiv:2509.11460 (2025).
"""

from collections.abc import Iterable
from typing import Any

from cyclesystems.matroids import planarity
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.realization import realize
from cyclesystems.matroids.representation import Representation

Rows = list[list[int]]


def apexes(graph: Graphic) -> list[int]:
    """The vertices adjacent to all others."""
    others = graph.order - 1
    return [
        v
        for v, arcs in enumerate(graph.incident)
        if len(arcs) >= others and len({u for u, _ in arcs}) == others
    ]


def cone_triangles(graph: Graphic, apex: int) -> Rows:
    """The fundamental circuits of the star at an apex."""
    spoke = dict(reversed(graph.incident[apex]))
    rows = []
    for e, (u, v) in enumerate(graph.ends):
        if u == v:
            rows.append([e])
        elif e not in (spoke.get(u), spoke.get(v)):
            rows.append([e, *(spoke[end] for end in (u, v) if end != apex)])
    return rows


def vertex_stars(graph: Graphic, sinks: Iterable[int] = ()) -> Rows:
    """The edges at every vertex but one in each component: a system of the dual."""
    component = graph.merged_by(range(graph.size))
    sink = {c: c for c in component} | {component[v]: v for v in sinks}
    return [
        [e for _, e in arcs] for v, arcs in enumerate(graph.incident) if sink[component[v]] != v
    ]


def dual_graph(matroid: Representation) -> Graphic | None:
    """A graph whose matroid is the dual, on the same numbers; None if there is no such graph."""
    return plane_dual(matroid) if isinstance(matroid, Graphic) else realize(matroid.shadow.dual())


def plane_dual(graph: Graphic, embedding: Any = None) -> Graphic | None:
    """The dual, on the same edge numbers, in a networkx embedding or any; None if not planar."""
    if embedding is None:
        faces = planarity.faces(graph.order, graph.ends)
    else:
        arcs = (arc for u, v in graph.ends for arc in ((u, v), (v, u)))
        dart = {arc: d for d, arc in enumerate(arcs)}
        faces = planarity.faces_of([dart[u, embedding[u][v]["ccw"]] for u, v in dart])
    if faces is None:
        return None
    beside = [0] * (2 * graph.size)
    for number, face in enumerate(faces):
        for d in face:
            beside[d] = number
    return Graphic.on_edges(zip(beside[::2], beside[1::2], strict=True))
