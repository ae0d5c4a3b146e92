"""Lines split into fields, as spreadsheets and people write them."""

import csv
import re
from collections.abc import Sequence
from typing import NamedTuple

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats.source import Line

_QUOTED = r'"(?:[^"]|"")*+"'
# A tuple such as (0, 1) is one label.
_WORD = re.compile(rf"{_QUOTED}(?=\s|$)|\([^()]*\)(?=\s|$)|\S+")
# What networkx writes after an edge.
_ATTRIBUTES = re.compile(r"(?<=[\s,;|])\{\s*(['\"].*)?\}\s*$")
_RULE = re.compile(r"[\s|:+]*+[-=]{3}[-=\s|:+]*")


class Row(NamedTuple):
    number: int
    fields: list[str]


def uncommented(text: str) -> str:
    """`#` starts a comment only at the start of a word, and outside quotes."""
    if "#" in text:
        for match in re.finditer(rf"{_QUOTED}|(?:^|(?<=\s))#", text):
            if match[0] == "#":
                return text[: match.start()]
    return text


def _delimiter(lines: Sequence[Line]) -> str | None:
    """The first of these that most lines hold outside quotes and brackets; None for spaces."""
    bare = [re.sub(rf"{_QUOTED}|\([^()]*\)", "x", text[:9999]).strip() for _, text in lines[:200]]
    bare = [text for text in bare if not re.fullmatch(r"\w*", text)]
    # In "a b 2,5" the comma is a decimal point.
    is_decimal = all(re.fullmatch(r"[^\s,]+ +[^\s,]+ +[-\d,]+", text) for text in bare)
    for delimiter in "\t;|" if is_decimal else "\t;|,":
        if 2 * sum(delimiter in text for text in bare) >= len(bare) > 0:
            return delimiter
    return None


def words(text: str) -> list[str]:
    text = uncommented(text)
    if '"' not in text and "(" not in text:
        return text.split()
    found = _WORD.findall(text)
    return [w[1:-1].replace('""', '"') if re.fullmatch(_QUOTED, w) else w for w in found]


def spaced(lines: Sequence[Line]) -> list[Row]:
    """The rows of a format that parts its words by spaces, and starts a comment with `%`."""
    return [Row(number, words(text)) for number, text in lines if text.lstrip()[0] != "%"]


def _fields(number: int, text: str, delimiter: str | None) -> list[str]:
    if delimiter is None or (delimiter == "\t" and "\t" not in text.strip()):
        return words(text)
    if '"' not in text:
        return [field.strip() for field in text.strip(" ").split(delimiter)]
    if text.count('"') % 2 and re.search(rf'(^|{re.escape(delimiter)})\s*"[^"]*$', text):
        raise InputError(f"line {number}: a quotation mark is not closed on this line")
    try:
        reader = csv.reader([text.strip(" ")], delimiter=delimiter, skipinitialspace=True)
        return [field.strip() for field in next(reader)]
    except (csv.Error, TypeError, ValueError) as error:
        raise InputError(f"line {number}: {error}") from None


def _without_remarks(line: Line) -> Line:
    return Line(line.number, _ATTRIBUTES.sub("", uncommented(line.text)))


def split(lines: Sequence[Line]) -> list[Row]:
    """The rows that hold anything, without trailing empty fields."""
    lines = [_without_remarks(x) if "#" in x.text or "{" in x.text else x for x in lines]
    if lines and (declared := re.fullmatch(r'"?sep=(.)"?', lines[0].text.strip(" "))):
        delimiter, lines = declared[1], lines[1:]
    else:
        delimiter = _delimiter(lines)
    rows: list[Row] = []
    size = 0
    for number, text in lines:
        tick()
        fields = _fields(number, text, delimiter)
        if len(fields) > 9:
            # Refuse at once what will be too large, if the rows go on like the first ones.
            size += len(fields)
            widths = [len(row.fields) for row in rows] if len(rows) == 3 else [0]
            limits.require_table(1, max(size, len(lines) * min(widths)))
        while fields and not fields[-1]:
            fields.pop()
        # A rule under the header holds nothing.
        if fields and not (len(rows) < 3 and _RULE.fullmatch(text)):
            rows.append(Row(number, fields))
    # A table need not start in the first column.
    if any(row.fields[0] for row in rows):
        return rows
    margin = min((next(i for i, f in enumerate(row.fields) if f) for row in rows), default=0)
    return [Row(number, fields[margin:]) for number, fields in rows]


def column(rows: Sequence[Row], place: int) -> list[str]:
    """The cells of a column, in the rows that reach it."""
    return [fields[place] for _, fields in rows if place < len(fields)]


def leading(rows: Sequence[Row]) -> set[str]:
    """The cells of the first two columns."""
    return {x for _, fields in rows for x in fields[:2]}
