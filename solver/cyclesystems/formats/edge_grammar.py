"""The grammar that an edge table must keep to, to be read as one with no flag.

Its ends are names, its other columns are data, and no other layout fits it too. Each rule raises
`Unclear` where the table breaks it.
"""

import re

from cyclesystems.formats import adjacency, cells, sets
from cyclesystems.formats.arcs import by_position
from cyclesystems.formats.cells import ARROW, NUMBER, kinds
from cyclesystems.formats.delimited import Row, column, leading
from cyclesystems.formats.edgelist import EdgeTable
from cyclesystems.formats.frames import Unclear
from cyclesystems.formats.source import Source

SUFFIXES = ".edgelist .edges .el .ncol"
_UNIT = re.compile(r"-?[01](\.0*(e\+0+)?)?")
_KONECT = re.compile(r"% *(a?sym|bip) +\w+\s*$")
_MISSING = re.compile(r"(?i)n/?a|<na>|nan|null|none")
_SUMMARY = re.compile(r"(?i)(graph|order|size|vertices|nodes|edges|total|end)[:=]?")


def require_edges(source: Source, table: EdgeTable) -> None:
    rows, header, is_named, _ = table
    _every_row_is_an_edge(source, rows, header)
    if not is_named:
        _ends_are_names(rows)
    if all(len(row.fields) == 2 for row in rows):
        return
    if not is_named:
        _ends_are_no_tags(rows)
        _data_are_no_vertices_or_prose(source, rows)
    if rows[1:] and (source.suffix in SUFFIXES.split() or any(map(_KONECT.match, source.preamble))):
        return
    # A header a, b, c or V1, V2, V3 names the ends, but may just count the columns.
    if not is_named or "V3" in header or {x.lower() for x in header} >= {"a", "b", "c"}:
        _no_matrix_fits(rows, is_named)
    if not is_named:
        _no_lists_fit(rows, has_row_names="" in header[:1])


def _every_row_is_an_edge(source: Source, rows: list[Row], header: list[str]) -> None:
    """None is a missing value or a total, an end mark, or in a list of vertices above a bare #."""
    strays = {x for x in leading(rows) if _MISSING.fullmatch(x) or _SUMMARY.fullmatch(x)}
    for number, (u, v, *_) in rows if strays else ():
        if (u in strays and v[0].isdigit()) or (v in strays and u[0].isdigit()):
            raise Unclear(number, "one end of this edge is a missing value, or no vertex")
    number, last = rows[-1]
    if last in (["-1", "-1"], ["0", "0"]) and rows[1:] and last[0] not in leading(rows[:-1]):
        raise Unclear(number, "this may mark the end, and be no loop; if so, delete it")
    if bare := [n for n, text in source.all_lines() if text.strip() == "#" and n > rows[0].number]:
        listed = header[:1] + [row.fields[0] for row in rows if row.number < bare[0]]
        ends = leading([row for row in rows if row.number > bare[0]])
        if ends and ends.issubset(listed) and cells.are_distinct(listed):
            raise Unclear(bare[0], "in the Trivial Graph Format, the lines above are no edges")


def _ends_are_names(rows: list[Row]) -> None:
    """An end is no notation and no list. It may be compound, as `1-2`, if the vertices recur."""
    vertices = leading(rows)
    compounds = set(filter(cells.is_compound, vertices))
    are_scattered = 2 * len(compounds) >= len(vertices) > 1.5 * len(rows)
    odd = set(filter(cells.is_notation, vertices)) | (compounds if are_scattered else set())
    has_plain = any(map(str.isalnum, vertices))
    for x in (x for x in vertices if re.search("[ ,;]", x)):
        if vertices.issuperset(re.split("[ ,;]+", x)) or (has_plain and cells.SYMBOLS.fullmatch(x)):
            odd.add(x)
    for number, x in ((n, x) for n, fields in rows if odd for x in fields[:2] if x in odd):
        raise Unclear(number, f"{x!r:.40} may be notation or a list, not a vertex")


def _ends_are_no_tags(rows: list[Row]) -> None:
    """A keyword, the edge's own name or a weight may stand beside an end that recurs later."""
    lefts, rights = set(column(rows, 0)), set(column(rows, 1))
    for tags, ends, place in (lefts, rights, (2, 3)), (rights, lefts, (1, 3)):
        is_tag = len(tags) == 1 or (tags is lefts and len(tags) == len(rows))
        is_tag |= all("." in x and NUMBER.fullmatch(x) for x in tags)
        if not is_tag or tags & ends or kinds(ends) & kinds(tags) & cells.NUMBERS:
            continue
        if kinds(ends) <= kinds({x for row in rows for x in row.fields[2:]}):
            raise Unclear(rows[0].number, "the ends may be in other columns", {"columns": place})


def _data_are_no_vertices_or_prose(source: Source, rows: list[Row]) -> None:
    """Several words after the ends must stand in columns of their own."""
    if all(fields[-1].endswith(".") and fields[1].isalpha() for _, fields in rows):
        raise Unclear(rows[0].number, "this looks like a sentence")
    later, vertices = {x for row in rows for x in row.fields[2:]}, leading(rows)
    words = {x for x in later if x and not NUMBER.fullmatch(x) and "=" not in x[1:]}
    is_even = len(rows) > 2 and len({len(row.fields) for row in rows}) == 1
    for number, fields in rows if words else ():
        rest = [x for x in fields[2:] if x in words]
        if any(x in vertices or x.strip(".,;") in vertices for x in rest):
            raise Unclear(number, "a word after the two ends is a vertex", {"columns": (2, 3)})
        is_loose = (rest[1:] and not is_even) or any(map(ARROW.fullmatch, fields[2:-1]))
        if is_loose and source.text_of(number).split(" ")[0] == fields[0]:
            raise Unclear(number, "there is more text here than one edge")


def _no_matrix_fits(rows: list[Row], is_named: bool) -> None:
    """Not only 0 and 1; and of four numbers or more, a fraction after whole ends shows a weight."""
    width, later = max(len(row.fields) for row in rows), rows[1:] or rows
    is_wide = width > 3 and all(map(NUMBER.fullmatch, {x for _, f in later for x in f[:4]}))
    if is_wide and len(rows) > width and cells.are_whole(leading(rows)):
        is_wide = cells.are_whole(column(later, 2))
    looked_at = 2 if is_named and len(rows) > 2 else 3
    if is_wide or all(_UNIT.fullmatch(x) for _, fields in rows for x in fields[:looked_at]):
        choices = [{"columns": (2, 3)}] * cells.counts_up(column(rows, 0))
        raise Unclear(rows[0].number, "the table may be a matrix, or lists", *choices)


def _no_lists_fit(rows: list[Row], has_row_names: bool) -> None:
    """A third column of vertices would make the rows neighbours, sets or numbered edges."""
    firsts, widths = column(rows, 0), {len(row.fields) for row in rows}
    if len(widths) > 1 and cells.are_distinct(firsts) and leading(rows) & set(column(rows, 2)):
        raise Unclear(rows[0].number, "the rows differ in length, and may be lists")
    if not cells.are_whole({x for row in rows for x in row.fields[:3]}):
        return
    lists = [list(map(int, row.fields[:3])) for row in rows]
    choices = [{"columns": (2, 3)}] * (not has_row_names and cells.counts_up(firsts))
    if choices and min(widths) > 2 and len(rows) > 1 and _are_numbered_edges(lists):
        raise Unclear(rows[0].number, "the first column may number the edges", *choices)
    is_packed = len(rows) == 1 and len(set(map(len, rows[0].fields))) == 1 < len(firsts[0])
    rivals = by_position, adjacency.fits, sets.fits
    if max(widths) == 3 and (is_packed or any(fits(lists) for fits in rivals)):
        raise Unclear(rows[0].number, "the third column may hold vertices", *choices)


def _are_numbered_edges(rows: list[list[int]]) -> bool:
    """The first column also counts up in a weighted path, cycle or tree, which is preferred."""
    left, right = ({frozenset(r[c : c + 2]) for r in rows if r[c] != r[c + 1]} for c in (0, 1))
    vertices = {v for row in rows for v in row[1:]}
    has_circuit, is_full = len(vertices) <= len(rows), cells.fills_range(vertices)
    if len({row[1] for row in rows}) == len(left) == len(rows) or len({r[2] for r in rows}) == 1:
        return len(right) == len(rows) and has_circuit and is_full
    return has_circuit or is_full or len(left) < len(rows)
