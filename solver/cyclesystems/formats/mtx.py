"""Matrix Market: an adjacency matrix or, with a field, a matrix whose columns are vectors.

Collections of networks bend the format, and are read too: no size line, indices from 0, one
triangle marked `general`, or a pattern with values.
"""

import re

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import cells, delimited
from cyclesystems.formats.arcs import Arc, undirected
from cyclesystems.formats.delimited import Row
from cyclesystems.formats.matrices import AS_ADJACENCY, NEEDS_FIELD, edges_of
from cyclesystems.formats.source import Source
from cyclesystems.matroids.labelled import Labelled

_MARK = re.compile(r"\s*%%?MatrixMarket\b", re.IGNORECASE)
_BANNER = (
    "matrix (coordinate|array) (real|double|integer|unsigned-integer|pattern) "
    "(general|symmetric|skew-symmetric)"
)
Entries = dict[tuple[int, int], tuple[int, str]]
"""Each place that is given, with its line and its value."""


def recognises(source: Source) -> bool:
    return any(map(_MARK.match, source.preamble + source.head[:1]))


def has_size_line(rows: list[Row]) -> bool:
    """Is the first row "rows columns entries", and does the rest fit it?"""
    if not rows[1:] or rows[0].fields[2:] != [str(len(rows) - 1)]:
        return False
    sides = [delimited.column(rows, c) for c in (0, 1)]
    are_places = all(len(side) == len(rows) and cells.are_whole(side) for side in sides)
    return are_places and all(0 < int(x) <= int(side[0]) for side in sides for x in side)


def read(source: Source) -> list[Labelled]:
    field = source.options.field
    rows = delimited.spaced(source.content(None if field is None else limits.TABLE_ENTRIES))
    banner = next((line for line in source.all_lines() if _MARK.match(line.text)), None)
    layout, kind, symmetry = "coordinate", "", "general"
    if banner:
        if not (match := re.fullmatch(_BANNER, " ".join(banner.text.lower().split()[1:]))):
            raise InputError(f"line {banner.number}: expected '%%MatrixMarket {_BANNER}'")
        layout, kind, symmetry = match.groups()
    if not rows:
        raise InputError("it has no line with the numbers of rows and columns")
    if banner and field is None and layout != "array" and (order := _order_if_unstated(rows)):
        size = [order, order]
    else:
        size, rows = _below_size_line(source, rows, layout == "array", symmetry)
    first = 0 if banner and any("0" in fields[:2] for _, fields in rows) else 1
    entries = _entries(source, rows, size, first, kind, symmetry)
    # Indices from 0 may still go up to the size.
    ends = [max([size[k] - 1 + first, *(place[k] for place in entries)]) + 1 for k in (0, 1)]
    if field is not None:
        return [_vectors(source, entries, symmetry, [range(first, end) for end in ends], field)]
    if size[0] != size[1]:
        raise InputError(NEEDS_FIELD)
    edges = _edges(source, entries, symmetry, source.options.format if banner else "edgelist")
    return [Labelled.from_edges(edges, vertices=range(first, ends[1]))]


def _order_if_unstated(rows: list[Row]) -> int:
    """A size line counts the entries, or is as large as every index; a first entry is neither."""
    top, indices = rows[0].fields, delimited.leading(rows)
    if any(len(fields) != len(top) for _, fields in rows) or not cells.are_whole(indices):
        return 0
    order = max(map(int, indices))
    is_stated = top[2:] == [str(len(rows) - 1)] or top[:2] == [str(max(order, 2))] * 2
    return 0 if is_stated else cells.order(str(order))


def _below_size_line(
    source: Source, rows: list[Row], is_array: bool, symmetry: str
) -> tuple[list[int], list[Row]]:
    (source.line, top), *rows = rows
    if len(top) != 3 - is_array:
        raise InputError(f"expected 'ROWS COLUMNS{'' if is_array else ' ENTRIES'}'")
    height, width = size = [cells.order(x, "rows or columns") for x in top[:2]]
    if symmetry != "general" and height != width:
        raise InputError("a symmetric matrix must be square")
    # An array's values come by columns, and of a symmetric one only the lower triangle does.
    skew = symmetry == "skew-symmetric"
    spans = [range(1 if symmetry == "general" else j + 1 + skew, height + 1) for j in range(width)]
    if len(rows) != (count := sum(map(len, spans)) if is_array else cells.natural(top[2])):
        raise InputError(f"it announces {count} entries, and {len(rows)} follow")
    if is_array:
        places = ([str(i), str(j)] for j, span in enumerate(spans, 1) for i in span)
        rows = [Row(n, place + fields) for place, (n, fields) in zip(places, rows, strict=True)]
    return size, rows


def _entries(
    source: Source, rows: list[Row], size: list[int], first: int, kind: str, symmetry: str
) -> Entries:
    entries: Entries = {}
    for fields in source.each(rows):
        if len(fields) != len(rows[-1].fields) or len(fields) not in (2, 3):
            raise InputError("expected just a row, a column and any value, as in other lines")
        i = cells.index(fields[0], size[0], "row", first)
        j = cells.index(fields[1], size[1], "column", first)
        if (i, j) in entries or (symmetry != "general" and (j, i) in entries):
            raise InputError(f"row {i}, column {j} is given twice")
        cells.value(text := fields[2] if fields[2:] else "1")
        entries[i, j] = source.line, "1" if kind == "pattern" else text
    return entries


def _vectors(
    source: Source, entries: Entries, symmetry: str, sides: list[range], field: int
) -> Labelled:
    limits.require_table(*map(len, sides))
    rows, columns = sides[::-1] if source.options.transpose else sides
    matrix = [["0"] * len(columns) for _ in rows]
    for place, (_, text) in entries.items():
        i, j = (k - rows.start for k in (place[::-1] if source.options.transpose else place))
        if symmetry != "general":
            negative = text[1:] if text[0] == "-" else "-" + text.lstrip("+")
            matrix[j][i] = text if symmetry == "symmetric" else negative
        matrix[i][j] = text
    return Labelled.from_matrix(matrix, field, range(len(columns)))


def _edges(source: Source, entries: Entries, symmetry: str, form: str | None) -> list[Arc]:
    values = {place: x for place, (_, text) in entries.items() if (x := cells.value(text))}
    if form in ("edgelist", "edges"):
        if set(values.values()) != {1}:
            source.pass_over("the weights")
        return undirected(source, list(values))
    is_half = symmetry != "general" or len({i < j for i, j in values if i != j}) == 1
    is_told = form in ("adjacency", "weighted") or any(x % 1 for x in values.values())
    for (i, j), x in source.each((entries[place][0], (place, x)) for place, x in values.items()):
        advice = "give --field if the columns are vectors, or --format edgelist if"
        if x < 0 or symmetry == "skew-symmetric" or not (is_half or values.get((j, i)) == x):
            raise InputError(f"this is no adjacency matrix; {advice} each entry is an edge")
        if x != 1 and not is_told:
            raise InputError(
                f"{advice} {x:g} is a weight, or --format adjacency if it counts edges"
            )
    source.note(AS_ADJACENCY)
    return edges_of(source, [((i, j), x) for (i, j), x in values.items() if is_half or i >= j])
