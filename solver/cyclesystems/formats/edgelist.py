"""Edge lists and CSV: one edge a row, its ends first unless a header says otherwise."""

import re
from collections import Counter
from collections.abc import Iterable
from unicodedata import normalize

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import table
from cyclesystems.formats.source import Source
from cyclesystems.formats.table import NUMBER, Row
from cyclesystems.matroids.matroid import Matroid

_NOUN = "(node|vertex|id|name|end|endpoint|v|n)"
_FIRST = re.compile(f"{_NOUN}?(source|src|from|tail|start|origin){_NOUN}?|{_NOUN}[1a]|[uixa]")
_SECOND = re.compile(
    f"{_NOUN}?(target|tgt|dst|dest|destination|to|head|end){_NOUN}?|{_NOUN}[2b]|[vjyb]"
)
_ARROWS = ("-", "--", "->", "<->", "\u2013")
_ASK = "pass --header to skip it, or --no-header to read it as an edge"


def _ends_only(row: Row) -> Row:
    """Read "a -- b" and "1-2" as "a b" and "1 2"."""
    fields = row.fields
    if len(fields) >= 3 and fields[1] in _ARROWS:
        return Row(row.number, [fields[0], *fields[2:]])
    if len(fields) == 1 and (pair := re.fullmatch(r"(\w+) *(?:--?|->) *(\w+)", fields[0])):
        return Row(row.number, list(pair.groups()))
    return row


def named_columns(fields: list[str]) -> tuple[int, int] | None:
    """Where a header puts the two ends, if the row reads as a header."""
    names = [re.sub(r"[\W_]", "", field.lower()) for field in fields]
    first, second = (
        max(
            (i for i, n in enumerate(names) if p.fullmatch(n)),
            key=lambda i: len(names[i]),
            default=-1,
        )
        for p in (_FIRST, _SECOND)
    )
    return (first, second) if min(first, second) >= 0 and first != second else None


def _is_counts(first: Row, rest: list[Row]) -> bool:
    """Is this the line "vertices edges" that many programs put first?"""
    if len(first.fields) != 2 or first.fields[1] != str(len(rest)) or len(rest) < 3:
        return False
    vertices = {field for row in rest for field in row.fields[:2]}
    order = table.label(first.fields[0])
    return isinstance(order, int) and all(
        isinstance(v := table.label(text), int) and 0 <= v <= order for text in vertices
    )


def _body(source: Source, rows: list[Row]) -> tuple[list[Row], tuple[int, int]]:
    """The rows below any title and header, and the columns of the two ends."""
    header = source.options.header
    if header is False or len(rows) < 2 - bool(header):
        return rows, (0, 1)
    uses = Counter(field for row in rows for field in set(row.fields[:2]))
    for i, row in enumerate(rows[:5]):
        if columns := named_columns(row.fields):
            # Files that were joined repeat their header.
            is_short = max(map(len, row.fields)) == 1
            body = [r for r in rows[i + 1 :] if is_short or r.fields != row.fields]
            ends = {r.fields[c] for r in body for c in columns if c < len(r.fields)}
            named = {row.fields[c] for c in columns}
            if header and not i:
                return body, columns
            if not named & ends and (body or min(map(len, named)) > 1):
                if min(map(len, named)) > 1:
                    return body, columns
                # "u v" above a, b, c is a header; "a b" above c, d, e is an edge apart from them.
                letters = [ord(x) for x in ends if len(x) == 1]
                if not any(abs(ord(x[0]) - other) == 1 for x in named for other in letters):
                    source.note(f"line {row.number} was read as a header; --no-header keeps it")
                    return body, columns
                source.note(f"line {row.number} was read as an edge; --header skips it")
        if any(uses[field] > 1 for field in row.fields[:2]):
            break
    width = Counter(len(row.fields) for row in reversed(rows)).most_common(1)[0][0]
    while len(rows) > 1 and len(rows[0].fields) != width and _is_stranger(rows[0], uses):
        if len(rows[0].fields) > 1 and all(map(NUMBER.fullmatch, rows[0].fields)):
            break
        source.note(f"line {rows[0].number} was read as a title, not an edge")
        rows = rows[1:]
        header = header and _is_stranger(rows[0], uses)
    return rows[1:] if header or _is_header(source, rows, uses) else rows, (0, 1)


def _is_stranger(row: Row, uses: Counter[str]) -> bool:
    return all(uses[field] == 1 for field in row.fields[:2])


def _is_header(source: Source, rows: list[Row], uses: Counter[str]) -> bool:
    first, *rest = rows
    shown = f"line {first.number} ({' '.join(first.fields)[:60]})"
    if _is_counts(first, rest):
        if all(uses[field] > 1 for field in first.fields):
            raise InputError(f"{shown} may be an edge, or count the vertices and edges; {_ASK}")
        source.note(f"{shown} was read as the numbers of vertices and edges; --no-header keeps it")
        return True
    if not rest or not _is_stranger(first, uses) or any(map(NUMBER.fullmatch, first.fields)):
        return False
    if first.fields[1:2] and first.fields[1].lower() in ("weight", "cost", "length"):
        raise InputError(f"{shown} names the column of only one end")
    columns = range(min(len(row.fields) for row in rows))
    if any(all(NUMBER.fullmatch(row.fields[c]) for row in rest) for c in columns):
        source.note(f"{shown} was read as a header; --no-header keeps it")
        return True
    lengths = {len(field) for row in rest for field in row.fields[:2]}
    if {len(field) for field in first.fields[:2]} <= lengths <= {1, 2}:
        return False
    raise InputError(f"{shown} may be a header, or an edge that meets no other; {_ASK}")


def may_be_adjacency_lists(rows: list[Row]) -> bool:
    """Rows of several lengths, each starting with a vertex of its own, that name only vertices."""
    firsts = {row.fields[0] for row in rows}
    later = [field for row in rows for field in row.fields[2:]]
    vertices = firsts.union(row.fields[1] for row in rows if len(row.fields) > 1)
    is_uneven = len({len(row.fields) for row in rows}) > 1
    return len(firsts) == len(rows) and is_uneven and not vertices.isdisjoint(later)


def _note_lookalikes(source: Source, labels: Iterable[str]) -> None:
    first: dict[str, str] = {}
    for text in dict.fromkeys(labels):
        plain = re.sub(r"\.0*$|^0+(?=\d)", "", normalize("NFKC", text))
        # Single letters often differ by case on purpose.
        other = first.setdefault(plain.casefold() if len(plain) > 2 else plain, text)
        if other != text:
            source.note(f"{other!r} and {text!r} look alike, and were read as two vertices")
            return


def from_rows(source: Source, rows: list[Row]) -> Matroid:
    limits.require_within(len(rows), limits.ELEMENTS, "edges")
    rows, columns = _body(source, [_ends_only(row) for row in rows])
    if not rows:
        source.note("it lists no edge")
    edges = []
    for number, fields in rows:
        if len(fields) <= max(columns) or not all(fields[c] for c in columns):
            raise InputError(
                f"line {number}: an edge needs two ends, and this is {' '.join(fields)!r:.60}"
            )
        edges.append((fields[columns[0]], fields[columns[1]]))
    _note_lookalikes(source, (end for edge in edges for end in edge))
    if len(edges) > 2 and Counter(edges) == Counter((v, u) for u, v in edges):
        source.note("every edge is listed in both directions, and was read as two parallel edges")
    return Matroid.from_edges([table.label(u), table.label(v)] for u, v in edges)
