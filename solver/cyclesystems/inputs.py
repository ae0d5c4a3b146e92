"""From whatever a Python caller passes to a `Matroid` and rows of indices."""

from collections.abc import Iterable
from itertools import islice
from os import PathLike, fspath
from typing import Any
from warnings import warn

from cyclesystems.errors import InputError
from cyclesystems.formats import read_instances
from cyclesystems.formats.source import Options
from cyclesystems.matroids.matroid import Matroid


def as_matroid(thing: Any) -> Matroid:
    if isinstance(thing, Matroid):
        return thing
    if isinstance(thing, str | PathLike):
        found = list(islice(read_instances(fspath(thing), Options(note=warn)), 2))
        if len(found) != 1:
            raise InputError(f"{thing} holds several instances; loop over read({str(thing)!r})")
        return found[0].matroid
    if hasattr(thing, "is_multigraph"):
        return Matroid.from_graph(thing)
    raise InputError(
        f"expected a Matroid, a networkx graph, a name or a path, not a {type(thing).__name__}"
    )


def as_rows(matroid: Matroid, rows: Iterable[Iterable[Any]]) -> list[list[int]]:
    try:
        lists = [list(row) for row in rows]
    except TypeError:
        raise InputError("a system is a collection of rows, each a collection of labels") from None
    return [matroid._indices(row) for row in lists]
