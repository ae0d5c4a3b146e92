"""Graphs of networkx, Sage, igraph and rustworkx, and adjacency matrices.

Each is known by a few of its methods, so that none of these libraries has to be imported.
"""

from collections.abc import Hashable, Iterable
from typing import Any, Protocol, TypeAlias

from cyclesystems.errors import InputError
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.matroids.scalars import as_label
from cyclesystems.public import frames


class NetworkxGraph(Protocol):
    """A `networkx.Graph`, `MultiGraph` or `PlanarEmbedding`."""

    def is_directed(self) -> bool: ...
    def is_multigraph(self) -> bool: ...


class SageGraph(Protocol):
    def is_directed(self) -> bool: ...
    def vertex_iterator(self) -> Iterable[Hashable]: ...
    def edge_iterator(self, *, labels: bool) -> Iterable[tuple[Hashable, ...]]: ...


class IgraphGraph(Protocol):
    def is_directed(self) -> bool: ...
    def get_edgelist(self) -> Iterable[tuple[int, int]]: ...


class RustworkxGraph(Protocol):
    def node_indices(self) -> Iterable[int]: ...
    def edge_list(self) -> Iterable[tuple[int, int]]: ...


class Table(Protocol):
    """An array of NumPy or SciPy, or a data frame."""

    @property
    def shape(self) -> tuple[int, ...]: ...


Graph: TypeAlias = NetworkxGraph | SageGraph | IgraphGraph | RustworkxGraph


def _require_undirected(is_directed: bool, merged: str, arcs: str) -> None:
    if is_directed:
        raise InputError(
            f"the graph is directed; pass graph.{merged} to merge opposite arcs, "
            f"or Matroid.from_edges(graph.{arcs}) to keep each arc as an edge"
        )


def _plain_graph(edges: Iterable[Any], vertices: Iterable[Hashable]) -> Labelled:
    return Labelled.from_edges(map(as_label, edges), vertices=map(as_label, vertices))


def _networkx(graph: Any) -> Labelled:
    _require_undirected(graph.is_directed(), "to_undirected()", "edges()")
    if hasattr(graph, "neighbors_cw_order"):
        import networkx as nx

        # A PlanarEmbedding calls itself undirected, but lists each edge from both of its ends.
        embedding, graph = graph, nx.Graph()
        graph.add_nodes_from(embedding)
        graph.add_edges_from(embedding.edges())
    plain = _plain_graph(graph.edges(), graph)
    if not graph.is_multigraph():
        return plain
    keyed = map(as_label, graph.edges(keys=True))
    return Labelled(plain.on_indices, keyed, vertices=plain._vertices, by_ends=True)


def _sage(graph: Any) -> Labelled:
    _require_undirected(graph.is_directed(), "to_undirected()", "edges(labels=False)")
    return _plain_graph(graph.edge_iterator(labels=False), graph.vertex_iterator())


def _igraph(graph: Any) -> Labelled:
    _require_undirected(graph.is_directed(), "as_undirected()", "get_edgelist()")
    names = graph.vs["name"] if "name" in graph.vs.attributes() else []
    # igraph lets names repeat or be missing, and such names would merge vertices.
    if len({x for x in names if isinstance(x, Hashable) and x is not None}) < graph.vcount():
        names = range(graph.vcount())
    return _plain_graph(((names[u], names[v]) for u, v in graph.get_edgelist()), names)


def _rustworkx(graph: Any) -> Labelled:
    is_directed = hasattr(graph, "successors")
    _require_undirected(is_directed, "to_undirected(multigraph=False)", "edge_list()")
    return _plain_graph(graph.edge_list(), graph.node_indices())


_BY_METHOD = {
    "is_multigraph": _networkx,
    "edge_iterator": _sage,
    "get_edgelist": _igraph,
    "node_indices": _rustworkx,
}


def is_graph(thing: Any) -> bool:
    return any(hasattr(thing, method) for method in _BY_METHOD)


def cycle_matroid(graph: Any) -> Labelled:
    for method, convert in _BY_METHOD.items():
        if hasattr(graph, method):
            return convert(graph)
    if frames.is_frame(graph):
        if list(map(str, graph.index)) != list(map(str, graph.columns)):
            raise InputError(
                "an adjacency frame has the same names, in the same order, for its rows and its "
                "columns; pass a table of edges to Matroid.from_edges"
            )
        return _of_adjacency(graph.to_numpy(na_value=float("nan"), dtype=object), graph.index)
    if hasattr(graph, "nonzero") and hasattr(graph, "shape"):
        return _of_adjacency(graph, None)
    raise InputError(
        "expected a graph of networkx, Sage, igraph or rustworkx, or an adjacency matrix as an "
        f"array or a frame, not a {type(graph).__name__}; pass edges to Matroid.from_edges"
    )


def _of_adjacency(matrix: Any, vertices: Iterable[Hashable] | None) -> Labelled:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(
            f"an adjacency matrix is square, and this has the shape {matrix.shape}; "
            "pass edges to Matroid.from_edges"
        )
    names = list(range(matrix.shape[0]) if vertices is None else vertices)
    arcs = set()
    for i, j, entry in nonzero_entries(matrix):
        if entry != 1:
            raise InputError(
                f"row {i + 1}, column {j + 1} holds {entry!r:.40}, and an adjacency matrix holds "
                "0 and 1; pass matrix != 0 if these are weights, Matroid.from_edges for parallel "
                "edges, or Matroid.from_matrix for vectors"
            )
        arcs.add((i, j))
    if one_way := [(i, j) for i, j in arcs if (j, i) not in arcs]:
        i, j = min(one_way)
        raise InputError(
            f"the adjacency matrix is not symmetric, at row {i + 1}, column {j + 1}; pass "
            "(matrix + matrix.T) != 0 to forget directions, or Matroid.from_matrix for vectors"
        )
    return _plain_graph(((names[i], names[j]) for i, j in sorted(arcs) if i <= j), names)


def nonzero_entries(matrix: Any) -> list[tuple[int, int, Any]]:
    """Row, column and value, in an array of NumPy or SciPy."""
    if hasattr(matrix, "tocoo"):
        # A sparse matrix may store zeros, and several terms for one entry.
        stored = matrix.tocoo(copy=True)
        stored.sum_duplicates()
        rows, columns, values = stored.row, stored.col, stored.data
    else:
        rows, columns = (matrix != 0).nonzero()
        values = matrix[rows, columns].flat
    entries = zip(rows.tolist(), columns.tolist(), map(as_label, values), strict=True)
    return [(i, j, value) for i, j, value in entries if value != 0]
