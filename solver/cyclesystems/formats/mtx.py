"""Matrix Market: an adjacency matrix or, with a field, a matrix whose columns are vectors.

Collections of networks bend the format, and are read too: no size line, indices from 0, one
triangle marked `general`, or a pattern with values.
"""

import re
from collections.abc import Iterator

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats import cells, delimited
from cyclesystems.formats.arcs import Arc, undirected
from cyclesystems.formats.delimited import Row
from cyclesystems.formats.source import Instance, Source, located
from cyclesystems.matroids.labelled import Labelled

_MARK = re.compile(r"\s*%%?MatrixMarket\b", re.IGNORECASE)
_BANNER = re.compile(
    r"matrix (coordinate|array) (real|double|(?:unsigned-)?integer|pattern) "
    r"(general|symmetric|skew-symmetric)"
)
Entries = dict[tuple[int, int], tuple[int, str]]
"""Each place that is given, with its line and its value."""


def recognises(source: Source) -> bool:
    return any(map(_MARK.match, source.preamble + source.head[:1]))


def has_size_line(rows: list[Row]) -> bool:
    """Is the first row "rows columns entries", and does the rest fit it?"""
    if len(rows) < 2 or rows[0].fields[2:] != [str(len(rows) - 1)]:
        return False
    if not all(len(fields) > 1 and cells.are_whole(fields[:2]) for _, fields in rows):
        return False
    height, width = map(int, rows[0].fields[:2])
    return all(0 < int(f[0]) <= height and 0 < int(f[1]) <= width for _, f in rows[1:])


def read(source: Source) -> Iterator[Instance]:
    options = source.options
    lines = source.content(limits.WORDS if options.field is None else limits.TABLE_ENTRIES)
    banner = next((line for line in source.all_lines() if _MARK.match(line.text)), None)
    rows = [Row(n, delimited.uncommented(t).split()) for n, t in lines if t.lstrip()[0] != "%"]
    if not rows:
        raise InputError("it has no line with the numbers of rows and columns")
    layout, kind, symmetry = "coordinate", "", ""
    if banner:
        if not (match := _BANNER.fullmatch(" ".join(banner.text.lower().split()[1:]))):
            raise InputError(
                f"line {banner.number}: expected 'matrix', 'coordinate' or 'array', "
                "'integer', 'real' or 'pattern', and 'general', 'symmetric' or 'skew-symmetric'"
            )
        layout, kind, symmetry = match.groups()
    if layout == "array":
        size, rows = _array(rows, symmetry)
    else:
        size, rows = _coordinates(rows, symmetry, is_graph=bool(banner) and options.field is None)
    first = 0 if any("0" in fields[:2] for _, fields in rows) and banner else 1
    entries = _entries(rows, size, first, kind, symmetry)
    # Indices from 0 may still go up to the size.
    height, width = (max([size[k] - 1 + first, *(p[k] for p in entries)]) + 1 for k in (0, 1))
    if options.field is not None:
        limits.require_table(height, width)
        matrix = [["0"] * (width - first) for _ in range(height - first)]
        for (i, j), (_, text) in entries.items():
            if symmetry == "skew-symmetric":
                matrix[j - first][i - first] = (
                    text[1:] if text[0] == "-" else "-" + text.lstrip("+")
                )
            elif symmetry == "symmetric":
                matrix[j - first][i - first] = text
            matrix[i - first][j - first] = text
        vectors = list(zip(*matrix, strict=True)) if options.transpose else matrix
        elements = range((height if options.transpose else width) - first)
        yield Instance(source.name, Labelled.from_matrix(vectors, options.field, elements))
    elif size[0] != size[1]:
        raise InputError("a matrix of vectors needs --field: a prime, or 0 for the rationals")
    else:
        edges = _edges(source, entries, symmetry, options.format if banner else "edgelist")
        yield Instance(source.name, Labelled.from_edges(edges, vertices=range(first, width)))


def _size(row: Row, names: str, symmetry: str) -> list[int]:
    with located(f"line {row.number}"):
        if len(row.fields) != len(names.split()):
            raise InputError(f"expected '{names}'")
        size = list(map(cells.natural, row.fields))
        limits.require_within(max(size[:2]), limits.VERTICES, "rows or columns")
        if symmetry.endswith("symmetric") and size[0] != size[1]:
            raise InputError("a symmetric matrix must be square")
    return size


def _require_count(rows: list[Row], count: int) -> None:
    if count != (found := len(rows) - 1):
        raise InputError(f"line {rows[0].number}: it announces {count} entries, and {found} follow")


def _coordinates(rows: list[Row], symmetry: str, is_graph: bool) -> tuple[list[int], list[Row]]:
    top = rows[0].fields
    indices = [x for _, fields in rows for x in fields[:2]]
    if is_graph and all(len(fields) == len(top) for _, fields in rows) and cells.are_whole(indices):
        order = max(map(int, indices))
        # A size line counts the entries, or is as large as every index; a first entry is neither.
        if top[2:] != [str(len(rows) - 1)] and not top[0] == top[1] == str(max(order, 2)):
            limits.require_within(order, limits.VERTICES, "rows or columns")
            return [order, order], rows
    size = _size(rows[0], "ROWS COLUMNS ENTRIES", symmetry)
    _require_count(rows, size[2])
    return size, rows[1:]


def _array(rows: list[Row], symmetry: str) -> tuple[list[int], list[Row]]:
    """The values come by columns, and of a symmetric matrix only the lower triangle does."""
    height, width = size = _size(rows[0], "ROWS COLUMNS", symmetry)
    skew = symmetry == "skew-symmetric"
    columns = [
        range(1 if symmetry == "general" else j + 1 + skew, height + 1) for j in range(width)
    ]
    _require_count(rows, sum(map(len, columns)))
    places = ([str(i), str(j)] for j, column in enumerate(columns, 1) for i in column)
    return size, [Row(n, place + f) for place, (n, f) in zip(places, rows[1:], strict=True)]


def _entries(rows: list[Row], size: list[int], first: int, kind: str, symmetry: str) -> Entries:
    entries: Entries = {}
    for number, fields in rows:
        tick()
        with located(f"line {number}"):
            if len(fields) != len(rows[-1].fields) or len(fields) not in (2, 3):
                raise InputError("expected just a row, a column and any value, as in other lines")
            i = cells.index(fields[0], size[0], "row", first)
            j = cells.index(fields[1], size[1], "column", first)
            if (i, j) in entries or (symmetry.endswith("symmetric") and (j, i) in entries):
                raise InputError(f"row {i}, column {j} is given twice")
            cells.value(text := fields[2] if fields[2:] else "1")
            entries[i, j] = number, "1" if kind == "pattern" else text
    return entries


def _edges(source: Source, entries: Entries, symmetry: str, form: str | None) -> list[Arc]:
    values = {place: x for place, (_, text) in entries.items() if (x := float(text))}
    is_list = form in ("edgelist", "edges")
    has_weights = form != "adjacency" and any(x % 1 for x in values.values())
    if has_weights := has_weights or (
        (is_list or form == "weighted") and {*values.values()} != {1}
    ):
        source.pass_over("the weights")
    if is_list:
        return undirected(source, list(values))
    is_half = symmetry != "general" or len({i < j for i, j in values if i != j}) == 1
    is_half &= symmetry != "skew-symmetric"
    edges: list[Arc] = []
    for (i, j), x in values.items():
        with located(f"line {entries[i, j][0]}"):
            if x < 0 or (not is_half and values.get((j, i)) != x) or (x % 1 and not has_weights):
                raise InputError(
                    "this is no adjacency matrix; give --field if its columns are vectors, or "
                    "--format edgelist if each entry is an edge"
                )
            if x != 1 and not has_weights and form != "adjacency":
                raise InputError(
                    f"give --format edgelist if {x:g} is a weight, --format adjacency if it counts "
                    "parallel edges, or --field if the columns are vectors"
                )
            copies = 1 if has_weights else int(min(x, 1e30))
            limits.require_within(len(edges) + copies, limits.ELEMENTS, "edges")
        edges += [(i, j)] * copies * (is_half or i >= j)
    source.note("it was read as an adjacency matrix; for a matrix of vectors, give --field")
    return edges
