"""The frame around the data of any table: titles, a header, and row names under its corner."""

import re
from collections import Counter
from collections.abc import Callable
from typing import Any, NamedTuple

from cyclesystems.errors import InputError
from cyclesystems.formats import cells
from cyclesystems.formats.delimited import Row, column, leading
from cyclesystems.formats.source import Source

TITLE_LINES = 8
HEADER_OR_NOT: tuple[dict[str, Any], ...] = {"header": True}, {"header": False}
Test = Callable[[Source, Row, list[Row]], bool]
"""A layout's question about a row, given the rows below it. It may raise `Unclear`."""


class Unclear(InputError):
    """The file does not settle its reading. Another `--format` may, or one of `settings`."""

    def __init__(self, line: int, reason: str, *settings: dict[str, Any]) -> None:
        super().__init__(f"line {line}: {reason}")
        self.settings = settings


class Frame(NamedTuple):
    header: Row | None
    """Its first cell is empty if the first column holds row names."""
    body: list[Row]


def find(source: Source, rows: list[Row], is_header: Test, names_ends: Test | None = None) -> Frame:
    """Titles stand above a header that has a corner or names the ends. Without such a header, they
    differ from the table in width, and `is_header` judges the first row after them. A matrix has
    no ends to name, and keeps its titles and corner under --no-header: they cannot be entries."""
    wanted, is_matrix, most = source.options.header, names_ends is None, 0
    if not rows or (wanted is False and not is_matrix):
        return Frame(None, rows)
    while most < min(TITLE_LINES, len(rows) - 1) and _is_apart(rows[most], rows[most + 1 :]):
        most += 1
    for i, top in enumerate(rows[: most + 1]):
        frame = _with_row_names(source, top, rows[i + 1 :], is_matrix)
        if frame or (names_ends and names_ends(source, top, rows[i + 1 :])):
            source.pass_titles(row.number for row in rows[:i])
            return frame or Frame(top, rows[i + 1 :])
    usual = Counter(len(row.fields) for row in reversed(rows)).most_common(1)[0][0]
    titles = next((i for i in range(most) if len(rows[i].fields) == usual), most)
    source.pass_titles(row.number for row in rows[:titles])
    top, *body = rows[titles:]
    # After a title, --header may have meant the title. It then only settles a doubt.
    if wanted is None or (wanted and titles):
        try:
            wanted = bool(body) and is_header(source, top, body)
        except Unclear:
            if not wanted:
                raise
    return Frame(top, body) if wanted else Frame(None, [top, *body])


def is_title(text: str, labels: set[str]) -> bool:
    """A title has a word, or is one number, and is not made of the labels below it."""
    words = re.findall(r"\w+", text)
    is_data = cells.is_unbalanced(text) or 2 * sum(w in labels for w in words) > max(len(words), 2)
    return not is_data and bool(re.search(r"[^\W\d]{2}|=|^\W*\w*\W*$", text))


def _is_apart(row: Row, below: list[Row]) -> bool:
    """Could the row be a title? Its first two cells are none of those below, nor made like them."""
    text, start = " ".join(row.fields), row.fields[:2]
    if not start[0] or not is_title(text, set()):
        return False
    labels = leading(below) - {"", "="}
    is_alike = len(start) == 2 and cells.kinds(start) <= cells.kinds(labels) - {"word"}
    return not is_alike and labels.isdisjoint(start) and is_title(text, labels)


def _with_row_names(source: Source, top: Row, body: list[Row], is_matrix: bool) -> Frame | None:
    """The frame, if the header's corner is empty, or is missing or named over plain row names."""
    header = top.fields
    if body and not header[0] and len(header) > 2 and cells.are_distinct(header):
        return Frame(top, body)
    texts = [source.text_of(row.number) for row in [top, *body[:1]]]
    is_indented = len(texts[0]) - len(texts[0].lstrip()) > len(texts[-1]) - len(texts[-1].lstrip())
    if is_indented and len(body[0].fields) == 1:
        body = body[1:]  # pandas prints the name of its index on a line of its own.
    width, names = len(body[-1].fields) if body else 0, column(body, 0)
    labels = header[1 - width :]
    if width < 3 or len(header) not in (width - 1, width) or not cells.are_distinct(names):
        return None
    is_square = width > 3 and sorted(labels) == sorted(names)
    is_numbered = cells.counts_up(labels) and cells.counts_up(names) and len(names) > 2
    if len(header) == width:
        is_named = cells.kind(header[0]) in ("word", "Unnamed: 0")
        fits = is_named and cells.are_whole(names) and (is_square or is_numbered)
    elif "=" in labels or any(len(row.fields) != width for row in body):
        return None
    elif is_square or (is_numbered and names[0] == "0") or (is_matrix and names[0][:1].isalpha()):
        fits = True
    else:
        # R and pandas indent a header that lacks its corner, or quote or number the row names.
        is_counted = is_matrix and names[0] == "1" and cells.counts_up(names)
        is_marked = is_indented or texts[-1].startswith('"') or is_counted
        fits = is_marked and (cells.counts_up(labels) or not cells.kinds(labels) & cells.NUMBERS)
    return Frame(Row(top.number, ["", *labels]), body) if fits else None
