"""What any table may have around its data: titles, and row names under a header."""

import re
from collections import Counter
from typing import Any

from cyclesystems.errors import InputError
from cyclesystems.formats import cells
from cyclesystems.formats.delimited import Row, column
from cyclesystems.formats.source import Source
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled

TITLE_LINES = 8
HEADER_OR_NOT: tuple[dict[str, Any], ...] = {"header": True}, {"header": False}


class Unclear(InputError):
    """The file does not settle its reading. Another `--format` may, or one of `settings`."""

    def __init__(self, line: int, reason: str, *settings: dict[str, Any]) -> None:
        super().__init__(f"line {line}: {reason}")
        self.settings = settings


def backstop(source: Source, matroid: Labelled, line: int) -> None:
    """Ask, if a guessed reading passed over text and left next to nothing."""
    rep = matroid._rep
    if not source.passed or not isinstance(rep, Graphic):
        return
    loops = sum(u == v for u, v in rep.ends)
    # Misread columns fall apart into many trees; a single tree was meant.
    if 2 * loops > rep.size or (rep.size < rep.order - 1 and not rep.corank):
        left = "is mostly loops" if loops else "has no circuit"
        reason = f"without {' and '.join(source.passed)}, what is left {left}"
        raise Unclear(line, reason, {"header": False})


def with_corner(source: Source, rows: list[Row], is_matrix: bool = False) -> list[Row]:
    """The rows, with a header that stands over row names made to start with an empty cell."""
    for i in range(min(TITLE_LINES, len(rows) - 1) if source.options.header is not False else 0):
        (number, header), width = rows[i], len(rows[-1].fields)
        is_indented = _indent(source, rows[i]) > _indent(source, rows[i + 1])
        # pandas prints the name of its index on a line of its own.
        body = rows[i + 1 + (is_indented and len(rows[i + 1].fields) == 1) :]
        if _heads_row_names(source, header, body, is_indented, is_matrix):
            return [*rows[:i], Row(number, ["", *header[1 - width :]]), *body]
        if not is_apart(rows, i):
            break
    return rows


def _heads_row_names(
    source: Source, header: list[str], body: list[Row], is_indented: bool, is_matrix: bool
) -> bool:
    width, names = len(body[-1].fields) if body else 0, column(body, 0)
    if width < 3 or len(header) not in (width - 1, width) or len(set(names)) < len(names):
        return False
    labels = header[1 - width :]
    is_numbered = cells.counts_up(labels) and cells.counts_up(names) and len(names) > 2
    is_square = sorted(labels) == sorted(names) and width > 3
    if len(header) == width:
        # The corner holds a word, such as "id".
        is_word = cells.kind(header[0]) in ("word", "Unnamed: 0")
        return is_word and (is_numbered or is_square) and cells.are_whole(names)
    if "=" in labels or any(len(row.fields) != width for row in body):
        return False
    if is_square or (is_numbered and names[0] == "0") or (is_matrix and names[0][:1].isalpha()):
        return True
    # R and pandas indent a header that is one cell short, or quote the row names.
    is_marked = is_indented or source.text_of(body[0].number).startswith('"')
    is_marked |= is_matrix and names[0] == "1" and cells.counts_up(names)
    return is_marked and (cells.counts_up(labels) or not any(map(cells.NUMBER.fullmatch, labels)))


def _indent(source: Source, row: Row) -> int:
    text = source.text_of(row.number)
    return len(text) - len(text.lstrip())


def is_title(text: str, labels: set[str]) -> bool:
    """A title has a word, or is one number, and is not made of the labels below it."""
    words = re.findall(r"\w+", text)
    is_data = cells.is_unbalanced(text) or 2 * sum(w in labels for w in words) > max(len(words), 2)
    return not is_data and bool(re.search(r"[^\W\d]{2}|=|^\W*\w*\W*$", text))


def is_apart(rows: list[Row], i: int) -> bool:
    """Could row i be a title? Its first two cells are none of those below, nor made like them."""
    fields = rows[i].fields
    if not is_title(" ".join(fields), set()):
        return False
    below = {x for row in rows[i + 1 :] for x in row.fields[:2]} - {"", "="}
    kinds = set(map(cells.kind, below)) - {"word"}
    is_alike = len(fields) > 1 and kinds.issuperset(map(cells.kind, fields[:2]))
    return not is_alike and below.isdisjoint(fields[:2]) and is_title(" ".join(fields), below)


def untitled(source: Source, rows: list[Row]) -> list[Row]:
    """The rows below the titles, which differ from the table in width."""
    widths = Counter(len(row.fields) for row in reversed(rows))
    for i, (number, fields) in enumerate(rows[:TITLE_LINES]):
        is_usual = len(fields) == widths.most_common(1)[0][0]
        if is_usual or not fields[0] or i == len(rows) - 1 or not is_apart(rows, i):
            return rows[i:]
        source.pass_title(number)
    return rows[TITLE_LINES:]
