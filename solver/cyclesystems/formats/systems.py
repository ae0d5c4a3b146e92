"""System files: the output of `solve` and `enumerate`, or rows as people write them."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from cyclesystems.errors import InputError
from cyclesystems.formats import delimited, jsontext, literal, native, transcript
from cyclesystems.formats.given_rows import resolve
from cyclesystems.formats.literal import Group
from cyclesystems.formats.source import Line, Options, located, open_source
from cyclesystems.matroids.labelled import Labelled

VERSION = 1
_HEADING = re.compile(r": (exists|none|unknown|system \d+)\s*$")
_ROW = re.compile(r"\s*C\d+ = \{(.*)\}\s*")
_NAME = re.compile(r"^\s*C_?\d+\s*[=:]\s*")


class WrittenFamily(NamedTuple):
    """A family as a file has it, before it is matched to a matroid."""

    place: str
    document: Any

    @property
    def is_absent(self) -> bool:
        """Is this a result that holds no system?"""
        return isinstance(self.document, dict) and self.document.get("system", ()) is None

    def rows(self, matroid: Labelled) -> list[list[int]]:
        with located(self.place):
            if isinstance(self.document, dict):
                return _by_index(matroid, self.document)
            return resolve(matroid, _rows(self.document), typed=True)


def record(matroid: Labelled, rows: Sequence[Sequence[int]] | None) -> dict[str, Any]:
    return {"version": VERSION, "elements": jsontext.elements_of(matroid), "system": rows}


def read_families(path: str, options: Options) -> list[WrittenFamily]:
    with open_source(path, options) as source:
        if not source.head:
            raise InputError("there is no system in it; write [] for one with no rows")
        if native.recognises(source):
            found = jsontext.documents(jsontext.text_of(source))
            return [WrittenFamily(f"{source.name}: line {line}", value) for line, value in found]
        lines = source.content()
        if any(_HEADING.search(line.text) for line in lines):
            return _printed_results(source.name, lines)
        return [WrittenFamily(source.name, _typed_rows(lines))]


def _printed_results(name: str, lines: list[Line]) -> list[WrittenFamily]:
    """The output for people: a heading for each result, and a line "C1 = {...}" for each row."""
    families: list[WrittenFamily] = []
    for number, text in lines:
        if heading := _HEADING.search(text):
            is_absent = heading[1] in ("none", "unknown")
            document = {"system": None, "status": heading[1]} if is_absent else []
            families.append(WrittenFamily(f"{name}: line {number}", document))
        elif (row := _ROW.fullmatch(text)) and families and not families[-1].is_absent:
            # A comma inside brackets is part of a label.
            families[-1].document.append(re.split(r", (?![^()]*\))", row[1]))
    return families


def _typed_rows(lines: list[Line]) -> list[list[Any]]:
    lines = [Line(number, _NAME.sub("", text)) for number, text in lines]
    if not re.match(r"\s*(o\d+ = )?\w*[(\[{]", lines[0].text):
        return [[x for x in row.fields if x != "-"] for row in delimited.split(lines)]
    lines = [line for output in transcript.outputs(lines) for line in output.lines]
    match literal.parse(lines, loose=True):
        case [Group(items=items)] if all(isinstance(item, Group) for item in items):
            rows = [[item] for item in items]
        case _:
            rows = [literal.parse([line], loose=True) for line in lines]
    rows = [row[0].items if len(row) == 1 and isinstance(row[0], Group) else row for row in rows]
    return [list(map(literal.label, row)) for row in rows]


def _rows(value: Any) -> list[list[Any]]:
    if not isinstance(value, list) or not all(isinstance(row, list) for row in value):
        raise InputError("a system must be a list of rows, each a list")
    return value


def _by_index(matroid: Labelled, document: dict[str, Any]) -> list[list[int]]:
    jsontext.require_version(document, VERSION)
    if "system" not in document:
        raise InputError("the object has no key 'system'")
    if document["system"] is None:
        raise InputError(f"it holds no system: its status is {document.get('status')!r:.40}")
    position = _positions(matroid, document.get("elements"))
    rows, last = _rows(document["system"]), len(position) - 1
    for number, row in enumerate(rows, 1):
        if strays := [e for e in row if type(e) is not int or not 0 <= e <= last]:
            raise InputError(f"row {number}: {strays[0]!r:.40} is not an index from 0 to {last}")
        if len(set(row)) < len(row):
            raise InputError(f"row {number} lists an element twice")
    return [sorted(position[e] for e in row) for row in rows]


def _positions(matroid: Labelled, listed: Any) -> Sequence[int]:
    """Where the file's elements are in the input, which may order them differently."""
    if listed is None or listed == jsontext.elements_of(matroid):
        return range(len(matroid))
    if not isinstance(listed, list) or len(listed) != len(matroid):
        raise InputError(f"its 'elements' are not the {len(matroid)} elements of the input")
    repeats: Counter[int] = Counter()
    positions = []
    for first in map(matroid._index, map(jsontext.label, listed)):
        # An edge that is listed again is the next parallel one.
        key = repeats[first] if matroid._by_ends else 0
        positions.append(matroid._index((*matroid.elements[first], key)) if key else first)
        repeats[first] += 1
    if len(set(positions)) < len(positions):
        raise InputError("its 'elements' list an element twice")
    return positions
