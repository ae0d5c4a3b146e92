"""Tables of numbers: adjacency matrices, and matrices whose columns are vectors over a field."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats import cells, frames
from cyclesystems.formats.cells import NUMBER
from cyclesystems.formats.delimited import Row, column
from cyclesystems.formats.frames import HEADER_OR_NOT, Unclear
from cyclesystems.formats.source import Line, Source
from cyclesystems.matroids.labelled import Labelled

_BRACKETED = re.compile(r"\s*(?:\[+([^\[\],]*)\]+|\|([^,]*)\|)\s*")
_WRAPPED = re.compile(r"\s*o\d+ = \||\s*\|( +-?[\d/]+){2,}+\s*$")
R_MARGIN = re.compile(r"\s*(\[\d+,\] |(\[,\d+\]\s*)+$)")
"""What R prints beside and above a matrix."""
_TRUTH = {"true": "1", "false": "0"}


class Matrix(NamedTuple):
    rows: list[Row]
    labels: list[str] | None = None
    """Of the columns."""
    names: list[str] | None = None
    """Of the rows."""


def _is_bracketed(text: str) -> bool:
    """Is this a row as Sage, NumPy, Oscar or Macaulay2 prints one?"""
    if not (match := _BRACKETED.fullmatch(text)):
        return False
    return all(map(NUMBER.fullmatch, (match[1] or match[2] or "x").replace(";", " ").split()))


def is_printed(text: str) -> bool:
    return ("|" in text or "[" in text) and (bool(_WRAPPED.match(text)) or _is_bracketed(text))


def bracketed_rows(lines: Sequence[Line]) -> list[Row]:
    rows = []
    for number, text in lines:
        if not _is_bracketed(text):
            raise InputError(f"line {number}: expected a row of numbers in brackets")
        inner = re.sub(r"[\[\]|]", " ", text)
        rows += [Row(number, part.split()) for part in inner.split(";") if part.strip()]
    return rows


def without_margins(lines: list[Line]) -> list[Line]:
    starts = [n for n, text in lines if re.match(r"\s*\[(1,|,\d+)\]", text)]
    if starts and starts[-1] > starts[0] + 1:
        raise InputError(f"line {starts[-1]}: R has wrapped the matrix; save it with write.csv")
    return [Line(number, R_MARGIN.sub("", text, 1)) for number, text in lines]


def _is_entry(text: str) -> bool:
    return bool(NUMBER.fullmatch(text)) or text.lower() in _TRUTH


def _are_distinct(texts: list[str]) -> bool:
    return len(set(texts)) == len(texts) and all(texts)


def parse(source: Source, rows: list[Row], is_square: bool = False) -> Matrix:
    """Part the entries from the titles, the header and the row names."""
    top = rows[:1]
    rows = frames.untitled(source, frames.with_corner(source, rows, is_matrix=True))
    if not rows:
        raise InputError("there is no matrix in it")
    first, header = rows[0].fields, source.options.header
    width = max(len(row.fields) for row in rows[1:] or rows)
    if first == [str(len(rows) - 1), str(width)] and width > 2 and header is not False:
        source.pass_over(f"line {rows[0].number}", "the numbers of rows and columns")
        return Matrix(rows[1:])
    if not first[0] and _are_distinct(first[1:]) and len(first) > 2:
        header = True
    elif (header is None or (header and rows[:1] != top)) and len(rows) > 1:
        # --header may have meant the title. In a square matrix, the shape tells of a header.
        is_extra = is_square and len(rows) == len(first) + 1 and _are_distinct(first)
        header = is_extra or not any(map(_is_entry, first))
    labels, rows = (first, rows[1:]) if header else (None, rows)
    names, width = column(rows, 0), max(width, len(labels or ()))
    is_extra = is_square and width == len(rows) + 1 and _are_distinct(names)
    has_corner = labels is not None and (not labels[0] or len(labels) < width)
    if is_square and not all(all(row.fields) for row in rows):
        # Where an empty cell stands for 0, those at the end of a row are cut off.
        rows = [Row(n, [x or "0" for x in f] + ["0"] * (width - len(f))) for n, f in rows]
    if not (
        is_extra or has_corner or ((labels or not is_square) and not any(map(_is_entry, names)))
    ):
        return Matrix(rows, labels)
    if labels and sorted(labels := labels[len(labels) - width + 1 :]) == sorted(names):
        rows, names = sorted(rows, key=lambda row: labels.index(row.fields[0])), labels
    return Matrix([Row(number, fields[1:]) for number, fields in rows], labels, names)


@lru_cache(1000)
def _amount(text: str) -> float:
    """An entry of an adjacency matrix, or -1 if it is none."""
    try:
        return min(cells.value(_TRUTH.get(text.lower(), text).replace(",", ".")), 1e30)
    except InputError:
        return -1


def squares(rows: list[Row], parted: bool = False) -> Iterator[list[list[float]]]:
    """The symmetric matrices that the rows make up; if `parted`, with blank lines between."""
    start = 0
    while start < len(rows):
        order = len(rows[start].fields)
        block, matrix = rows[start : start + order], []
        is_joined = parted and start and rows[start].number == rows[start - 1].number + 1
        if not order or len(block) < order or is_joined:
            reason = f"an adjacency matrix with {order} columns needs as many rows"
            raise Unclear(rows[start].number, f"{reason}, and has {len(block)}", *HEADER_OR_NOT)
        for number, fields in block:
            tick()
            if len(fields) != order:
                raise InputError(f"line {number}: expected {order} entries, not {len(fields)}")
            matrix.append(list(map(_amount, fields)))
            if (least := min(matrix[-1])) < 0:
                stray = fields[matrix[-1].index(least)]
                raise InputError(f"line {number}: {stray!r:.40} is not a number of edges")
        for (number, _), row, mirror in zip(block, matrix, zip(*matrix, strict=True), strict=True):
            if tuple(row) != mirror:
                raise InputError(
                    f"line {number}: the adjacency matrix is not symmetric in this row; if its "
                    "columns are vectors, give --field"
                )
        yield matrix
        start += order


def graphs(source: Source, table: Matrix) -> list[Labelled]:
    found = []
    for matrix in squares(table.rows):
        labels = table.labels or table.names
        names = list(map(cells.label, labels)) if labels else range(len(matrix))
        if len(names) != len(matrix):
            raise InputError(f"the header names {len(names)} vertices, and there are {len(matrix)}")
        places = [
            (i, j) for i, row in enumerate(matrix) for j in compress(range(i, len(row)), row[i:])
        ]
        copies = [matrix[i][j] for i, j in places]
        if source.options.format == "weighted" or any(x % 1 for x in copies):
            source.pass_over("the weights")
            copies = [1] * len(places)
        elif sum(copies) > len(copies):
            source.note("entries above 1 count parallel edges; for weights, give --format weighted")
        limits.require_within(int(sum(copies)), limits.ELEMENTS, "edges")
        pairs = zip(places, copies, strict=True)
        edges = [(names[i], names[j]) for (i, j), k in pairs for _ in range(int(k))]
        found.append(Labelled.from_edges(edges, vertices=names))
    return found


def _may_be_labels(source: Source, line: list[str], others: list[list[str]], firsts: str) -> bool:
    """Does a first row or column count up, in a way that entries are unlikely to?"""
    if len(line) < 3 or not cells.counts_up(line):
        return False
    amounts = {_amount(x.lstrip("-")) for xs in others for x in xs}
    is_beyond_field = 0 < (source.options.field or 0) <= int(line[-1]) > max(amounts, default=0)
    is_long = line[0] in firsts and len(line) > 3
    if is_beyond_field or (len(others) > 1 and (amounts <= {0, 1} or is_long)):
        return True
    source.note(f"{', '.join(line[:3])}, ... at the edge of the matrix were read as entries")
    return False


def vectors(source: Source, table: Matrix) -> Labelled:
    options, (rows, labels, names) = source.options, table
    if options.field is None:
        raise InputError("a matrix of vectors needs --field: a prime, or 0 for the rationals")
    top, width = (rows[0].number, len(rows[0].fields)) if rows else (1, 0)
    for number, fields in rows:
        if len(fields) != width:
            raise InputError(f"line {number}: expected {width} entries, not {len(fields)}")
    entries = [row.fields for row in rows]
    kept = _columns(source, labels, width, skipped=names is not None)
    entries, labels = [fields[kept] for fields in entries], labels and labels[kept]
    # A first row 1 2 3 4 is common in matrices typed by hand.
    is_open = options.header is None and not labels and bool(rows)
    if is_open and _may_be_labels(source, entries[0], entries[1:], firsts="0"):
        raise Unclear(top, "this row may number the columns", *HEADER_OR_NOT)
    is_open = not options.columns and not names and width > 1
    if is_open and _may_be_labels(source, column(rows, 0), [x[1:] for x in entries], firsts="01"):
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
    return matroid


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
    return _TRUTH.get(
        text.lower(), text.replace("\u2212", "-").replace(",", ".").replace("//", "/")
    )
