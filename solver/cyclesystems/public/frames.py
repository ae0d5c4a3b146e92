"""pandas' data frames, as tables of edges. No column's name is ever taken for a vertex."""

from collections.abc import Hashable
from typing import Any

from cyclesystems.errors import InputError

END_NAMES = (
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("tail", "head"),
    ("u", "v"),
    ("v1", "v2"),
    ("node1", "node2"),
)
_NO_ENDS = {"weight", "key", "label", "id", "index", "unnamed: 0"}
_COUNTS = {"multiplicity", "count"}
_CHOOSE = "pass Matroid.from_edges(zip(frame[a], frame[b])), where a and b hold the edges' ends"


def is_frame(thing: Any) -> bool:
    """Is it pandas' data frame? Those of other libraries iterate by columns, and are refused."""
    if not hasattr(thing, "shape") or not hasattr(thing, "columns"):
        return False
    if not hasattr(thing, "iloc"):
        raise InputError("only pandas' data frames are taken; convert this one with to_pandas()")
    return True


def names_rows_as_columns(frame: Any) -> bool:
    """As an adjacency matrix does. Default numbers on both sides say nothing."""
    if all(type(axis).__name__ == "RangeIndex" for axis in frame.axes):
        return False
    # As text, since `read_csv` leaves the columns' names text and makes numbers of the rows'.
    return list(map(str, frame.index)) == list(map(str, frame.columns))


def _names(frame: Any) -> list[str]:
    return [str(name).strip().lower() for name in frame.columns]


def named_ends(frame: Any) -> tuple[int, int] | None:
    """The positions of the two columns whose names say that they hold the ends."""
    names = _names(frame)
    found = [(a, b) for a, b in END_NAMES if names.count(a) == names.count(b) == 1]
    if len(found) != 1:
        return None
    return names.index(found[0][0]), names.index(found[0][1])


def edges_of(frame: Any) -> list[tuple[Hashable, Hashable]]:
    """One edge a row. Weights and other columns beside the ends do not change the matroid."""
    if names_rows_as_columns(frame):
        raise InputError("this frame is an adjacency matrix; pass Matroid.from_graph(frame)")
    names, ends = _names(frame), named_ends(frame)
    if ends is None and (len(names) != 2 or _NO_ENDS.intersection(names)):
        raise InputError(f"cannot tell the ends among {list(frame.columns)!r:.100}; {_CHOOSE}")
    if counts := _COUNTS.intersection(names):
        raise InputError(
            f"the column {min(counts)!r} may count parallel edges; drop it, after repeating each "
            "row that often if it does"
        )
    first, second = (_vertices_in(frame.iloc[:, position]) for position in ends or (0, 1))
    spelling: dict[str, Hashable] = {}
    for vertex in first + second:
        if (other := spelling.setdefault(str(vertex), vertex)) != vertex:
            raise InputError(
                f"the frame has both the vertices {other!r} and {vertex!r}; give both columns one "
                "type, as with frame.astype(str)"
            )
    if ends is None and any(name in spelling for name in frame.columns):
        raise InputError(
            f"the columns' names {list(frame.columns)!r:.100} may be an edge that was taken for a "
            f"header; if so read the file with header=None, and if not {_CHOOSE}"
        )
    return list(zip(first, second, strict=True))


def _vertices_in(column: Any) -> list[Any]:
    if (missing := column.isna()).any():
        row = column.index[missing].tolist()[0]
        raise InputError(f"row {row!r} of the frame has no vertex in the column {column.name!r}")
    return [whole_if_float(vertex) for vertex in column.tolist()]


def whole_if_float(vertex: Any) -> Any:
    """A table turns the vertex 1 into 1.0, if it holds weights too or comes from `loadtxt`."""
    return int(vertex) if isinstance(vertex, float) and vertex.is_integer() else vertex
