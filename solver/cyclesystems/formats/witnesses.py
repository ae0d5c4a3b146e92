"""Witness files: for each h-vector, the maximal monomials of a multicomplex, as a line of JSON."""

import json
import zlib
from collections.abc import Iterable, Iterator, Sequence
from numbers import Integral
from typing import Any

from cyclesystems.errors import InputError
from cyclesystems.formats import jsontext
from cyclesystems.formats.source import Options, Source, open_source

FORMAT = "cyclesystems-witness"
VERSION = 1

Vector = tuple[int, ...]


def trimmed(h: Sequence[int]) -> Vector:
    """Without the zeros at the end, of which there is one for each coloop."""
    return tuple(entry for entry in h if entry)


def record(h: Sequence[int], maximal: Iterable[Sequence[int]]) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "version": VERSION,
        "h_vector": list(h),
        "maximal": [list(monomial) for monomial in maximal],
    }


class Saved:
    """The witnesses of a file, by h-vector without its zeros. A census's may be very many, so they
    are read a line at a time and kept compressed. What `stanley --search --json` prints will do."""

    def __init__(self, path: str) -> None:
        self._packed: dict[Vector, bytes] = {}
        with open_source(path, Options()) as source:
            for document in source.each(_documents(source)):
                self._add(document)
            if not self._packed:
                raise InputError("there is no witness in it")

    def _add(self, document: Any) -> None:
        if not isinstance(document, dict) or "maximal" not in document:
            raise InputError("this is not a witness; make one with stanley --search --save")
        jsontext.require_version(document, VERSION)
        if document["maximal"] is not None:
            h = trimmed(_vector(document.get("h_vector"), "'h_vector'"))
            self._packed[h] = zlib.compress(json.dumps(monomials(document["maximal"])).encode(), 1)

    def get(self, h: Vector) -> list[Vector] | None:
        packed = self._packed.get(h)
        return None if packed is None else list(map(tuple, json.loads(zlib.decompress(packed))))


def _documents(source: Source) -> Iterator[tuple[int, Any]]:
    if not all(text.rstrip().endswith("}") for text in source.head):
        return jsontext.documents(jsontext.text_of(source))
    return (found for number, text in source.lines() for found in jsontext.documents(text, number))


def monomials(value: Any) -> list[Vector]:
    if not isinstance(value, Iterable) or isinstance(value, str | dict):
        raise InputError("the maximal monomials must be a list of exponent vectors")
    found = [_vector(vector, f"monomial {i}") for i, vector in enumerate(value, 1)]
    for i, vector in enumerate(found, 1):
        if len(vector) != len(found[0]):
            raise InputError(
                f"monomial {i} has {len(vector)} exponents, and monomial 1 has {len(found[0])}"
            )
    return found


def _vector(value: Any, what: str) -> Vector:
    entries: list[Any] = list(value) if isinstance(value, Iterable) else [None]
    kinds = set(map(type, entries))
    if bool in kinds or not all(issubclass(k, Integral) for k in kinds) or min([0, *entries]) < 0:
        raise InputError(f"{what} must be a list of whole numbers from 0 up, not {value!r:.60}")
    return tuple(map(int, entries))
