"""What an edge table must be like, to be read as one with no flag.

Its ends are names, what follows them is data, and no other layout fits it too.
"""

import re

from cyclesystems.formats import adjacency, cells, sets
from cyclesystems.formats.arcs import by_position
from cyclesystems.formats.cells import ARROW, NUMBER
from cyclesystems.formats.delimited import Row, column
from cyclesystems.formats.edgelist import EdgeTable
from cyclesystems.formats.frames import Unclear
from cyclesystems.formats.source import Source

SUFFIXES = (".edgelist", ".edges", ".el", ".ncol")
_UNIT = re.compile(r"-?[01](\.0*(e\+0+)?)?")
_MISSING = {"na", "n/a", "nan", "<na>", "null", "none"}
_KONECT = re.compile(r"% *(a?sym|bip) +\w+\s*$")
_NO_VERTEX = re.compile(r"(?i)(graph|order|size|vertices|nodes|edges|total|end)[:=]?")


def require(source: Source, rows: list[Row], table: EdgeTable) -> None:
    """Raise `Unclear` unless the table, made from these rows, keeps to the grammar."""
    _refuse_vertex_list(source, rows)
    for number, (u, v, *_) in table.rows:
        if (u.lower() in _MISSING or v.lower() in _MISSING) and (u[0].isdigit() or v[0].isdigit()):
            raise Unclear(number, "one end of this edge is a missing value")
    if not table.is_named:
        _require_names(table.rows)
    if table.has_data and not table.is_named:
        _require_data(source, table.rows)
    if table.has_data and (rival := _rival(source, table)):
        is_numbered = not table.has_row_names and cells.counts_up(column(table.rows, 0))
        raise Unclear(table.rows[0].number, rival, *[{"columns": (2, 3)}] * is_numbered)


def _require_names(rows: list[Row]) -> None:
    """An end is a name: no notation, no list, no line of summary."""
    first = {x: row for row in reversed(rows) for x in row.fields[1::-1]}
    words = [x for x in first if not x.isdigit()]
    compounds = set(filter(cells.is_compound, words))
    # Real vertices recur.
    are_scattered = 2 * len(compounds) >= len(first) > 1.5 * len(rows)
    has_plain = any(map(str.isalnum, first))
    for x in reversed(words):
        parts = re.split("[ ,;]+", x)
        is_list = (has_plain and cells.SYMBOLS.fullmatch(x)) or all(p in first for p in parts)
        if cells.is_notation(x) or (x in compounds and are_scattered) or (parts[1:] and is_list):
            raise Unclear(first[x].number, f"{x!r:.40} may be notation or a list, not a vertex")
        if _NO_VERTEX.fullmatch(x) and any(map(str.isdigit, first[x].fields[:2])):
            raise Unclear(first[x].number, f"{x!r} beside a number may be no vertex")
    number, last = rows[-1]
    if last in (["-1", "-1"], ["0", "0"]) and first[last[0]].number == number > rows[0].number:
        raise Unclear(number, "this may mark the end, and be no loop; if so, delete it")


def _require_data(source: Source, rows: list[Row]) -> None:
    """What follows the ends is data: no vertex, and no prose."""
    lefts, rights = set(column(rows, 0)), set(column(rows, 1))
    later = {x for row in rows for x in row.fields[2:]}
    words = {x for x in later if x and not NUMBER.fullmatch(x) and "=" not in x[1:]}
    # A keyword, the edge's own name or a weight may stand before an end.
    for tags, ends, place in (lefts, rights, (2, 3)), (rights, lefts, (1, 3)):
        is_tag = len(tags) == 1 or (tags is lefts and len(tags) == len(rows))
        is_tag |= all("." in x and NUMBER.fullmatch(x) for x in tags)
        if is_tag and tags.isdisjoint(ends):
            kinds = set(map(cells.kind, ends))
            are_numbers = kinds & set(map(cells.kind, tags)) & {"whole", "decimal"}
            if not are_numbers and kinds.issubset(map(cells.kind, later)):
                reason = "the ends may be in other columns than the first two"
                raise Unclear(rows[0].number, reason, {"columns": place})
    is_even = len(rows) > 2 and len({len(row.fields) for row in rows}) == 1
    if all(fields[-1].endswith(".") and fields[1].isalpha() for _, fields in rows):
        raise Unclear(rows[0].number, "this looks like a sentence")
    vertices = lefts | rights
    for number, fields in rows if words else ():
        rest = [x for x in fields[2:] if x in words]
        for x in rest:
            if x in vertices or x.strip(".,;") in vertices:
                reason = f"{x!r:.40}, after the first two columns, could be a vertex"
                raise Unclear(number, reason, {"columns": (2, 3)})
        is_loose = (rest[1:] and not is_even) or any(map(ARROW.fullmatch, fields[2:-1]))
        if is_loose and source.text_of(number).split(" ")[0] == fields[0]:
            raise Unclear(number, "there is more text here than one edge")


def _refuse_vertex_list(source: Source, rows: list[Row]) -> None:
    """In the Trivial Graph Format, what looks like a comment parts the vertices from the edges."""
    bare = [n for n, text in source.all_lines() if text.strip() == "#" and n > rows[0].number]
    if len(bare) == 1:
        vertices = [row.fields[0] for row in rows if row.number < bare[0]]
        ends = {end for row in rows if row.number > bare[0] for end in row.fields[:2]}
        if ends and len(set(vertices)) == len(vertices) and ends.issubset(vertices):
            reason = "this looks like the Trivial Graph Format; if so, delete the lines above"
            raise Unclear(bare[0], reason)


def _rival(source: Source, table: EdgeTable) -> str | None:
    """Another layout that fits an edge table with data."""
    rows = [row.fields for row in table.rows]
    # These names only count their columns.
    is_lettered = {x.lower() for x in table.header} >= {"a", "b", "c"} or "V3" in table.header
    is_marked = source.suffix in SUFFIXES or any(map(_KONECT.match, source.preamble))
    if (is_marked and rows[1:]) or (table.is_named and not is_lettered):
        return None
    widths, firsts = set(map(len, rows)), column(table.rows, 0)
    is_whole = cells.are_whole({x for row in rows[1:] or rows for x in row[:3]})
    are_numbers = all(map(NUMBER.fullmatch, {x for row in rows[1:] or rows for x in row[:4]}))
    # Of four numbers or more, only a fraction after two whole ends shows a weight.
    has_weights = not is_whole and cells.are_whole({x for row in rows for x in row[:2]})
    if max(widths) > 3 and are_numbers and not (has_weights and len(rows) > max(widths)):
        return "the numbers after the first two could be vertices, or entries of a matrix"
    looked_at = 2 if table.is_named and len(rows) > 2 else 3
    if all(_UNIT.fullmatch(x) for row in rows for x in row[:looked_at]):
        return "the table may be a matrix"
    if table.is_named:
        return None
    is_uneven = len(widths) > 1 and len(set(firsts)) == len(rows)
    if is_uneven and not {x for row in rows for x in row[:2]}.isdisjoint(column(table.rows, 2)):
        return "the rows differ in length, and may be lists"
    if not is_whole or not cells.are_whole(rows[0][:3]):
        return None
    lists = [list(map(int, row[:3])) for row in rows]
    if not table.has_row_names and min(widths) > 2 and _are_numbered(firsts, lists):
        return "the first column may number the edges"
    if max(widths) == 3 and by_position(lists):
        return "row i may list the neighbours of vertex i"
    is_packed = len(rows) == 1 and len(set(map(len, rows[0]))) == 1 < len(rows[0][0])
    if max(widths) == 3 and (is_packed or adjacency.fits(lists) or sets.fits(lists)):
        return "the numbers after the first two could be vertices"
    return None


def _are_numbered(firsts: list[str], rows: list[list[int]]) -> bool:
    """Does the first column count the rows, other than in a weighted path, cycle or tree?"""
    if len(rows) < 2 or not cells.counts_up(firsts):
        return False
    left, right = ({frozenset(r[c : c + 2]) for r in rows if r[c] != r[c + 1]} for c in (0, 1))
    vertices = {v for row in rows for v in row[1:]}
    has_circuit, is_full = len(vertices) <= len(rows), cells.fills_range(vertices)
    if len({row[1] for row in rows}) == len(left) == len(rows) or len({r[2] for r in rows}) == 1:
        return len(right) == len(rows) and has_circuit and is_full
    return has_circuit or is_full or len(left) < len(rows)
