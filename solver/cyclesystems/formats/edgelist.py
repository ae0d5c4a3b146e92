"""Edge tables: rows of two ends and perhaps data, in a frame."""

import re
from collections import Counter
from typing import NamedTuple
from unicodedata import normalize

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import cells, edge_header, frames
from cyclesystems.formats.cells import ARROW, SYMBOL
from cyclesystems.formats.delimited import Row, column
from cyclesystems.formats.source import Source
from cyclesystems.matroids.labelled import Labelled

_EDGE = re.compile(rf"(\w++) *(?:{ARROW.pattern}) *(\w++)")
_EDGES = re.compile(rf"(?:\w+ *[:=])?\s*(?:{_EDGE.pattern}[\s,;]*+)++\.?")
_PAIR = re.compile(rf"({SYMBOL})(?:, *| +)({SYMBOL})")
_SHORT_EDGE = re.compile(rf"{SYMBOL}(?:{ARROW.pattern}){SYMBOL}")


class EdgeTable(NamedTuple):
    rows: list[Row]
    """Each starts with the two ends, and goes on with the data to their right."""
    header: list[str]
    is_named: bool
    """Whether the text says which are the ends."""
    is_explained: bool
    """Whether it also says what was passed over, as a header's words and row numbers do."""


def _several_a_line(source: Source, rows: list[Row]) -> list[Row]:
    """The edges of a text that is all like "1-2, 2-3, 3-1" or "1 2, 2 3, 3 1"."""
    if all(_PAIR.fullmatch(x) for row in rows for x in row.fields):
        found = [(n, _PAIR.findall(";".join(fields))) for n, fields in rows]
    elif all(_EDGES.fullmatch(source.text_of(number)) for number, _ in rows):
        found = [(n, _EDGE.findall(source.text_of(n))) for n, _ in rows]
    else:
        return []
    # Two to a line, "1-2 2-3" is as well an edge between two vertices with such names.
    if all(len(edges) == 2 and not re.search("--|>", source.text_of(n)) for n, edges in found):
        return []
    return [Row(number, list(ends)) for number, edges in found for ends in edges]


def _ends_apart(source: Source, rows: list[Row]) -> list[Row]:
    """Read "a -- b", "1-2", "1-2 0.5" and, on request, "ab" as two cells."""
    if source.options.format and all(len(f) == 1 and len(f[0]) == 2 for _, f in rows):
        return [Row(number, list(fields[0])) for number, fields in rows]
    has_data = not source.options.format and all(
        _SHORT_EDGE.fullmatch(f[0]) and not _EDGE.search("".join(f[1:2]))
        for _, f in rows[1:] or rows
    )
    rows = list(rows)
    for i, (number, fields) in enumerate(rows):
        if len(fields) > 2 and ARROW.fullmatch(fields[1]):
            rows[i] = Row(number, [fields[0], *fields[2:]])
        elif (has_data or len(fields) == 1) and (edge := _EDGE.fullmatch(fields[0])):
            rows[i] = Row(number, [*edge.groups(), *fields[1:]])
    return rows


def parse(source: Source, rows: list[Row]) -> EdgeTable:
    wanted = source.options.columns
    if not source.options.header and not wanted and (edges := _several_a_line(source, rows)):
        return EdgeTable(edges, [], is_named=True, is_explained=True)
    rows = _ends_apart(source, rows)
    top, rows = frames.find(source, rows, edge_header.is_header, edge_header.names_the_ends)
    header, ends = (top.fields, edge_header.named_ends(source, top)) if top else ([], None)
    if top and not ends:
        source.pass_over(f"line {top.number}")
    if wanted and not ends and isinstance(wanted[0], str):
        raise InputError(f"--columns: no header has both {wanted[0]!r:.40} and {wanted[1]!r:.40}")
    u, v = ends or (int(c) - 1 for c in wanted or ((2, 3) if "" in header[:1] else (1, 2)))
    if ends and max(map(len, header)) > 1:
        rows = [row for row in rows if row.fields != header]  # Joined files repeat their header.
    last = max(u, v)
    for number, fields in rows:
        if len(fields) <= last or not fields[u] or not fields[v]:
            reason = f"an edge needs two ends, and this is {' '.join(fields)!r:.60}"
            raise frames.Unclear(number, reason)
    width = max((len(row.fields) for row in rows), default=0)
    if others := [str(c + 1) for c in range(width) if c not in (u, v)]:
        shown = others if len(others) < 7 else [*others[:3], "...", others[-1]]
        source.pass_over(f"column{'s' * (len(others) > 1)} {', '.join(shown)}")
    # Over numbered rows, a header that is too short may belong one column further right.
    is_named = bool(ends) and not (width > len(header) and cells.counts_up(column(rows, 0)))
    is_explained = is_named and any(len(name) > 1 for name in header[:3])
    is_explained |= width == 3 and "" in header[:1] and rows[-1].fields[0].isdigit()
    if (u, v) != (0, 1):
        rows = [Row(n, [fields[u], fields[v], *fields[last + 1 :]]) for n, fields in rows]
    return EdgeTable(rows, header, is_named, is_explained)


def graph(source: Source, rows: list[Row]) -> Labelled:
    limits.require_within(len(rows), limits.ELEMENTS, "edges")
    edges = [(fields[0], fields[1]) for _, fields in rows]
    labels = {x: cells.label(x) for x in dict.fromkeys(x for edge in edges for x in edge)}
    first: dict[str, str] = {}
    for text in labels:
        plain = re.sub(r"\.0*$|(\.0*)?[eE]\+0+$|^0+(?=\d)", "", normalize("NFKC", text))
        # Single letters often differ by case on purpose.
        if (other := first.setdefault(plain.casefold() if len(plain) > 2 else plain, text)) != text:
            source.note(f"{other!r} and {text!r} look alike, and were read as two vertices")
            break
    # In KONECT's two-mode networks, each side numbers its vertices from 1.
    is_two_mode = any(re.match(r"% *bip\b", text) for text in source.preamble)
    if is_two_mode and not set(column(rows, 0)).isdisjoint(column(rows, 1)):
        source.note("it is marked bipartite, so its sides were named L1, L2, ... and R1, R2, ...")
        return Labelled.from_edges((f"L{u}", f"R{v}") for u, v in edges)
    mirrors = (edge[::-1] for edge in edges)
    if not edges:
        source.note("it lists no edge")
    elif edges[2:] and edges[0][::-1] in edges and Counter(edges) == Counter(mirrors):
        source.note("every edge is listed in both directions, and was read as two parallel edges")
    return Labelled.from_edges((labels[u], labels[v]) for u, v in edges)
