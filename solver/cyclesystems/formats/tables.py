"""Which layout a table has: the order of preference, the backstop, and the offer of readings."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import adjacency, cells, delimited, edgelist, matrices, metis, mtx, showg
from cyclesystems.formats.delimited import Row
from cyclesystems.formats.edge_grammar import require_edges
from cyclesystems.formats.frames import HEADER_OR_NOT, TITLE_LINES, Unclear
from cyclesystems.formats.source import Source
from cyclesystems.matroids.labelled import Labelled

_BY_LINES = {"adjlist": adjacency.read, "metis": metis.read, "showg": showg.read, "mtx": mtx.read}


def read(source: Source, form: str | None = None) -> list[Labelled]:
    lines = source.content(limits.ELEMENTS + TITLE_LINES)
    is_from_r = any(map(matrices.R_MARGIN.match, source.head))
    rows = delimited.split(matrices.without_margins(lines) if is_from_r else lines)
    if len(rows) > 1 and all(len(f) == 1 and re.fullmatch("[01]{2,}", f[0]) for _, f in rows):
        rows = [Row(number, list(fields[0])) for number, fields in rows]
    return from_rows(source, rows, form, is_matrix=source.suffix in matrices.SUFFIXES)


def from_rows(source: Source, rows: list[Row], form: str | None, is_matrix: bool) -> list[Labelled]:
    try:
        return _reading(source, rows, form or _preferred(source, rows, is_matrix))
    except Unclear as doubt:
        offers = ", or ".join(_offers(source, rows, form, doubt.settings))
        hint = "; if it is METIS, --format metis says what is wrong" * (source.suffix == ".graph")
        advice = f"give {offers}" if offers else "write one edge a line, or a plain matrix"
        raise InputError(f"{doubt}; {advice}{hint}") from None


def _preferred(source: Source, rows: list[Row], is_matrix: bool = False) -> str:
    """The order of preference. The last layout has the strictest grammar, and may yet refuse."""
    if source.options.field is not None:
        return "matrix"
    if source.options.columns or not rows:
        return "edgelist"
    if source.options.header is None and (form := _fits_its_counts(source, rows)):
        source.note(f"it was read with --format {form}, which it fits exactly")
        return form
    if matrices.is_adjacency(source.trial(), rows):
        source.note(matrices.AS_ADJACENCY)
        return "adjacency"
    if is_matrix:
        raise Unclear(rows[0].number, "this is a matrix, but no adjacency matrix")
    return "edgelist"


def _fits_its_counts(source: Source, rows: list[Row]) -> str | None:
    """The format with a first line of counts that the whole file fits, if any."""
    first, *rest = [row for row in rows if row.fields[0][:1] != "%"] or rows
    if not rest or not all(re.fullmatch("[0-9]{1,9}", x) for x in first.fields):
        return None
    is_even = {len(row.fields) for row in rest} == {len(first.fields)} != {1}
    graphs = _trial(source, rows, "showg")
    # One edge a line under their count is an edge table too, and tiny graphs fit by chance.
    is_edge_table = is_even and len(first.fields) == 2 and sum(len(g) > 1 for g in graphs) < 2
    fitting = ["showg"] * (bool(graphs) and not is_edge_table)
    if len(rest) <= int(first.fields[0]) and _trial(source, rows, "metis"):
        if source.suffix == ".graph":
            return "metis"
        fitting.append("metis")
    if fitting[1:] or (fitting and is_even):
        raise Unclear(first.number, "this may count the vertices, or be an edge", *HEADER_OR_NOT)
    return fitting[0] if fitting else None


def _reading(source: Source, rows: list[Row], form: str) -> list[Labelled]:
    options = source.options
    is_guess = options.format in (None, "csv", "printed") and not options.columns
    if form in _BY_LINES:
        return _BY_LINES[form](source)
    if form in ("adjacency", "weighted"):
        found = matrices.graphs(source, matrices.parse(source, rows, is_square=True))
        return _backstop(source, found, rows) if is_guess else found
    if options.header is None and options.format != "matrix" and mtx.has_size_line(rows):
        reason = "this may give the size of a sparse matrix"
        raise Unclear(rows[0].number, reason, {"format": "mtx"}, {"header": False})
    if form == "matrix":
        return matrices.vectors(source, matrices.parse(source, rows))
    table = edgelist.parse(source, rows)
    if is_guess and table.rows:
        require_edges(source, table)
    found = [edgelist.graph(source, table.rows)]
    return _backstop(source, found, rows) if is_guess and not table.is_explained else found


def _backstop(source: Source, found: list[Labelled], rows: list[Row]) -> list[Labelled]:
    """Ask, if a guess passed over text and left next to nothing."""
    graph = found[0]
    loops = sum(edge[0] == edge[1] for edge in graph.elements)
    # Misread columns fall apart into many trees; a single tree was meant.
    is_scattered = len(graph) < len(graph._vertices or ()) - 1 and not graph.corank()
    if source.passed and (2 * loops > len(graph) or is_scattered):
        left = "is mostly loops" if loops else "has no circuit"
        reason = f"without {' and '.join(source.passed)}, what is left {left}"
        raise Unclear(rows[0].number, reason, {"header": False})
    return found


def _trial(source: Source, rows: list[Row], form: str | None, **flags: Any) -> list[Labelled]:
    """What these flags would read, if anything."""
    trial = source.trial(**flags)
    with suppress(InputError):
        return _reading(trial, rows, flags.get("format", form) or _preferred(trial, rows))
    return []


def _offers(
    source: Source, rows: list[Row], form: str | None, settings: tuple[dict[str, Any], ...]
) -> Iterator[str]:
    """The flags that give a reading, each with its size. Each is tried, so that it does work."""
    options, seen = source.options, set()
    is_free = options.format in (None, "csv") and options.field is None and not options.columns
    layouts = [{"format": form} for form in ["edgelist", "adjacency", *_BY_LINES] if is_free]
    for setting in [*settings, *layouts]:
        # One doubt may hide another, which a second flag then settles.
        more = [] if setting.get("format") in _BY_LINES else [*layouts[:1], *HEADER_OR_NOT]
        for flags in [setting, *(extra | setting for extra in more if extra.keys() - setting)]:
            if found := _trial(source, rows, form, **flags):
                key = tuple((matroid.elements, matroid.rank()) for matroid in found)
                if key not in seen and any(rank for _, rank in key):
                    seen.add(key)
                    yield f"{' '.join(map(_flag, flags.items()))} for {_size(found)}"
                break
    if is_free and rows and rows[-1].fields[2:] and cells.NUMBER.fullmatch(rows[-1].fields[-1]):
        found = _trial(source, rows, "matrix", field=2, header=bool(options.header))
        yield f"--field P for {len(found[0]) if found else 'its columns as'} vectors"
    if is_free and all(cells.are_distinct(row.fields) for row in rows):
        yield "--format circuits or --format bases if a row is a set"


def _flag(setting: tuple[str, Any]) -> str:
    name, value = setting
    if isinstance(value, bool):
        return f"--{name}" if value else f"--no-{name}"
    return f"--{name} {' '.join(map(str, value)) if isinstance(value, tuple) else value}"


def _size(found: list[Labelled]) -> str:
    first, size = found[0], len(found[0])
    if len(found) > 1:
        return f"{len(found):,} graphs"
    if first._vertices is None:
        return f"{size:,} elements of rank {first.rank():,}"
    return f"{len(first._vertices):,} vertices and {size:,} edge{'s' * (size != 1)}"
