"""The types of what a caller may pass for a matroid or a graph.

Other libraries' objects are described by a few of their methods, as they are recognised at run
time, so that none of those libraries has to be imported. The types that `Matroid`'s own
constructors take are in `graphs.py` and `matroids/building.py`, where it can reach them.
"""

from collections.abc import Hashable, Iterable, Sequence
from os import PathLike
from typing import Protocol, TypeAlias

from cyclesystems.public.graphs import Graph, Table
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.open_files import OpenFile


class SageMatroid(Protocol):
    def groundset(self) -> Iterable[Hashable]: ...


class RingMatrix(Protocol):
    """Of Sage or python-flint, over GF(p), the integers or the rationals."""

    def nrows(self) -> int: ...
    def ncols(self) -> int: ...


class DomainMatrix(Protocol):
    """SymPy's matrix that knows its field: GF(p), the integers or the rationals."""

    @property
    def domain(self) -> object: ...
    def to_Matrix(self) -> object: ...


Edges: TypeAlias = Iterable[Sequence[Hashable]]

GraphLike: TypeAlias = Matroid | str | PathLike[str] | OpenFile | Graph | Edges | Table
"""A graph or its edges; or a `Matroid`, a name, a "g6:" string or a file, if that gives a graph."""

MatroidLike: TypeAlias = GraphLike | SageMatroid | RingMatrix | DomainMatrix
"""Whatever can stand for a matroid. docs/api.md says which labels each kind gets."""
