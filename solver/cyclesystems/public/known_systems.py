"""The systems that the paper writes down directly."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Any

from cyclesystems.engines import constructions
from cyclesystems.errors import InputError
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.public.input_types import GraphLike
from cyclesystems.public.inputs import as_matroid
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.system import CycleSystem


def _as_graph(graph: GraphLike) -> tuple[Matroid, Graphic]:
    matroid = as_matroid(graph)
    if not isinstance(matroid.on_indices, Graphic):
        raise InputError("this construction needs a graph")
    return matroid, matroid.on_indices


def _vertex(matroid: Matroid, label: Hashable) -> int:
    if label not in (vertices := matroid._vertices or ()):
        raise InputError(f"{label!r} is not a vertex of the graph")
    return vertices.index(label)


def cone_triangles(graph: GraphLike, apex: Hashable | None = None) -> CycleSystem:
    """The system of a cone: the triangles through a vertex that is adjacent to all others.

    Args:
        graph: A graph, or a name, a path or another `MatroidLike` that gives one.
        apex: That vertex; by default the first that will do.

    Raises:
        InputError: The graph is not a cone with this apex.

    >>> import cyclesystems as cs
    >>> cs.cone_triangles("K4", apex=3)[0]
    ((0, 1), (0, 3), (1, 3))
    """
    matroid, rep = _as_graph(graph)
    apexes = [v for v in constructions.apexes(rep) if apex is None or v == _vertex(matroid, apex)]
    if not apexes:
        raise InputError(
            f"{'no vertex is' if apex is None else f'{apex!r} is not'} adjacent to all others"
        )
    return CycleSystem._of_indices(matroid, constructions.cone_triangles(rep, apexes[0]))


def vertex_stars(graph: GraphLike, sink: Hashable | None = None) -> CycleSystem:
    """The edges at each vertex but the sink: a system of the graph's *dual* matroid.

    The star of a cut vertex is a cycle that is not a circuit.

    Args:
        graph: A graph, or a name, a path or another `MatroidLike` that gives one.
        sink: The vertex to leave out. Each component has one sink, by default its first vertex.

    >>> import cyclesystems as cs
    >>> len(cs.vertex_stars("K3,3"))
    5
    """
    matroid, rep = _as_graph(graph)
    sinks = [] if sink is None else [_vertex(matroid, sink)]
    return CycleSystem._of_indices(matroid.dual(), constructions.vertex_stars(rep, sinks))


def plane_faces(graph: GraphLike, outer: Iterable[Hashable] = ()) -> CycleSystem:
    """The system of a planar graph: the bounded faces of a drawing.

    Args:
        graph: A graph, or a name, a path or another `MatroidLike` that gives one. A
            `networkx.PlanarEmbedding` is taken as it is drawn.
        outer: Some edges. The outer face is a longest one that holds them all.

    Raises:
        InputError: The graph is not planar, or no face of the drawing holds `outer`.

    >>> import cyclesystems as cs
    >>> sorted(map(len, cs.plane_faces("W5")))
    [3, 3, 3, 3, 3]
    """
    import networkx as nx

    embedding: Any = None
    if isinstance(graph, nx.PlanarEmbedding):
        try:
            graph.check_structure()
        except nx.NetworkXException as error:
            raise InputError(f"not a plane embedding: {error}") from None
        number = {v: i for i, v in enumerate(graph)}
        embedding = nx.PlanarEmbedding()
        embedding.set_data(
            {number[v]: [number[u] for u in graph.neighbors_cw_order(v)] for v in graph}
        )
    matroid, rep = _as_graph(graph)
    dual = constructions.plane_dual(rep, embedding)
    if dual is None:
        raise InputError("the graph is not planar")
    wanted = matroid._indices(outer)
    by_length = sorted(range(dual.order), key=lambda face: len(dual.incident[face]))
    holding = [face for face in by_length if all(face in dual.ends[e] for e in wanted)]
    if wanted and not holding:
        raise InputError(f"no face of this drawing holds {matroid._show(wanted)}")
    return CycleSystem._of_indices(matroid, constructions.vertex_stars(dual, by_length + holding))
