"""Edge tables: titles, a header or counts, and then rows of two ends and perhaps data."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from unicodedata import normalize

from cyclesystems import limits
from cyclesystems.formats import cells, edge_header, frames
from cyclesystems.formats.cells import ARROW, SYMBOL
from cyclesystems.formats.delimited import Row, column
from cyclesystems.formats.frames import Unclear
from cyclesystems.formats.source import Source
from cyclesystems.matroids.labelled import Labelled

_EDGE = re.compile(rf"(\w++) *(?:{ARROW.pattern}) *(\w++)")
_EDGES = re.compile(rf"(?:\w+ *[:=])?\s*(?:{_EDGE.pattern}[\s,;]*+)++\.?")
_PAIR = re.compile(rf"({SYMBOL})(?:, *| +)({SYMBOL})")
_SHORT_EDGE = re.compile(rf"{SYMBOL}(?:{ARROW.pattern}){SYMBOL}")


class EdgeTable(NamedTuple):
    rows: list[Row]
    """Each starts with the two ends, and goes on with the data to their right."""
    is_named: bool = True
    """Whether the user or the text said which are the ends."""
    header: Sequence[str] = ()

    @property
    def has_data(self) -> bool:
        return any(len(row.fields) > 2 for row in self.rows)

    @property
    def has_row_names(self) -> bool:
        return "" in self.header[:1]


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


def _ends_apart(source: Source, rows: list[Row]) -> Iterator[Row]:
    """Read "a -- b", "1-2", "1-2 0.5" and, on request, "ab" as two cells."""
    is_packed = source.options.format and all(len(f) == len(f[0]) - 1 == 1 for _, f in rows)
    has_data = not source.options.format and all(
        _SHORT_EDGE.fullmatch(f[0]) and not _EDGE.search("".join(f[1:2]))
        for _, f in rows[1:] or rows
    )
    for row in rows:
        number, fields = row
        if len(fields) > 2 and ARROW.fullmatch(fields[1]):
            yield Row(number, [fields[0], *fields[2:]])
        elif (has_data or len(fields) == 1) and (edge := _EDGE.fullmatch(fields[0])):
            yield Row(number, [*edge.groups(), *fields[1:]])
        else:
            yield Row(number, list(fields[0])) if is_packed else row


def parse(source: Source, rows: list[Row]) -> EdgeTable:
    options = source.options
    if not options.header and not options.columns and (edges := _several_a_line(source, rows)):
        return EdgeTable(edges)
    rows = frames.with_corner(source, list(_ends_apart(source, rows)))
    header, rows, (u, v), is_named = edge_header.split(source, rows)
    last = max(u, v)
    for number, fields in rows:
        if len(fields) <= last or not fields[u] or not fields[v]:
            raise Unclear(number, f"an edge needs two ends, and this is {' '.join(fields)!r:.60}")
    width = max((len(row.fields) for row in rows), default=0)
    if others := [str(c + 1) for c in range(width) if c not in (u, v)]:
        shown = others if len(others) < 7 else [*others[:3], "...", others[-1]]
        source.pass_over(f"column{'s' * (len(others) > 1)} {', '.join(shown)}")
    if (u, v) != (0, 1):
        rows = [Row(n, [fields[u], fields[v], *fields[last + 1 :]]) for n, fields in rows]
    return EdgeTable(rows, is_named, header)


def graph(source: Source, rows: list[Row]) -> Labelled:
    limits.require_within(len(rows), limits.ELEMENTS, "edges")
    edges = [(fields[0], fields[1]) for _, fields in rows]
    labels = {x: cells.label(x) for x in dict.fromkeys(x for edge in edges for x in edge)}
    first: dict[str, str] = {}
    for text in labels:
        plain = re.sub(r"\.0*$|(\.0*)?[eE]\+0+$|^0+(?=\d)", "", normalize("NFKC", text))
        # Single letters often differ by case on purpose.
        other = first.setdefault(plain.casefold() if len(plain) > 2 else plain, text)
        if other != text:
            source.note(f"{other!r} and {text!r} look alike, and were read as two vertices")
            break
    # In KONECT's two-mode networks, each side numbers its vertices from 1.
    is_two_mode = any(re.match(r"% *bip\b", text) for text in source.preamble)
    if is_two_mode and not set(column(rows, 0)).isdisjoint(column(rows, 1)):
        source.note(
            "it is marked bipartite, so its vertices were named L1, L2, ... and R1, R2, ..."
        )
        return Labelled.from_edges((f"L{u}", f"R{v}") for u, v in edges)
    if not edges:
        source.note("it lists no edge")
    elif (
        edges[2:] and edges[0][::-1] in edges and Counter(edges) == Counter(e[::-1] for e in edges)
    ):
        source.note("every edge is listed in both directions, and was read as two parallel edges")
    return Labelled.from_edges((labels[u], labels[v]) for u, v in edges)
