"""From whatever a Python caller passes to a `Matroid` and rows of indices."""

from collections.abc import Iterable, Iterator
from itertools import islice
from operator import index
from os import PathLike, fspath
from typing import Any, NamedTuple
from warnings import warn

from cyclesystems.errors import InputError
from cyclesystems.formats import read_instances
from cyclesystems.formats.given_rows import resolve
from cyclesystems.formats.source import Options
from cyclesystems.public import edge_lists, frames, graphs, matrices, open_files
from cyclesystems.public.input_types import MatroidLike
from cyclesystems.public.interop import from_sage
from cyclesystems.public.matroid import Matroid


class Instance(NamedTuple):
    name: str
    matroid: Matroid


def instances_in(name: str, options: Options) -> Iterator[Instance]:
    """Those of a file, of standard input, of `g6:STRING`, or of a name."""
    return (Instance(title, Matroid._of(read)) for title, read in read_instances(name, options))


def matroids_in(source: Any, options: Options) -> Iterator[Matroid]:
    """The same for a Python caller, who may also pass an open file."""
    if isinstance(source, str | PathLike):
        found = read_instances(fspath(source), options)
    elif open_files.is_open_file(source):
        found = open_files.instances_in_file(source, options)
    else:
        raise InputError(f"expected a path, a name or an open file, not a {type(source).__name__}")
    return (Matroid._of(instance.matroid) for instance in found)


def as_matroid(thing: MatroidLike) -> Matroid:
    if isinstance(thing, Matroid):
        return thing
    if isinstance(thing, str | PathLike):
        return _only_matroid(thing, f"{thing} holds several instances", repr(str(thing)))
    if graphs.is_graph(thing):
        return Matroid._of(graphs.cycle_matroid(thing))
    if frames.is_frame(thing):
        return _of_frame(thing)
    if open_files.is_open_file(thing):
        return _only_matroid(thing, "the open file holds several instances", "file")
    if hasattr(thing, "groundset"):
        return Matroid._of(from_sage(thing))
    if matrices.is_matrix(thing) and (field := matrices.own_field(thing)) is not None:
        return Matroid._of(matrices.column_matroid(thing, field, None))
    if not hasattr(thing, "nrows") and edge_lists.may_be_edges(thing):
        return Matroid.from_edges(edge_lists.evident_edges(thing))
    if matrices.is_matrix(thing):
        raise InputError(
            "this matrix does not say that it is over GF(p) or the rationals; pass "
            "Matroid.from_matrix(matrix, field), with 0 for the rationals, or "
            "Matroid.from_graph(matrix) if it is an adjacency matrix"
        )
    raise InputError(
        "expected a Matroid, a graph, a list of edges, a name or a file, "
        f"not a {type(thing).__name__}"
    )


def _only_matroid(source: Any, several: str, argument: str) -> Matroid:
    found = list(islice(matroids_in(source, Options(note=warn)), 2))
    if len(found) != 1:
        raise InputError(f"{several}; loop over read({argument})")
    return found[0]


def _of_frame(frame: Any) -> Matroid:
    is_square = frames.names_rows_as_columns(frame)
    if is_square and all(str(x) in ("0", "0.0", "False") for x in frame.to_numpy().diagonal()):
        return Matroid.from_graph(frame)
    if is_square or (frames.named_ends(frame) is None and len(frame.columns) != 2):
        raise InputError(
            "cannot tell what this frame holds; pass Matroid.from_edges(frame[[a, b]]) if the "
            "columns a and b hold the edges' ends, Matroid.from_graph(frame) for an adjacency "
            "matrix, or Matroid.from_matrix(frame, field) for vectors"
        )
    return Matroid.from_edges(edge_lists.evident_edges(frame))


def as_rows(matroid: Matroid, rows: Iterable[Iterable[Any]]) -> list[list[int]]:
    try:
        lists = [list(row) for row in rows]
    except TypeError:
        raise InputError("a system is a collection of rows, each a collection of labels") from None
    return resolve(matroid, lists)


def as_order(matroid: Matroid, order: Iterable[Any] | None) -> list[int]:
    """The elements from least to greatest; by default as the matroid lists them."""
    if order is None:
        return list(range(len(matroid)))
    indices = [matroid._index(label) for label in order]
    if missing := matroid.on_indices.complement(indices):
        raise InputError(f"the order leaves out {matroid._show(missing, 10)}")
    if len(indices) > len(matroid):
        raise InputError("the order lists an element twice")
    return indices


def as_basis(matroid: Matroid, basis: Iterable[Any]) -> list[int]:
    indices = matroid._indices(basis)
    if len(indices) != matroid.rank() or not matroid.on_indices.is_independent(indices):
        raise InputError(f"{matroid._show(indices, 30)} is not a basis")
    return indices


def as_vector(length: int, vector: Iterable[Any]) -> list[int]:
    try:
        entries = [index(entry) for entry in vector]
    except TypeError:
        raise InputError(f"expected a sequence of integers, not {vector!r:.60}") from None
    if len(entries) != length or min(entries, default=0) < 0:
        raise InputError(
            f"expected {length} integers of at least 0, one for each row, not {entries!r:.60}"
        )
    return entries
