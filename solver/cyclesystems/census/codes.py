"""Instances as single lines of text, which is how workers get them and the store keeps them.

A code is a graph6 or sparse6 string, `SIZE,RANK:` and a revlex string, or a native JSON object.
"""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from math import comb
from typing import Any

from cyclesystems import limits
from cyclesystems.bits import members
from cyclesystems.formats import graph6, is_file, jsontext, native, read_instances, revlex, shipped
from cyclesystems.formats.detect import READERS, format_of
from cyclesystems.formats.source import Line, NamedMatroid, Options, Source, open_source
from cyclesystems.matroids.derived import Dual
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.matroids.linear import Linear
from cyclesystems.matroids.listed import ByBases, Uniform
from cyclesystems.matroids.representation import Binary, Representation
from cyclesystems.public.matroid import Matroid

_REVLEX = re.compile(r"(\d{1,4}),(\d{1,4}):")


def decode(code: str) -> Matroid:
    return Matroid._of(_parsed(code))


def _parsed(code: str) -> Labelled:
    if shape := _REVLEX.match(code):
        return revlex.parse(code[shape.end() :], int(shape[1]), int(shape[2]))
    if is_json(code):
        return native.build(next(jsontext.documents(code))[1])
    return graph6.parse(code)


def is_json(code: str) -> bool:
    return code.startswith("{") and '"' in code


def is_graph6(code: str) -> bool:
    return not (is_json(code) or _REVLEX.match(code))


def _described(rep: Representation) -> dict[str, Any]:
    if isinstance(rep, Dual):
        return _described(rep.primal) | {"dual": True}
    if isinstance(rep, Graphic):
        return {"edges": rep.ends}
    if isinstance(rep, Binary):
        height = max(rep.columns, default=0).bit_length()
        return {"matrix": [[c >> i & 1 for c in rep.columns] for i in range(height)], "field": 2}
    if isinstance(rep, Linear):
        used = sorted({i for column in rep.columns for i in column})
        return {"matrix": [[c.get(i, 0) for c in rep.columns] for i in used], "field": rep.field}
    if isinstance(rep, ByBases):
        return {"bases": [members(basis) for basis in rep.listed], "elements": [*range(rep.size)]}
    if isinstance(rep, Uniform):
        limits.require_within(
            comb(rep.size, rep.rank + 1), limits.ELEMENTS // 100, "circuits to store"
        )
    return {"circuits": [members(c) for c in rep.circuits()]}


def _encoded(instances: Iterator[NamedMatroid]) -> Iterator[Line]:
    for number, (name, matroid) in enumerate(instances, 1):
        document = {
            "name": name,
            **_described(matroid.on_indices),
            "elements": [*range(len(matroid))],
        }
        yield Line(number, json.dumps(document, separators=(",", ":")))


def one_a_line(source: Source, form: str) -> Iterator[Line] | None:
    """The codes, if the format has an instance on each line."""
    if READERS[form] is graph6.read:
        return graph6.records(source)
    if form == "revlex":
        size, rank = revlex.shape(source)
        return (Line(number, f"{size},{rank}:{text}") for number, text in revlex.records(source))
    whole = [text.startswith("{") and text.endswith("}") for text in source.head]
    if form == "json" and 2 * sum(whole) > len(whole):
        return (Line(number, text.strip()) for number, text in source.lines())
    return None


@contextmanager
def of_input(name: str, options: Options) -> Iterator[Iterator[Line]]:
    """The codes of an INPUT, each with its line number. Lines are not parsed here, so a bad one
    stops nothing."""
    path = name if is_file(name) else shipped.find(name)
    if path is None:
        yield _encoded(read_instances(name, options))
    else:
        with open_source(str(path), options) as source:
            form = format_of(source)
            yield one_a_line(source, form) or _encoded(READERS[form](source))
