"""Which layout a table has. The first of these that fits is taken:

1. vectors, if a field is given;
2. METIS or showg, if the counts in the first line fit all the rest;
3. an adjacency matrix, if it is labelled or too large to be symmetric by chance;
4. an edge table whose ends are named, by a header or by the user;
5. an edge table in the first two columns, if no other layout fits too.

Otherwise the message lists each flag that gives a reading, with the size of that reading.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import (
    adjacency,
    cells,
    delimited,
    edge_grammar,
    edgelist,
    frames,
    matrices,
    metis,
    mtx,
    showg,
    transcript,
)
from cyclesystems.formats.delimited import Row
from cyclesystems.formats.frames import HEADER_OR_NOT, Unclear
from cyclesystems.formats.source import Instance, Source
from cyclesystems.matroids.labelled import Labelled

_BY_LINES = {"adjlist": adjacency.read, "metis": metis.read, "showg": showg.read, "mtx": mtx.read}


def read(source: Source, form: str | None = None) -> Iterator[Instance]:
    lines = source.content(limits.ELEMENTS + frames.TITLE_LINES)
    if any(map(matrices.R_MARGIN.match, source.head)):
        lines = matrices.without_margins(lines)
    if not any(matrices.is_printed(line.text) for line in lines):
        rows = delimited.split(lines)
        if len(rows) > 1 and all(len(f) == 1 and re.fullmatch("[01]{2,}", f[0]) for _, f in rows):
            rows = [Row(number, list(fields[0])) for number, fields in rows]
        return source.numbered(from_rows(source, rows, form))
    found: list[Labelled] = []
    for prompts, shown in transcript.outputs(lines):
        if prompts and not any(mark in text for _, text in shown for mark in "[]|{}()"):
            source.pass_over(f"line {shown[0].number}", "holding no matrix")
            continue
        is_matrix = "|" in shown[0].text or "matrix" in "".join(prompts[-1:]).lower()
        found += from_rows(source, matrices.bracketed_rows(shown), form, is_matrix)
    if not found:
        raise InputError("there is no matrix in it")
    return source.numbered(found)


def from_rows(
    source: Source, rows: list[Row], form: str | None, is_matrix: bool = False
) -> list[Labelled]:
    try:
        return _as(source, rows, form) if form else _preferred(source, rows, is_matrix)
    except Unclear as doubt:
        offers = ", or ".join(_offers(source, rows, form, doubt.settings))
        hint = "; if it is METIS, --format metis says what is wrong" * (source.suffix == ".graph")
        advice = f"give {offers}" if offers else "write one edge a line, or a plain matrix"
        raise InputError(f"{doubt}; {advice}{hint}") from None


def _as(source: Source, rows: list[Row], form: str) -> list[Labelled]:
    if form in _BY_LINES:
        return [instance.matroid for instance in _BY_LINES[form](source)]
    if form == "matrix":
        return [matrices.vectors(source, matrices.parse(source, rows))]
    if form in ("adjacency", "weighted"):
        return matrices.graphs(source, matrices.parse(source, rows, is_square=True))
    return [_edge_table(source, rows)]


def _edge_table(source: Source, rows: list[Row]) -> Labelled:
    _refuse_size_line(source, rows)
    table = edgelist.parse(source, rows)
    options = source.options
    if options.format not in (None, "csv") or options.columns or not table.rows:
        return edgelist.graph(source, table.rows)
    edge_grammar.require(source, rows, table)
    graph = edgelist.graph(source, table.rows)
    # A header's words say what was passed over, and so do row numbers; single letters do not.
    is_told = table.is_named and any(len(name) > 1 for name in table.header[:3])
    is_told |= table.has_row_names and not table.has_data and rows[-1].fields[0].isdigit()
    if not is_told:
        frames.backstop(source, graph, rows[0].number)
    return graph


def _refuse_size_line(source: Source, rows: list[Row]) -> None:
    if source.options.header is None and mtx.has_size_line(rows):
        reason = "this may give the size of a sparse matrix"
        raise Unclear(rows[0].number, reason, {"format": "mtx"}, {"header": False})


def _preferred(source: Source, rows: list[Row], is_matrix: bool) -> list[Labelled]:
    options = source.options
    if options.field is not None:
        _refuse_size_line(source, rows)
        return _as(source, rows, "matrix")
    if options.columns or not rows:
        return _as(source, rows, "edgelist")
    if options.header is None and (form := _counted(source, rows)):
        source.note(f"it was read with --format {form}, which it fits exactly")
        return _as(source, rows, form)
    if _is_adjacency(source, rows):
        source.note("it was read as an adjacency matrix; for a matrix of vectors, give --field")
        found = _as(source, rows, "adjacency")
        frames.backstop(source, found[0], rows[0].number)
        return found
    if is_matrix or source.suffix in (".mat", ".adj"):
        raise Unclear(rows[0].number, "this is a matrix, but no adjacency matrix")
    return _as(source, rows, "edgelist")


def _trial(source: Source, rows: list[Row], form: str | None, **settings: Any) -> list[Labelled]:
    """What these settings would read, if anything."""
    form, trial = settings.get("format", form), source.trial(**settings)
    with suppress(InputError):
        return _as(trial, rows, form) if form else _preferred(trial, rows, False)
    return []


def _counted(source: Source, rows: list[Row]) -> str | None:
    """The format with a first line of counts that the whole file fits, if any."""
    first, *rest = [row for row in rows if row.fields[0][:1] != "%"] or rows
    if not rest or not all(re.fullmatch("[0-9]{1,9}", x) for x in first.fields):
        return None
    widths = {len(row.fields) for row in rest}
    is_even = widths == {len(first.fields)} != {1}
    graphs = _trial(source, rows, "showg")
    # One edge a line under their count is an edge table too, and tiny graphs fit by chance.
    is_edge_table = is_even and widths == {2} and (not graphs[1:] or min(map(len, graphs)) < 2)
    fitting = ["showg"] * (bool(graphs) and not is_edge_table)
    if len(rest) <= int(first.fields[0]) and _trial(source, rows, "metis"):
        if source.suffix == ".graph":
            return "metis"
        fitting.append("metis")
    if fitting[1:] or (fitting and is_even):
        raise Unclear(first.number, "this may count the vertices, or be an edge", *HEADER_OR_NOT)
    return fitting[0] if fitting else None


def _is_adjacency(source: Source, rows: list[Row]) -> bool:
    is_unbroken = rows[-1].number - rows[0].number < len(rows)
    if is_unbroken and len(rows) > max(len(row.fields) for row in rows) + frames.TITLE_LINES:
        return False
    table = matrices.parse(source.trial(), rows, is_square=True)
    is_labelled = table.labels is not None and table.labels == table.names
    has_numbers = any(cells.NUMBER.fullmatch(x) for row in table.rows[:1] for x in row.fields)
    has_corner = any(not row.fields[0] for row in rows)
    if is_labelled and (has_numbers or has_corner) and not cells.are_whole(table.labels or ()):
        return True
    try:
        found = list(matrices.squares(table.rows, parted=True))
    except InputError:
        return False
    order = max(map(len, found), default=0)
    is_loopless = not any(row[i] for matrix in found for i, row in enumerate(matrix))
    is_simple = is_loopless and all(x in (0, 1) for m in found for row in m for x in row)
    # Rows and columns with different names may be the two sides of a bipartite graph.
    has_sides = table.labels and not is_labelled and not cells.counts_up(table.names or [])
    is_plain = is_labelled or (order == 3 and (table.labels or is_simple))
    is_sure = order > 3 or source.suffix in (".mat", ".adj")
    if not has_sides and (is_sure or (order > 1 and is_loopless and is_plain)):
        return True
    # Two or three edges may well be symmetric by chance.
    if order < 3 and (order < 2 or table.labels or not is_loopless):
        return False
    if order == 3 and table.labels and not is_labelled:
        return False
    raise Unclear(table.rows[0].number, "the table could be read in several ways")


def _offers(
    source: Source, rows: list[Row], form: str | None, settings: tuple[dict[str, Any], ...]
) -> Iterator[str]:
    """The flags that give a reading, each with its size."""
    seen: set[tuple[Any, ...]] = set()
    options = source.options
    is_free = options.format in (None, "csv") and options.field is None and not options.columns
    layouts = ["edgelist", "adjacency", *_BY_LINES] if is_free else []
    for setting in [*settings, *({"format": layout} for layout in layouts)]:
        # One doubt may hide another, which a second flag then settles.
        more = [{"format": "edgelist"}, *HEADER_OR_NOT] if is_free else list(HEADER_OR_NOT)
        if setting.get("format") in _BY_LINES:
            more = []
        for flags in [setting, *(extra | setting for extra in more if extra.keys() - setting)]:
            found = _trial(source, rows, form, **flags)
            key = tuple((matroid.elements, matroid.rank()) for matroid in found)
            if key not in seen and any(rank for _, rank in key):
                seen.add(key)
                yield f"{' '.join(map(_flag, flags.items()))} for {_size(found)}"
            if found:
                break
    if is_free and rows and len(rows[-1].fields) > 2:
        if found := _trial(source, rows, "matrix", field=2, header=bool(source.options.header)):
            yield f"--field P for {len(found[0]):,} vectors"
        elif cells.NUMBER.fullmatch(rows[-1].fields[-1]):
            yield "--field P if the columns are vectors"
    if is_free and rows and all(len(set(fields)) == len(fields) for _, fields in rows):
        yield "--format circuits or --format bases if a row is a set"


def _flag(setting: tuple[str, Any]) -> str:
    name, value = setting
    if isinstance(value, bool):
        return f"--{name}" if value else f"--no-{name}"
    return f"--{name} {' '.join(map(str, value)) if isinstance(value, tuple) else value}"


def _size(found: list[Labelled]) -> str:
    if len(found) > 1:
        return f"{len(found):,} graphs"
    if found[0]._vertices is None:
        return f"{len(found[0]):,} elements of rank {found[0].rank():,}"
    edges = f"{len(found[0]):,} edge" + "s" * (len(found[0]) != 1)
    return f"{len(found[0]._vertices):,} vertices and {edges}"
