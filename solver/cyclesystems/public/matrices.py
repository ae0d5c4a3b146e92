"""Matrices of NumPy, SciPy, pandas, galois, SymPy, Sage and python-flint, as vectors.

Some of them know their field, and are never read over another. galois writes the elements of GF(4)
as 0, 1, 2 and 3, and reading those modulo 2 gives another matroid. So a matrix over GF(p^k) is
taken only if all its entries lie in GF(p).
"""

from collections.abc import Hashable, Iterable
from contextlib import suppress
from typing import Any

from cyclesystems import limits
from cyclesystems.bits import mask_of
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.matroids.linear import Linear, Vector
from cyclesystems.matroids.representation import Binary
from cyclesystems.matroids.scalars import as_integer, as_label
from cyclesystems.public import frames
from cyclesystems.public.graphs import is_graph, nonzero_entries

_RATIONAL = ("Integer Ring", "Rational Field", "ZZ", "QQ", "fmpz_mat", "fmpq_mat")
_PLAIN = (int, float, bool, str, list, tuple)


def _ring(thing: Any) -> Any:
    """That of a matrix, a vector or a number of Sage or SymPy; otherwise None."""
    if hasattr(thing, "to_Matrix"):
        return thing.domain
    if hasattr(thing, "nrows") and hasattr(thing, "base_ring"):
        return thing.base_ring()
    return thing.parent() if callable(getattr(thing, "parent", None)) else None


def _is_galois(thing: Any) -> bool:
    return hasattr(type(thing), "irreducible_poly")


def _characteristic(thing: Any) -> int:
    """That of a matrix or a number. It is 0 also for those that do not say."""
    if type(thing) in _PLAIN:
        return 0
    if _is_galois(thing):
        return int(type(thing).characteristic)
    if type(thing).__name__ in ("nmod", "nmod_mat", "fmpz_mod_mat"):
        return int(thing.modulus())
    with suppress(AttributeError, NotImplementedError):
        return int(_ring(thing).characteristic())
    return 0


def is_matrix(thing: Any) -> bool:
    return hasattr(thing, "shape") or hasattr(thing, "nrows")


def own_field(matrix: Any) -> int | None:
    """The characteristic of a matrix that knows it: 0 for the integers and the rationals."""
    if str(_ring(matrix)) in _RATIONAL or type(matrix).__name__ in _RATIONAL:
        return 0
    return _characteristic(matrix) or None


def column_matroid(matrix: Any, field: Any, elements: Iterable[Hashable] | None) -> Labelled:
    field = as_integer(field, "the field, a prime or 0 for the rationals,")
    labels = None if elements is None else list(map(as_label, elements))
    if is_graph(matrix):
        raise InputError("this is a graph and not a matrix; pass it to Matroid.from_graph")
    if frames.is_frame(matrix):
        if "Unnamed: 0" in matrix.columns:
            raise InputError("the column 'Unnamed: 0' holds row names; read with index_col=0")
        if labels is None:
            labels = list(map(as_label, matrix.columns))
        matrix = list(zip(*(column.array for _, column in matrix.items()), strict=True))
    if hasattr(matrix, "tocoo"):
        return _of_sparse(matrix, field, labels)
    _require_field(matrix, field)
    if labels is None and is_matrix(matrix):
        shape = matrix.shape if hasattr(matrix, "shape") else (matrix.nrows(), matrix.ncols())
        labels = list(range(shape[1])) if len(shape) == 2 else None
    rows = []
    try:
        for row in _rows(matrix, field):
            tick()
            rows.append([_entry(x, field) for x in row])
    except TypeError:
        raise InputError("a matrix must be a list of rows, each a list of numbers") from None
    return Labelled.from_matrix(rows, field, labels)


def _require_field(thing: Any, field: int) -> None:
    if (own := _characteristic(thing)) and own != field:
        raise InputError(
            f"the entries have characteristic {own}, but the field given is {field}; to read them "
            "over another field, make them plain integers first"
        )


def _rows(matrix: Any, field: int) -> Any:
    if _is_galois(matrix):
        rows = matrix.tolist()
        if any(x >= field for row in rows for x in row):
            raise _outside_prime_field(field)
        return rows
    if hasattr(matrix, "to_Matrix"):
        return matrix.to_Matrix().tolist()
    if str(getattr(matrix, "dtype", "")) in ("float16", "float32"):
        # As they print: `tolist` would widen 0.1 to 0.10000000149.
        return matrix.astype(str).tolist()
    return matrix.tolist() if hasattr(matrix, "tolist") else matrix


def _entry(entry: Any, field: int) -> Any:
    if type(entry) in _PLAIN:
        return entry
    if not _characteristic(entry):
        return bool(entry) if type(entry).__name__ in ("bool", "bool_") else entry
    _require_field(entry, field)
    with suppress(TypeError, ValueError):
        if (value := int(entry)) < field and entry == value:
            return value
    raise _outside_prime_field(field)


def _outside_prime_field(p: int) -> InputError:
    return InputError(
        f"the matrix has entries outside GF({p}), and only prime fields and the rationals are "
        "read; pass its matroid as one of Sage, or its bases to Matroid.from_bases"
    )


def _of_sparse(matrix: Any, field: int, labels: list[Hashable] | None) -> Labelled:
    """A matrix of whole numbers is never written out in full."""
    if len(matrix.shape) != 2:
        raise InputError("a matrix must have rows and columns")
    height, width = matrix.shape
    limits.require_within(width, limits.ELEMENTS, "columns")
    entries = [(i, j, frames.whole_if_float(x)) for i, j, x in nonzero_entries(matrix)]
    # From 2^24 on, a whole float need not be the number that it prints as.
    if not all(isinstance(x, int) and abs(x) < 2**24 for _, _, x in entries):
        limits.require_table(height, width)
        return column_matroid(matrix.toarray(), field, labels)
    Labelled.from_matrix([], field)  # This checks the field.
    columns: list[Vector] = [{} for _ in range(width)]
    for i, j, x in entries:
        if value := x % field if field else int(x):
            columns[j][i] = value
    if field != 2:
        return Labelled(Linear(columns, field), labels)
    limits.require_dense(height, width)
    return Labelled(Binary([mask_of(column) for column in columns]), labels)
