"""GML, the Graph Modelling Language: nested lists of keys and values.

networkx's reader is not used: it refuses repeated edges and text that is not ASCII.
"""

import html
import re
from collections.abc import Iterator
from typing import Any

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import cells
from cyclesystems.formats.arcs import declared_graph, undirected
from cyclesystems.formats.source import Source
from cyclesystems.matroids.labelled import Labelled

_TOKEN = re.compile(r'#[^\n]*|"[^"]*"?|[\[\]]|[^\s\[\]"]+')
_ENTITY = re.compile(r"&#?\w{1,12};")


def recognises(source: Source) -> bool:
    return bool(re.search(r"(?m)^graph\s*\[", "\n".join(source.head)))


def _record(tokens: Iterator[str], path: tuple[str, ...]) -> dict[str, Any]:
    """Up to the closing bracket: each key's first value, and under "key[" all of its lists."""
    limits.require_within(len(path) + 1, limits.NESTING, "levels of brackets")
    found: dict[str, Any] = {}
    for key in tokens:
        if key == "]" and path:
            return found
        value = next(tokens, "]")
        if not re.fullmatch(r"[A-Za-z_]\w*", key) or value == "]" or value.count('"') == 1:
            raise InputError(f"expected a key and its value, not {key!r:.40} and {value!r:.40}")
        if key in ("node", "edge") and value == "[" and path[:2] in ((), ("graph", key)):
            raise InputError(f"this {key} is not directly inside 'graph [ ... ]'")
        if key in ("source", "target") and key in found and path[1:] == ("edge",):
            raise InputError(f"this edge has a second {key}")
        if value == "[":
            found.setdefault(key + "[", []).append(_record(tokens, (*path, key)))
        else:
            text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), value.strip('"'))
            found.setdefault(key, cells.label(text))
    if path:
        raise InputError("it ends before its last bracket is closed")
    return found


def _graph(source: Source, record: dict[str, Any]) -> Labelled:
    # A node without an id is allowed, and no edge can reach it.
    nodes = [(node["id"], node.get("label")) for node in record.get("node[", ()) if "id" in node]
    edges = [(edge.get("source"), edge.get("target")) for edge in record.get("edge[", ())]
    is_directed = record.get("directed") == 1
    return declared_graph(nodes, undirected(source, edges) if is_directed else edges)


def read(source: Source) -> list[Labelled]:
    tokens = (match[0] for match in source.matches(_TOKEN) if match[0][0] != "#")
    if not (graphs := _record(tokens, ()).get("graph[")):
        raise InputError("it has no 'graph [ ... ]'")
    source.line = 0
    return [_graph(source, record) for record in graphs]
