"""System files: what `solve --json` and `enumerate --json` print."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from cyclesystems.errors import InputError
from cyclesystems.formats import jsontext
from cyclesystems.formats.source import Options, located, open_source
from cyclesystems.matroids.matroid import Matroid

VERSION = 1


class Family(NamedTuple):
    """A family as a file has it, before it is matched to a matroid."""

    place: str
    document: Any

    @property
    def is_absent(self) -> bool:
        """Is this a result that holds no system?"""
        return isinstance(self.document, dict) and self.document.get("system", ()) is None

    def rows(self, matroid: Matroid) -> list[list[int]]:
        with located(self.place):
            if isinstance(self.document, dict):
                return _by_index(matroid, self.document)
            return [matroid._indices(map(jsontext.label, row)) for row in _rows(self.document)]


def record(matroid: Matroid, rows: Sequence[Sequence[int]] | None) -> dict[str, Any]:
    return {"version": VERSION, "elements": jsontext.elements_of(matroid), "system": rows}


def read_families(path: str, options: Options) -> list[Family]:
    with open_source(path, options) as source:
        found = list(jsontext.documents(jsontext.text_of(source)))
        if not found:
            raise InputError("there is no system in it")
        return [Family(f"{source.name}: line {line}", value) for line, value in found]


def _rows(value: Any) -> list[list[Any]]:
    if not isinstance(value, list) or not all(isinstance(row, list) for row in value):
        raise InputError("a system must be a list of rows, each a list")
    return value


def _by_index(matroid: Matroid, document: dict[str, Any]) -> list[list[int]]:
    jsontext.require_version(document, VERSION)
    if "system" not in document:
        raise InputError("the object has no key 'system'")
    if document["system"] is None:
        raise InputError(f"it holds no system: its status is {document.get('status')!r:.40}")
    position = _positions(matroid, document.get("elements"))
    rows = _rows(document["system"])
    for number, row in enumerate(rows, 1):
        for e in row:
            if type(e) is not int or not 0 <= e < len(position):
                raise InputError(
                    f"row {number}: {e!r:.40} is not an index from 0 to {len(position) - 1}"
                )
        if len(set(row)) < len(row):
            raise InputError(f"row {number} lists an element twice")
    return [sorted(position[e] for e in row) for row in rows]


def _positions(matroid: Matroid, listed: Any) -> Sequence[int]:
    """Where the file's elements are in the input, which may order them differently."""
    if listed is None or listed == jsontext.elements_of(matroid):
        return range(len(matroid))
    if not isinstance(listed, list) or len(listed) != len(matroid):
        raise InputError(f"its 'elements' are not the {len(matroid)} elements of the input")
    repeats: Counter[int] = Counter()
    positions = []
    for label in map(jsontext.label, listed):
        first = matroid._index(label)
        copies = repeats[first]
        repeats[first] += 1
        positions.append(
            matroid._index((*matroid.elements[first], copies))
            if copies and matroid._by_ends
            else first
        )
    if len(set(positions)) < len(positions):
        raise InputError("its 'elements' list an element twice")
    return positions
