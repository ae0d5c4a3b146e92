"""Tables of numbers: adjacency matrices, and matrices whose columns are vectors over a field."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache, partial
from itertools import compress, count, islice
from typing import NamedTuple

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import cells, frames
from cyclesystems.formats.arcs import Arc
from cyclesystems.formats.cells import NUMBER
from cyclesystems.formats.delimited import Row, column
from cyclesystems.formats.frames import HEADER_OR_NOT, Unclear
from cyclesystems.formats.source import Line, Source
from cyclesystems.matroids.labelled import Labelled

SUFFIXES = ".mat", ".adj"
NEEDS_FIELD = "a matrix of vectors needs --field: a prime, or 0 for the rationals"
AS_ADJACENCY = "it was read as an adjacency matrix; for a matrix of vectors, give --field"
R_MARGIN = re.compile(r"\s*(\[\d+,\] |(\[,\d+\]\s*)+$)")
"""What R prints beside and above a matrix."""
_TRUTH = {"true": "1", "false": "0"}


class Matrix(NamedTuple):
    rows: list[Row]
    labels: list[str] | None = None  # Of the columns.
    names: list[str] | None = None  # Of the rows.


def without_margins(lines: list[Line]) -> list[Line]:
    starts = [n for n, text in lines if re.match(r"\s*\[(1,|,\d+)\]", text)]
    if starts and starts[-1] > starts[0] + 1:
        raise InputError(f"line {starts[-1]}: R has wrapped the matrix; save it with write.csv")
    return [Line(number, R_MARGIN.sub("", text, 1)) for number, text in lines]


def _is_entry(text: str) -> bool:
    return bool(NUMBER.fullmatch(text)) or text.lower() in _TRUTH


def _gives_shape(row: Row, body: list[Row]) -> bool:
    width = max((len(row.fields) for row in body), default=0)
    return width > 2 and row.fields == [str(len(body)), str(width)]


def _is_header(source: Source, row: Row, body: list[Row], is_square: bool) -> bool:
    """It has no entries, or counts the rows and columns, or is one row too many for a square."""
    is_extra = is_square and len(body) == len(row.fields) and cells.are_distinct(row.fields)
    return is_extra or _gives_shape(row, body) or not any(map(_is_entry, row.fields))


def parse(source: Source, rows: list[Row], is_square: bool = False) -> Matrix:
    """Part the entries from the titles, the header and the row names."""
    top, rows = frames.find(source, rows, partial(_is_header, is_square=is_square))
    if not top and not rows:
        raise InputError("there is no matrix in it")
    if top and _gives_shape(top, rows):
        source.pass_over(f"line {top.number}", "the numbers of rows and columns")
        return Matrix(rows)
    labels, names = top.fields if top else None, column(rows, 0)
    width = max(map(len, [labels or (), *(row.fields for row in rows)]))
    if is_square and not all(all(row.fields) for row in rows):
        # Where an empty cell stands for 0, those at the end of a row are cut off.
        rows = [Row(n, [x or "0" for x in f] + ["0"] * (width - len(f))) for n, f in rows]
    is_extra = is_square and width == len(rows) + 1 and cells.are_distinct(names) and all(names)
    has_corner = labels and (not labels[0] or len(labels) < width)
    are_words = (labels or not is_square) and not any(map(_is_entry, names))
    if not (is_extra or has_corner or are_words):
        return Matrix(rows, labels)
    if labels and sorted(labels := labels[len(labels) - width + 1 :]) == sorted(names):
        rows, names = sorted(rows, key=lambda row: labels.index(row.fields[0])), labels
    return Matrix([Row(number, fields[1:]) for number, fields in rows], labels, names)


def is_adjacency(source: Source, rows: list[Row]) -> bool:
    """Is it labelled alike on both sides, or too large or too plain to be symmetric by chance?"""
    is_unbroken = rows[-1].number - rows[0].number < len(rows)
    if is_unbroken and len(rows) > max(len(row.fields) for row in rows) + frames.TITLE_LINES:
        return False
    body, labels, names = parse(source, rows, is_square=True)
    is_labelled = bool(labels) and labels == names
    if is_labelled and not cells.are_whole(names or ()) and any(map(_is_entry, body[0].fields)):
        return True
    try:
        found = list(_squares(source, body, parted=True))
    except InputError:
        return False
    order = max(map(len, found), default=0)
    is_loopless = order > 1 and not any(row[i] for m in found for i, row in enumerate(m))
    is_simple = is_loopless and all(x in (0, 1) for m in found for row in m for x in row)
    is_large = order > 3 or (order == 3 and (is_simple or (is_loopless and bool(labels))))
    # Rows and columns with different names may be the two sides of a bipartite graph.
    has_sides = labels and not is_labelled and not cells.counts_up(names or [])
    if not has_sides and (is_large or source.suffix in SUFFIXES or (is_labelled and is_loopless)):
        return True
    if is_large or (not labels and (order == 3 or is_loopless)):
        raise Unclear(body[0].number, "the table could be read in several ways")
    return False


@lru_cache(1000)
def _amount(text: str) -> float:
    """An entry of an adjacency matrix, or -1 if it is none."""
    with suppress(InputError):
        return cells.value(_TRUTH.get(text.lower(), text).replace(",", "."))
    return -1


def _squares(source: Source, rows: list[Row], parted: bool) -> Iterator[list[list[float]]]:
    """The symmetric matrices that the rows make up; if `parted`, with blank lines between."""
    rest, end = iter(rows), -1
    for first in rest:
        block, matrix = [first, *islice(rest, max(len(first.fields) - 1, 0))], []
        if len(block) != (order := len(first.fields)) or (parted and first.number == end + 1):
            reason = f"an adjacency matrix with {order} columns needs as many rows"
            raise Unclear(first.number, f"{reason}, and has {len(block)}", *HEADER_OR_NOT)
        for fields in source.each(block):
            matrix.append(row := list(map(_amount, fields)))
            if len(row) != order:
                raise InputError(f"expected {order} entries, not {len(row)}")
            if min(row) < 0:
                raise InputError(f"{fields[row.index(min(row))]!r:.40} is not a number of edges")
        for (end, _), row, mirror in zip(block, matrix, zip(*matrix, strict=True), strict=True):
            if tuple(row) != mirror:
                raise InputError(f"line {end}: it is not symmetric; for vectors, give --field")
        yield matrix


def graphs(source: Source, table: Matrix) -> list[Labelled]:
    found, labels = [], table.labels or table.names
    for matrix in _squares(source, table.rows, parted=False):
        names = list(map(cells.label, labels)) if labels else range(len(matrix))
        if len(names) != len(matrix):
            raise InputError(f"the header names {len(names)} vertices, and there are {len(matrix)}")
        upper = ((i, j) for i, xs in enumerate(matrix) for j in compress(count(i), xs[i:]))
        edges = edges_of(source, [((names[i], names[j]), matrix[i][j]) for i, j in upper])
        found.append(Labelled.from_edges(edges, vertices=names))
    return found


def edges_of(source: Source, entries: list[tuple[Arc, float]]) -> list[Arc]:
    """Whole entries count parallel edges. With fractions, or on request, they are weights."""
    if source.options.format == "weighted" or any(x % 1 for _, x in entries):
        source.pass_over("the weights")
        entries = [(edge, 1) for edge, _ in entries]
    elif any(x > 1 for _, x in entries):
        source.note("entries above 1 count parallel edges; for weights, give --format weighted")
    limits.require_within(int(sum(x for _, x in entries)), limits.ELEMENTS, "edges")
    return [edge for edge, x in entries for _ in range(int(x))]


def _may_be_labels(source: Source, line: list[str], others: list[list[str]], is_row: bool) -> bool:
    """Does a first row or column count up, in a way that entries are unlikely to?"""
    if len(line) < 3 or not cells.counts_up(line):
        return False
    field, amounts = source.options.field, {_amount(x.lstrip("-")) for xs in others for x in xs}
    is_beyond_field = field and field <= int(line[-1]) > max(amounts, default=0)
    # Typed by hand, a row 1 2 3 4 is common, and so is a column 0 1 2 over GF(3).
    is_long = len(line) > 3 and (line[0] == "0" or not is_row)
    stands_out = amounts <= {0, 1} and (is_row or field != 3)
    if is_beyond_field or (len(others) > 1 and (is_long or stands_out)):
        return True
    source.note(f"{', '.join(line[:3])}, ... at the edge of the matrix were read as entries")
    return False


def vectors(source: Source, table: Matrix) -> list[Labelled]:
    options, (rows, labels, names) = source.options, table
    assert options.field is not None
    top, width = (rows[0].number, len(rows[0].fields)) if rows else (1, 0)
    if odd := next((row for row in rows if len(row.fields) != width), None):
        raise InputError(f"line {odd.number}: expected {width} entries, not {len(odd.fields)}")
    kept = _columns(source, labels, width, skipped=names is not None)
    entries, labels = [row.fields[kept] for row in rows], labels and labels[kept]
    is_open = options.header is None and not labels and bool(rows)
    if is_open and _may_be_labels(source, entries[0], entries[1:], is_row=True):
        raise Unclear(top, "this row may number the columns", *HEADER_OR_NOT)
    is_open = not options.columns and not names and width > 1
    if is_open and _may_be_labels(source, column(rows, 0), [x[1:] for x in entries], is_row=False):
        choices = {"columns": (2, width)}, {"columns": (1, width)}
        raise Unclear(top, "the first column may number the rows", *choices)
    plain = {x: _plain(x, rows) for x in set().union(*entries)}
    entries = [[plain[x] for x in fields] for fields in entries]
    if options.transpose:
        entries, labels = list(map(list, zip(*entries, strict=True))), names
    elif names:
        source.pass_over("the row names")
    matroid = Labelled.from_matrix(entries, options.field, labels and map(cells.label, labels))
    if len(entries) > len(matroid) and not options.transpose and options.format in (None, "csv"):
        are_edges = width > 2 and all(sum(_amount(x) != 0 for x in xs) == 2 for xs in entries)
        if are_edges or not matroid.corank():
            reason = "it has more rows than columns, so these may be the vectors"
            raise Unclear(top, reason, {"transpose": True}, {"format": "matrix"})
        source.note("the vectors are its columns; if they are its rows, give --transpose")
    return [matroid]


def _columns(source: Source, labels: list[str] | None, width: int, skipped: bool) -> slice:
    """The entries from the first to the last of `--columns`."""
    if not source.options.columns:
        return slice(None)
    places: dict[str | int, int] = {c + 1 + skipped: c for c in range(width)}
    places |= {label: c for c, label in enumerate(labels or ())}
    first, last = (places.get(c, -1) for c in source.options.columns)
    if not 0 <= first <= last:
        raise InputError("--columns must be the first and the last column of the matrix")
    if last - first + 1 < width:
        source.pass_over("the other columns")
    return slice(first, last + 1)


def _plain(text: str, rows: list[Row]) -> str:
    """An entry as Python writes it."""
    if re.fullmatch(r"-?[1-9]\d{0,2},\d{3}", text):
        number = next(row.number for row in rows if text in row.fields)
        raise InputError(f"line {number}: the comma in {text} is ambiguous; use a point, or none")
    text = _TRUTH.get(text.lower(), text)
    return text.replace("\u2212", "-").replace(",", ".").replace("//", "/")
