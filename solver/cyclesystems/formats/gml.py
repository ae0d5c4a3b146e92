"""GML, the Graph Modelling Language: nested lists of keys and values."""

import html
import re
from collections.abc import Iterator
from typing import Any

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats import cells
from cyclesystems.formats.arcs import Arc, undirected
from cyclesystems.formats.graphml import declared_graph
from cyclesystems.formats.source import Instance, Source
from cyclesystems.matroids.labelled import Labelled

_TOKEN = re.compile(r'#[^\n]*|"[^"]*"?|[\[\]]|[^\s\[\]"]+')
Pairs = list[tuple[str, Any]]


def recognises(source: Source) -> bool:
    return bool(re.search(r"(?m)^graph\s*\[", "\n".join(source.head)))


def _parse(text: str) -> Pairs:
    """networkx's reader is not used: it refuses repeated edges and text that is not ASCII."""

    def error(match: re.Match[str], message: str) -> InputError:
        line = text.count("\n", 0, match.start()) + 1
        return InputError(f"line {line}: {message}")

    stack: list[Pairs] = [[]]
    path: list[str] = []
    key = None
    for match in _TOKEN.finditer(text):
        tick()
        token = match[0]
        if token.startswith("#"):
            continue
        if key is None and token == "]" and len(stack) > 1:
            stack.pop()
            path.pop()
        elif key is None and re.fullmatch(r"[A-Za-z_]\w*", token):
            key = token
        elif key is None or token == "]" or token.count('"') == 1:
            raise error(match, f"expected a {'value' if key else 'key'}, not {token!r:.40}")
        elif key in ("node", "edge") and token == "[" and path[:2] in ([], ["graph", key]):
            raise error(match, f"this {key} is not directly inside 'graph [ ... ]'")
        elif key in ("source", "target") and path[1:] == ["edge"] and key in dict(stack[-1]):
            raise error(match, f"this edge has a second {key}")
        else:
            value: Any = [] if token == "[" else cells.label(_unescaped(token.strip('"')))
            stack[-1].append((key, value))
            if token == "[":
                stack.append(value)
                path.append(key)
                limits.require_within(len(stack), limits.NESTING, "levels of brackets")
            key = None
    if key is not None or len(stack) > 1:
        raise InputError("it ends before its last bracket is closed")
    return stack[0]


def _unescaped(text: str) -> str:
    return re.sub(r"&#?\w{1,12};", lambda entity: html.unescape(entity[0]), text)


def _lists(pairs: Pairs, key: str) -> list[Pairs]:
    return [value for k, value in pairs if k == key and isinstance(value, list)]


def _scalar(pairs: Pairs, key: str) -> int | str | None:
    return next((value for k, value in pairs if k == key and not isinstance(value, list)), None)


def _graph(source: Source, pairs: Pairs) -> Labelled:
    def required(entry: Pairs, key: str, kind: str, number: int) -> int | str:
        if (value := _scalar(entry, key)) is None:
            raise InputError(f"{kind} {number} has no {key}")
        return value

    nodes = _lists(pairs, "node")
    # A node without an id is allowed, and no edge can reach it.
    nodes = [node for node in nodes if _scalar(node, "id") is not None]
    ids = [required(node, "id", "node", i) for i, node in enumerate(nodes, 1)]
    edges: list[Arc] = [
        (required(edge, "source", "edge", i), required(edge, "target", "edge", i))
        for i, edge in enumerate(_lists(pairs, "edge"), 1)
    ]
    if _scalar(pairs, "directed") == 1:
        edges = undirected(source, edges)
    by_id = declared_graph(ids, edges)
    labels = [_scalar(node, "label") for node in nodes]
    if None in labels or len(set(labels)) < len(labels):
        return by_id
    name: dict[Any, Any] = dict(zip(ids, labels, strict=True))
    return Labelled.from_edges([(name[u], name[v]) for u, v in edges], vertices=labels)


def read(source: Source) -> Iterator[Instance]:
    graphs = _lists(_parse(source.whole()), "graph")
    if not graphs:
        raise InputError("it has no 'graph [ ... ]'")
    return source.numbered([_graph(source, pairs) for pairs in graphs])
