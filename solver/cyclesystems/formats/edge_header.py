"""What stands above the edges of an edge table: a header, or a line of counts."""

import re
from typing import NamedTuple

from cyclesystems.errors import InputError
from cyclesystems.formats import cells, frames
from cyclesystems.formats.delimited import Row, column
from cyclesystems.formats.frames import HEADER_OR_NOT, Unclear
from cyclesystems.formats.source import Source

Columns = tuple[int, int]
_NOUN = "(node|vertex|id|name|end|endpoint|endnode|v|n)s?"
_FIRST, _SECOND = "source|src|origin", "target|tgt|dst|dest|destination"
# Names for the two ends, the surest first. The last three may as well head years or coordinates.
_NAMES = [
    *((f"({_NOUN})?({a})({_NOUN})?", f"({_NOUN})?({b})({_NOUN})?") for a, b in [
        ("from", "to"), (_FIRST, _SECOND), ("tail", "head")]),
    (f"{_NOUN}[1a]", f"{_NOUN}[2b]"),
    (f"{_FIRST}|from", f"{_SECOND}|to"),
    ("[ui]", "[vj]"),
    ("[xa]", "[yb]"),
    (f"({_NOUN})?start({_NOUN})?", f"({_NOUN})?end({_NOUN})?"),
]  # fmt: skip
_WEIGHT = re.compile("(?i)weight|cost|length|distance|capacity|label")


class Parts(NamedTuple):
    header: list[str]
    body: list[Row]
    ends: Columns
    is_named: bool


def split(source: Source, rows: list[Row]) -> Parts:
    wanted, header = source.options.columns, source.options.header
    if header is not False and (parts := _named_header(source, rows)):
        return parts
    if wanted and isinstance(wanted[0], str):
        raise InputError(f"--columns: no header has both {wanted[0]!r:.40} and {wanted[1]!r:.40}")
    body = rows if header is False else frames.untitled(source, rows)
    has_row_names = header is not False and len(body) > 1 and not body[0].fields[0]
    ends = (1, 2) if has_row_names else (0, 1)
    ends = (int(wanted[0]) - 1, int(wanted[1]) - 1) if wanted else ends
    if header and len(body) < len(rows):
        # The title may have been what --header meant.
        below = {x for row in body[1:] for x in row.fields[:2]}
        header = bool(below) and below.isdisjoint(body[0].fields[:2])
    if body and (has_row_names or header or (header is None and _is_heading(source, body, ends))):
        source.pass_over(f"line {body[0].number}")
        return Parts(body[0].fields, body[1:], ends, bool(wanted))
    return Parts([], body, ends, bool(wanted))


def _named_ends(row: Row) -> Columns | None:
    """The columns whose names are those of two ends."""
    names = [re.sub(r"[^\w()\[\]{}]|_", "", field.lower()) for field in row.fields[:999]]
    by_length = sorted(range(len(names)), key=lambda c: -len(names[c]))
    for place, pair in enumerate(_NAMES):
        u, v = (next((c for c in by_length if re.fullmatch(p, names[c])), -1) for p in pair)
        if min(u, v) >= 0 and u != v:
            if place >= len(_NAMES) - 3 and sum(map(bool, names[: min(u, v)])) > 1:
                choices = (1, 2) if names[0] else (2, 3), (u + 1, v + 1)
                reason = "the header leaves open which columns hold the ends"
                raise Unclear(row.number, reason, *({"columns": c} for c in choices))
            return u, v
    return None


def _is_no_edge(source: Source, row: Row, ends: Columns, body: list[Row]) -> bool:
    """Is a row such as "from to", "v1 v2" or "u v" a header, and not an edge?"""
    names = {row.fields[c] for c in ends}
    vertices = {*column(body, ends[0]), *column(body, ends[1])}
    weights = set(filter(_WEIGHT.fullmatch, row.fields[2:]))
    if not row.fields[0] or (weights and all(weights.isdisjoint(r.fields) for r in body)):
        return True
    if names & vertices:
        return False
    if min(map(len, names)) == 1:
        # "u v" above a, b, c is a header; "a b" above c, d, e is an edge apart from them.
        near = {chr(ord(name[0]) + step) for name in names for step in (-1, 1)}
        is_header = near.isdisjoint(vertices) and any(
            len(r.fields) > len(row.fields) - 2 for r in body
        )
        if body:
            read_as = "a header; --no-header keeps" if is_header else "an edge; --header skips"
            source.note(f"line {row.number} was read as {read_as} it")
        return is_header
    kinds = {cells.kind(name.rstrip(".")) for name in names}
    if "word" in kinds or (body and not kinds <= set(map(cells.kind, vertices))):
        return True
    if body:
        raise Unclear(row.number, "this may be a header, or an edge apart", *HEADER_OR_NOT)
    return False


def _named_header(source: Source, rows: list[Row]) -> Parts | None:
    """The parts of a table whose header, perhaps below titles, names the two ends."""
    wanted, header = source.options.columns, source.options.header
    for i, row in enumerate(rows[: frames.TITLE_LINES]):
        if wanted and isinstance(wanted[0], str):
            u, v = (row.fields.index(x) if x in row.fields else -1 for x in map(str, wanted))
            ends, is_sure = (u, v) if min(u, v) >= 0 else None, True
        else:
            ends, is_sure = None if wanted else _named_ends(row), bool(header) and not i
        if not ends or not all(rows[i + 1 :] and frames.is_apart(rows, k) for k in range(i)):
            continue
        # Files that were joined repeat their header.
        is_short = max(map(len, row.fields)) == 1
        body = [r for r in rows[i + 1 :] if is_short or r.fields != row.fields]
        if is_sure or _is_no_edge(source, row, ends, body):
            for title in rows[:i]:
                source.pass_title(title.number)
            # Over numbered rows, a header that is too short may belong one column further right.
            may_shift = all(len(r.fields) > len(row.fields) for r in body) and not wanted
            may_shift &= cells.counts_up(column(body, 0))
            return Parts(row.fields, body, ends, is_named=not may_shift)
    return None


def _is_counts(first: Row, size: int, vertices: set[str]) -> bool:
    """Is this the line "vertices edges" that many programs put first?"""
    if len(first.fields) != 2 or not cells.are_whole(first.fields):
        return False
    n, m = map(int, first.fields)
    numbers = set(map(int, vertices)) if cells.are_whole(vertices) else set()
    is_exact = len(vertices) == n
    is_within = bool(numbers) and min(numbers) >= 0 and max(numbers) <= n
    is_apart = len(vertices) < n and vertices.isdisjoint(first.fields)
    if m == size and n > 1 and (is_exact or is_within or is_apart):
        # As counts it is exactly right, or as an edge it would leave a gap among the vertices.
        if (
            m > 2
            and not {n, m} <= numbers
            and (is_exact or not cells.fills_range(numbers | {n, m}))
        ):
            return True
        reason = "this may be an edge, or count the vertices and edges"
    elif is_exact and (is_within or not numbers) and m > n + 1 > 3:
        reason = f"this may announce {m} edges, and {size} rows follow"
    elif (n, m) == (size, len(vertices)) and n > 2 and cells.fills_range(numbers):
        reason = "this may be an edge, or count the edges and vertices"
    else:
        return False
    raise Unclear(first.number, reason, *HEADER_OR_NOT)


def _is_heading(source: Source, rows: list[Row], ends: Columns) -> bool:
    """Is the first row counts, or a header that does not name the ends?"""
    (number, fields), *rest = rows
    vertices = {*column(rest, ends[0]), *column(rest, ends[1])}
    if _is_counts(rows[0], len(rest), vertices):
        source.pass_over(
            f"line {number}", "the numbers of vertices and edges; --no-header keeps it"
        )
        return True
    names = [fields[c] for c in ends if c < len(fields)]
    words = [x for x in names if any(map(str.isalpha, x)) and not cells.NUMBER.fullmatch(x)]
    columns = (set(column(rest, c)) for c in range(len(fields)))
    if not rest or not vertices.isdisjoint(words) or (len(fields) < 2 and not words):
        return False
    if not words:
        # pandas numbers its columns. Above whole numbers, that is just like an edge.
        is_odd = False
        if fields[0] == "0" and cells.counts_up(fields):
            is_odd = not all(any(cells.are_whole([x]) for x in below) for below in columns)
            if not is_odd and not source.text_of(number).startswith("0 1"):
                source.note(f"line {number} was read as an edge; if pandas wrote it, give --header")
    elif any(map(cells.NUMBER.fullmatch, names)):
        # "Example 2" and "n 6" above numbered vertices; but "s 1" is an edge.
        is_odd = cells.are_whole(vertices) and (len(words[0]) > 1 or words[0] in "nmpNM")
    elif any(map(cells.NUMBER.fullmatch, fields)) or not vertices.isdisjoint(names):
        is_odd = False
    elif _WEIGHT.fullmatch(names[-1]) and names[-1].lower() != "label":
        raise Unclear(number, "the header names the column of only one end")
    elif any(below and all(map(cells.NUMBER.fullmatch, below)) for below in columns):
        source.pass_over(f"line {number}", "a header; --no-header keeps it")
        return True
    else:
        is_odd = not set(map(len, names)) <= set(map(len, vertices)) <= {1, 2}
    if is_odd:
        raise Unclear(number, "this may be a title or a header, or an edge", *HEADER_OR_NOT)
    return False
