"""From a user's data to a representation, with every check that the data needs."""

from collections.abc import Hashable, Iterable, Sequence
from fractions import Fraction
from math import isqrt, lcm
from numbers import Integral
from typing import Any, Protocol, SupportsFloat, SupportsInt, TypeAlias, cast

from cyclesystems import limits
from cyclesystems.bits import mask_of
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.matroids.linear import Linear, Vector
from cyclesystems.matroids.representation import Binary

LARGEST_FIELD = 2**31 - 1
LONGEST_EXPONENT = 4

Entry: TypeAlias = SupportsInt | SupportsFloat | str
"""A number of Python, NumPy, SymPy or Sage, or text such as "1/2"."""


class Array(Protocol):
    """A matrix of NumPy or SymPy."""

    @property
    def shape(self) -> tuple[int, ...]: ...
    def tolist(self) -> Iterable[Iterable[Entry]]: ...


MatrixLike: TypeAlias = Iterable[Iterable[Entry]] | Array


def numbering(labels: Sequence[Hashable]) -> dict[Hashable, int]:
    """Each label's position."""
    position: dict[Hashable, int] = {}
    for i, label in enumerate(labels):
        try:
            repeated = position.setdefault(label, i) != i
        except TypeError:
            raise InputError(f"{label!r} cannot be a label, since it is not hashable") from None
        if repeated:
            raise InputError(f"the label {label!r} is listed twice")
    return position


def in_order(labels: Iterable[Any]) -> list[Any]:
    """Sorted where the labels compare, and by their text otherwise, so never by hash order."""
    labels = list(labels)
    try:
        return sorted(labels)
    except TypeError:
        return sorted(labels, key=repr)


def masks_of_sets(
    sets: Iterable[Iterable[Hashable]], elements: Iterable[Hashable] | None, kind: str
) -> tuple[list[Hashable], list[int]]:
    """The ground set, inferred if not given, and each set as a mask over it."""
    try:
        lists = [list(s) for s in sets]
        seen = dict.fromkeys(x for s in lists for x in s)
    except TypeError:
        raise InputError(f"each {kind} must be a collection of hashable labels") from None
    labels = in_order(seen) if elements is None else list(elements)
    limits.require_dense(len(labels), len(lists))
    position = numbering(labels)
    masks = []
    for number, s in enumerate(lists, 1):
        for x in s:
            if x not in position:
                raise InputError(f"{kind} {number} holds {x!r}, which is not among the elements")
        masks.append(mask_of(position[x] for x in s))
        if masks[-1].bit_count() != len(s):
            raise InputError(f"{kind} {number} lists an element twice")
    return labels, masks


def column_matroid(rows: MatrixLike, field: int, width: int = 0) -> Binary | Linear:
    """The matroid of a matrix's columns. `width` counts only when there are no rows."""
    if (
        isinstance(field, bool)
        or not isinstance(field, Integral)
        or not (field == 0 or 2 <= field <= LARGEST_FIELD)
        or any(field % d == 0 for d in range(2, isqrt(field) + 1))
    ):
        raise InputError(
            f"the field must be 0, for the rationals, or a prime below 2^31, not {field!r}"
        )
    field = int(field)
    if len(shape := getattr(rows, "shape", ())) == 2 and hasattr(rows, "tolist"):
        # A SymPy matrix iterates over its entries, and a NumPy one over smaller matrices.
        rows, width = rows.tolist(), shape[1]
    try:
        matrix = [list(row) for row in cast("Iterable[Iterable[Entry]]", rows)]
    except TypeError:
        raise InputError("a matrix must be a list of rows, each a list of numbers") from None
    columns: list[dict[int, int | Fraction]] = [
        {} for _ in range(len(matrix[0]) if matrix else width)
    ]
    # Text is parsed once, however often it occurs.
    parsed: dict[str, int | Fraction] = {}
    for i, row in enumerate(matrix):
        tick()
        if len(row) != len(columns):
            raise InputError(f"matrix row {i + 1} has {len(row)} entries; row 1 has {len(columns)}")
        for j, entry in enumerate(row):
            try:
                if type(entry) is not str:
                    value = _scalar(entry, field)
                elif entry in parsed:
                    value = parsed[entry]
                else:
                    value = parsed[entry] = _scalar(entry, field)
            except (ValueError, TypeError, ArithmeticError):
                where = f"GF({field})" if field else "the rationals"
                raise InputError(
                    f"matrix row {i + 1}, column {j + 1}: {entry!r:.40} is not a number in {where}"
                ) from None
            if value:
                columns[j][i] = value
    if field == 2:
        return Binary([mask_of(column) for column in columns])
    return Linear([_whole(column) for column in columns], field)


def _whole(column: dict[int, int | Fraction]) -> Vector:
    scale = lcm(*(entry.denominator for entry in column.values()))
    return {row: int(entry * scale) for row, entry in column.items()}


def _scalar(entry: Any, field: int) -> int | Fraction:
    if type(entry) is int or isinstance(entry, Integral):
        return int(entry) % field if field else int(entry)
    # Through its text, so that 0.1 is a tenth and not the nearest float.
    text = str(entry)
    if len(text) > limits.DIGITS or len(text.lower().partition("e")[2]) > LONGEST_EXPONENT:
        raise ValueError(text)
    value = Fraction(text)
    if field:
        return value.numerator * pow(value.denominator, -1, field) % field
    return value.numerator if value.denominator == 1 else value
