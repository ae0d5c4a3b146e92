"""When the first row of an edge table is no edge: it names the ends, counts the graph, or has
words above numbers. A row that is only unlike the edges below it is asked about."""

import re

from cyclesystems.formats import cells
from cyclesystems.formats.cells import kinds
from cyclesystems.formats.delimited import Row, column, leading
from cyclesystems.formats.frames import HEADER_OR_NOT, Unclear
from cyclesystems.formats.source import Source

_NOUN = "((node|vertex|id|name|end|endpoint|endnode|v|n)s?)"
_FIRST, _SECOND = "source|src|origin", "target|tgt|dst|dest|destination"
_WORDS = ("from", "to"), (_FIRST, _SECOND), ("tail", "head")
# Names for the two ends, the surest first. The weak ones may as well head years or coordinates.
_SURE = [(f"{_NOUN}?({a}){_NOUN}?", f"{_NOUN}?({b}){_NOUN}?") for a, b in _WORDS]
_SURE += [(f"{_NOUN}[1a]", f"{_NOUN}[2b]"), (f"{_FIRST}|from", f"{_SECOND}|to")]
_WEAK = [("[ui]", "[vj]"), ("[xa]", "[yb]"), (f"{_NOUN}?start{_NOUN}?", f"{_NOUN}?end{_NOUN}?")]
_WEIGHT = re.compile("(?i)weight|cost|length|distance|capacity|label")


def named_ends(source: Source, row: Row) -> tuple[int, int] | None:
    """The columns that this row would name as the ends: by `--columns`, or by usual names."""
    if wanted := source.options.columns:
        places = [row.fields.index(x) for x in wanted if isinstance(x, str) and x in row.fields]
        return (places[0], places[1]) if len(places) == 2 else None
    names = [re.sub(r"[^\w()\[\]{}]|_", "", field.lower()) for field in row.fields[:999]]
    by_length = sorted(range(len(names)), key=lambda c: -len(names[c]))
    for pair in _SURE + _WEAK:
        u, v = (next((c for c in by_length if re.fullmatch(p, names[c])), -1) for p in pair)
        if min(u, v) >= 0 and u != v:
            if pair in _WEAK and sum(map(bool, names[: min(u, v)])) > 1:
                choices = [{"columns": (1, 2) if names[0] else (2, 3)}, {"columns": (u + 1, v + 1)}]
                raise Unclear(row.number, "it is open which columns hold the ends", *choices)
            return u, v
    return None


def names_the_ends(source: Source, row: Row, body: list[Row]) -> bool:
    """Such a row is an edge only if its names, or the next ones in turn, are vertices: `a b` above
    c and d is an edge, and `u v` is a header."""
    if not (ends := named_ends(source, row)):
        return False
    weights = set(filter(_WEIGHT.fullmatch, row.fields[2:]))
    if source.options.columns or (weights and weights.isdisjoint(body[0].fields if body else ())):
        return True
    names = [row.fields[c] for c in ends]
    are_words = "word" in kinds(x.rstrip(".") for x in names)
    # Files that were joined repeat their header.
    rest = [other for other in body if other.fields != row.fields or not are_words]
    vertices = {x for c in {0, *ends} for x in column(rest, c)}
    if are_words or not vertices.isdisjoint(names):
        return vertices.isdisjoint(names)
    near = {x[:-1] + chr(ord(x[-1]) + step) for x in names for step in (-1, 1)}
    fits = near.isdisjoint(vertices) and any(len(x.fields) > len(row.fields) - 2 for x in body)
    read_as = "a header; --no-header keeps" if fits else "an edge; --header skips"
    source.note(f"line {row.number} was read as {read_as} it")
    return fits


def is_header(source: Source, row: Row, body: list[Row]) -> bool:
    """Is a first row that does not name the ends a header all the same?"""
    places = [c - 1 for c in source.options.columns or (1, 2) if isinstance(c, int)]
    ends = {row.fields[c] for c in places if c < len(row.fields)}
    vertices = {x for c in places for x in column(body, c)}
    if _counts_the_graph(row, body):
        read_as = "the numbers of vertices and edges"
    elif ends.isdisjoint(vertices) and _has_words_above_numbers(row, body):
        read_as = "a header"
    elif _numbers_the_columns(source, row, body) or _is_unlike_the_edges(row, ends, vertices):
        raise Unclear(row.number, "this may be a title or a header, or an edge", *HEADER_OR_NOT)
    else:
        return False
    if any(_WEIGHT.fullmatch(x) and x.lower() != "label" for x in ends):
        raise Unclear(row.number, "the header names the column of only one end")
    source.pass_over(f"line {row.number}", f"{read_as}; --no-header keeps it")
    return True


def _counts_the_graph(row: Row, body: list[Row]) -> bool:
    """Is this the line "vertices edges" that many programs put first? A near miss is unclear."""
    if len(row.fields) != 2 or not cells.are_whole(row.fields):
        return False
    (n, m), vertices = map(int, row.fields), leading(body)
    numbers = set(map(int, vertices)) if cells.are_whole(vertices) else set()
    is_exact, is_within = len(vertices) == n, all(0 <= v <= n for v in numbers)
    is_apart = len(vertices) < n and vertices.isdisjoint(row.fields)
    fits = m == len(body) and n > 1 and (is_exact or is_apart or (is_within and bool(numbers)))
    # As an edge, it would bring a new vertex, and leave a gap unless the count is exact.
    leaves_gap = not cells.fills_range(numbers | {n, m})
    if fits and m > 2 and not {n, m} <= numbers and (is_exact or leaves_gap):
        return True
    is_miscounted = is_exact and is_within and m > n + 1 > 3
    is_swapped = (m, n) == (len(vertices), len(body)) and n > 2 and cells.fills_range(numbers)
    if fits or is_miscounted or is_swapped:
        reason = f"this may be an edge, or counts; {len(body)} rows follow"
        raise Unclear(row.number, reason, *HEADER_OR_NOT)
    return False


def _has_words_above_numbers(row: Row, body: list[Row]) -> bool:
    columns = (set(column(body, c)) for c in range(len(row.fields)))
    has_numbers = (below and all(map(cells.NUMBER.fullmatch, below)) for below in columns)
    return not kinds(row.fields) & cells.NUMBERS and any(has_numbers)


def _numbers_the_columns(source: Source, row: Row, body: list[Row]) -> bool:
    """pandas heads its columns 0, 1, ... Above whole numbers, that is just like an edge."""
    if row.fields[:2] != ["0", "1"] or not cells.counts_up(row.fields):
        return False
    if not source.text_of(row.number).startswith("0 1"):
        source.note(f"line {row.number} starts 0, 1: if it is pandas' header, give --header")
    return any("whole" not in map(cells.kind, column(body, c)) for c in range(len(row.fields)))


def _is_unlike_the_edges(row: Row, ends: set[str], vertices: set[str]) -> bool:
    """An end is of a kind that no other vertex is, or the row is just words that never recur."""
    if kinds(row.fields) == {"word"} and ends.isdisjoint(vertices) and len(ends) > 1:
        return True
    # A number or a letter may be a vertex anywhere, but "n 6" is a count.
    strangers = [x for x in ends - vertices if not re.fullmatch(r"[^nmpNM]|\d+'*", x)]
    return bool(strangers) and not kinds(strangers) <= kinds(vertices)
