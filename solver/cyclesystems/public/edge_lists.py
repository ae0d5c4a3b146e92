"""Plain collections of edges, and the rules that tell them from matrices and lists of circuits.

`Matroid.from_edges` is told that it has edges, and needs only `pairs_in`. Where any matroid may
stand, `evident_edges` also asks about each list that has another natural reading.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from numbers import Number
from typing import Any

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.matroids.building import in_order
from cyclesystems.matroids.scalars import as_label
from cyclesystems.public import frames
from cyclesystems.public.graphs import is_graph

Pair = tuple[Any, Any]


def pairs_in(edges: Any) -> Iterator[Any]:
    """The edges of a table or collection. What is no pair is left for the caller to report."""
    if frames.is_frame(edges):
        edges = frames.edges_of(edges)
    elif is_graph(edges) or hasattr(edges, "tocoo"):
        raise InputError("pass a graph or an adjacency matrix to Matroid.from_graph")
    elif len(getattr(edges, "shape", ())) == 2 and hasattr(edges, "tolist"):
        edges = [tuple(map(frames.whole_if_float, row)) for row in edges.tolist()]
    elif not _is_iterable(edges):
        raise InputError(f"expected a collection of edges, not {edges!r:.60}")
    return (_plain(edge, number) for number, edge in enumerate(edges, 1))


def _is_iterable(thing: Any) -> bool:
    return isinstance(thing, Iterable) or hasattr(thing, "__getitem__")


def _plain(edge: Any, number: int) -> Any:
    if not isinstance(edge, tuple | list) and not _is_array(edge):
        return edge
    # networkx puts an edge's attributes third, and Sage None for no label.
    if len(edge) == 2 or (len(edge) == 3 and isinstance(edge[2], dict | None)):
        ends = as_label((edge[0], edge[1]))
        if any(isinstance(v, float) and v != v for v in ends):
            raise InputError(f"edge {number} lacks an end: {ends!r:.60}")
        return ends
    return edge


def _is_array(thing: Any) -> bool:
    return type(thing).__name__ == "ndarray" and thing.ndim == 1


def may_be_edges(thing: Any) -> bool:
    if hasattr(thing, "shape"):
        is_table = type(thing).__name__ == "ndarray" and thing.shape[1:] == (2,)
        return is_table or len(thing.shape) == 1
    if isinstance(thing, Mapping):
        # Its keys may be vertices that are pairs, as in a grid. networkx's `edges` is one too.
        return type(thing).__name__.endswith("EdgeView")
    # A system's rows are circuits.
    return _is_iterable(thing) and not hasattr(thing, "matroid")


def evident_edges(thing: Any) -> list[Pair]:
    """The edges of a frame or collection, unless it may well mean something else."""
    if frames.is_frame(thing):
        pairs, like_rows = list(pairs_in(thing)), frames.named_ends(thing) is None
    else:
        items = _items(in_order(thing) if isinstance(thing, set | frozenset) else thing)
        pairs = list(pairs_in(thing if hasattr(thing, "shape") else items))
        for number, (item, pair) in enumerate(zip(items, pairs, strict=True), 1):
            if not isinstance(pair, tuple) or len(pair) != 2:
                raise _question(f"item {number}, {item!r:.40}, is not a pair (u, v) of vertices")
        like_rows = not all(isinstance(item, tuple) for item in items)
    try:
        arcs = Counter(pairs)
    except TypeError:
        raise _question("its pairs hold lists or sets, which cannot be vertices") from None
    if not pairs:
        raise _question("it is empty, or an iterator that was used up")
    if any(u != v for u, v in arcs) and all(arcs[v, u] == n for (u, v), n in arcs.items()):
        raise _question("each pair comes in both directions, which would double every edge")
    if _may_be_matrix(pairs, like_rows):
        raise _question("these pairs may be the rows of a matrix")
    if _are_parallel_classes(pairs):
        raise _question("these pairs may be the circuits of several parallel classes")
    return pairs


def _items(collection: Iterable[Any]) -> list[Any]:
    items = []
    for item in collection:
        items.append(item)
        if len(items) % 4096 == 0:
            tick()
            limits.require_within(len(items), limits.ELEMENTS, "edges")
    return items


def _question(doubt: str) -> InputError:
    return InputError(
        f"cannot take this for a list of edges: {doubt}; say what it is with Matroid.from_edges, "
        "from_matrix, from_circuits or from_bases, or from_graph for an adjacency matrix"
    )


def _may_be_matrix(pairs: list[Pair], like_rows: bool) -> bool:
    """Tuples are how edges are written. Lists and arrays must also look like a graph's."""
    entries = {entry for pair in pairs for entry in pair}
    if not all(isinstance(entry, Number) for entry in entries):
        return False
    if not like_rows:
        return entries <= {-1, 0, 1} and any(u == v for u, v in pairs)
    are_vertex_numbers = all(hasattr(entry, "__index__") and entry >= 0 for entry in entries)
    # Such as a loop, or the unit vectors (1, 0) and (0, 1).
    has_mirrored_rows = not set(pairs).isdisjoint((v, u) for u, v in pairs)
    return len(pairs) <= 2 or has_mirrored_rows or not are_vertex_numbers


def _are_parallel_classes(pairs: list[Pair]) -> bool:
    """Pairs obey the circuit axioms just if they form disjoint complete graphs. A single one is
    taken for the complete graph."""
    closed: defaultdict[Any, set[Any]] = defaultdict(set)
    for u, v in pairs:
        if u == v or v in closed[u]:
            return False
        closed[u] |= {u, v}
        closed[v] |= {u, v}
    classes = set(map(frozenset, closed.values()))
    return len(classes) > 1 and sum(map(len, classes)) == len(closed)
