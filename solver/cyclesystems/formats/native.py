"""The native file: a JSON object with `edges`, `circuits`, `bases`, or `matrix` and `field`."""

from collections.abc import Hashable, Iterator
from difflib import get_close_matches
from typing import Any

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import adjacency, cells, jsontext
from cyclesystems.formats.arcs import Arc, merge_mirrored, undirected
from cyclesystems.formats.sets import FORMS
from cyclesystems.formats.source import NamedMatroid, Source, located
from cyclesystems.matroids.labelled import Labelled

VERSION = 1
KINDS = ("edges", "circuits", "bases", "matrix")
_KEYS = (*KINDS, "field", "elements", "vertices", "dual")


def _list(value: Any, what: str) -> list[Any]:
    if not isinstance(value, list):
        raise InputError(f"{what} must be a list, not {value!r:.60}")
    return value


def _labels(value: Any, what: str) -> list[Hashable]:
    values = _list(value, what)
    limits.require_within(len(values), limits.ELEMENTS, f"entries in {what}")
    with located(what):
        return [jsontext.label(x) for x in values]


def build(document: Any, source: Source | None = None) -> Labelled:
    if not isinstance(document, dict):
        raise InputError(f"expected an object with one of the keys {', '.join(KINDS)}")
    jsontext.require_version(document, VERSION)
    for key in document:
        # Other keys are the user's own, but a near miss would silently change the matroid.
        near = get_close_matches(key.lower(), _KEYS, 1, 0.8)
        if near and near[0] not in document:
            raise InputError(f"unknown key {key!r}; did you mean {near[0]!r}?")
    kinds = [kind for kind in KINDS if kind in document]
    if isinstance(links := document.get("links"), list) and (links or not kinds):
        kinds += ["links"] * all(isinstance(e, dict) and "source" in e for e in links)
    if len(kinds) != 1:
        found = f"found {' and '.join(kinds)}" if kinds else "found none"
        raise InputError(f"expected exactly one of the keys {', '.join(KINDS)}, and {found}")
    if not isinstance(dual := document.get("dual", False), bool):
        raise InputError(f"'dual' must be true or false, not {dual!r:.60}")
    matroid = _of_kind(document, kinds[0], source)
    return matroid.dual() if dual else matroid


def _of_kind(document: dict[str, Any], kind: str, source: Source | None) -> Labelled:
    given = document.get("elements")
    elements = None if given is None else _labels(given, "'elements'")
    entries = _list(document[kind], repr(kind))
    if kind == "matrix":
        if "field" not in document:
            raise InputError("a matrix needs 'field': a prime, or 0 for the rationals")
        rows = [_list(row, f"matrix row {i}") for i, row in enumerate(entries, 1)]
        return Labelled.from_matrix(rows, document["field"], elements)
    if is_graph := kind in ("edges", "links"):
        # As in the node-link files of networkx and D3.
        entries = [[x.get("source"), x.get("target")] if type(x) is dict else x for x in entries]
    sets = [_labels(entry, f"entry {i} of {kind!r}") for i, entry in enumerate(entries, 1)]
    if not is_graph:
        return FORMS[kind](sets, elements)
    limits.require_within(len(sets), limits.ELEMENTS, "edges")
    vertices = _labels(document.get("vertices", []), "'vertices'") or _nodes(document, sets)
    if document.get("directed") is True and elements is None and all(len(s) == 2 for s in sets):
        arcs: list[Arc] = [(u, v) for u, v in sets]
        edges = undirected(source, arcs) if source else merge_mirrored(arcs)
        return Labelled.from_edges(edges, vertices=vertices)
    return Labelled.from_edges(sets, elements, vertices=vertices)


def _nodes(document: dict[str, Any], edges: list[list[Hashable]]) -> list[Hashable]:
    """The ends of the edges, and then the other nodes, if the edges name nodes by their ids."""
    nodes = document.get("nodes")
    if not isinstance(nodes, list) or not all(isinstance(n, dict) and "id" in n for n in nodes):
        return []
    ids = dict.fromkeys(_labels([node["id"] for node in nodes], "'nodes'"))
    ends = dict.fromkeys(end for edge in edges for end in edge)
    return list(ends | ids) if ends.keys() <= ids.keys() else []


def _neighbours(source: Source, document: Any) -> Labelled | None:
    """The graph of an object that lists each vertex's neighbours. Its keys are always text."""
    if not isinstance(document, dict) or document.keys() & {*_KEYS, "links"}:
        return None
    lists = [(key, around) for key, around in document.items() if isinstance(around, list)]
    listed = {str(u) for _, around in lists for u in around}
    if len(lists) < len(document) or not listed or not listed <= document.keys():
        return None
    pairs = [(cells.label(v), [cells.label(str(u)) for u in around]) for v, around in lists]
    return adjacency.from_lists(source, pairs, from_sage=True)


def recognises(source: Source) -> bool:
    start = "".join("".join(text[:80] for text in source.head[:3]).split())
    return start.startswith(('{"', '[{"'))


def read(source: Source) -> Iterator[NamedMatroid]:
    found = list(jsontext.documents(jsontext.text_of(source)))
    for line, value in found:
        listed = isinstance(value, list) and value and isinstance(value[0], dict)
        for i, document in enumerate(value if listed else [value], 1):
            with located(f"instance {i}" if listed else f"line {line}"):
                graph = _neighbours(source, document)
                matroid = build(document, source) if graph is None else graph
            default = source.name + (f":{i}" if listed else f":{line}" if len(found) > 1 else "")
            yield NamedMatroid(str(document.get("name", default)), matroid)
