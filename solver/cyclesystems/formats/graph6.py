"""graph6 and sparse6, as in the file formats.txt of nauty: one graph a line."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import compress
from math import isqrt

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats.source import Line, NamedMatroid, Source
from cyclesystems.formats.transcript import PROMPT
from cyclesystems.matroids.labelled import Labelled

Edges = list[tuple[int, int]]
FEW_VERTICES = 16
_STRAY = re.compile(r"[^?-~]")
_HEADER = re.compile(r"^>>(graph6|sparse6)<<")
_PRINTED = re.compile(r"\s*+(Out\[\d+\]:\s*+)?\[?(b?'[^']*+'[,\s]*+)++\]?\s*")
_BITS = {63 + value: f"{value:06b}" for value in range(64)}


def bare(text: str) -> str:
    """A line without its header, its padding, or the quotes of a spreadsheet."""
    return _HEADER.sub("", text.strip().strip('"'))


def _order(body: str) -> tuple[int, str]:
    """The number of vertices, and the rest of the line."""
    skip, width = (2, 6) if body.startswith("~~") else (1, 3) if body.startswith("~") else (0, 1)
    if len(body) < skip + width:
        raise InputError("the line ends before the number of vertices does")
    return int(body[skip : skip + width].translate(_BITS), 2), body[skip + width :]


def decode(text: str) -> tuple[int, Edges]:
    """The number of vertices and the edges, each with its smaller end first."""
    if text.startswith("&"):
        raise InputError("this is digraph6, and directed graphs are not read")
    if text.startswith(";"):
        raise InputError("incremental sparse6 is not read; expand it with nauty's copyg")
    kind, body = ("sparse6", text[1:]) if text.startswith(":") else ("graph6", text)
    if stray := _STRAY.search(body):
        raise InputError(f"{stray[0]!r} is not a {kind} character; a line holds just one graph")
    order, body = _order(body)
    limits.require_within(order, limits.VERTICES, "vertices")
    return order, (_dense if kind == "graph6" else _sparse)(order, body)


def _dense(order: int, body: str) -> Edges:
    pairs = order * (order - 1) // 2
    if len(body) != (needed := (pairs + 5) // 6):
        raise InputError(
            f"graph6 needs {needed:,} characters of edges for {order:,} vertices, "
            f"and there are {len(body):,}"
        )
    bits = body.translate(_BITS)
    if "1" in bits[pairs:]:
        raise InputError("the padding at the end of the graph6 string is not zero")
    limits.require_within(bits.count("1"), limits.ELEMENTS, "edges")
    if order <= FEW_VERTICES:
        return sorted(compress(_pairs(order), bits.encode().replace(b"0", b"\0")))
    edges = []
    for one in re.finditer("1", bits):
        v = (1 + isqrt(8 * one.start() + 1)) // 2
        edges.append((one.start() - v * (v - 1) // 2, v))
    return sorted(edges)


@cache
def _pairs(order: int) -> Edges:
    return [(u, v) for v in range(order) for u in range(v)]


def _sparse(order: int, body: str) -> Edges:
    width = max(order - 1, 0).bit_length()
    limits.require_within(3 * len(body) // (width + 1), limits.ELEMENTS, "edges")
    bits = body.translate(_BITS)
    edges, v = [], 0
    for start in range(0, len(bits) - width, width + 1):
        v += bits[start] == "1"
        u = int(bits[start + 1 : start + 1 + width] or "0", 2)
        if u > v:
            v = u
        elif v < order:
            edges.append((u, v))
    return sorted(edges)


def encode(order: int, edges: Iterable[tuple[int, int]]) -> str:
    """The graph6 string of a simple graph."""
    bits = ["0"] * ((order * (order - 1) // 2 + 5) // 6 * 6)
    for u, v in map(sorted, edges):
        bits[v * (v - 1) // 2 + u] = "1"
    prefix, width = ("", 6) if order < 63 else ("~", 18) if order < 258048 else ("~~", 36)
    text = f"{order:0{width}b}" + "".join(bits)
    return prefix + "".join(chr(63 + int(text[i : i + 6], 2)) for i in range(0, len(text), 6))


def parse(text: str) -> Labelled:
    order, edges = decode(text)
    if text.startswith(":"):
        return Labelled.from_edges(edges, vertices=range(order))
    return Labelled._of_simple_graph(order, edges)


def _codes(text: str) -> list[str]:
    """The code on a line, or those that Python prints there in quotes, alone or in a list."""
    if not _STRAY.search(text):
        return [text]
    if not _PRINTED.fullmatch(text):
        return [] if PROMPT.match(text) else [bare(text)]
    strings = re.findall("'([^']*)'", text)
    return [bare(re.sub(r"\\(.)", lambda m: m[1].replace("n", ""), s)) for s in strings]


def _is_right(text: str) -> bool:
    try:
        return all(decode(code) for code in _codes(text))
    except InputError:
        return False


def _have_company(head: list[str]) -> bool:
    """Is there a column of codes among others? Such lines are refused here, not taken for edges."""
    rows = [re.split(r"[\s,;]+", text, maxsplit=9) for text in head]
    numbers = sum(bool(re.fullmatch(r"[-.\d]+", x)) for row in rows for x in row)
    are_numbers = numbers == sum(map(len, rows)) - len(rows)
    return any(
        len(set(codes)) == len(rows)
        and all(len(code) > 1 and _is_right(code) for code in codes)
        and (are_numbers or not "".join(codes).isalnum())
        for codes in zip(*rows, strict=False)
    )


def recognises(source: Source) -> bool:
    head = [text for text in source.head if _codes(text)]
    if _HEADER.match(source.head[0]):
        return True
    if source.head[0] in ("[", "{", "[]", "{}"):
        return False
    if head and _have_company(head):
        return True
    # Labels in quotes, edges such as ab, and the lone vertices of lists only look like codes.
    if any(" " in t or "'" in t or len(t) == 2 for t in head) and not any(map(_is_right, head)):
        return False
    if all("|" in text for text in head) and 2 * sum(map(_is_right, head)) <= len(head):
        return False
    # Most lines, so that a damaged one is reported as such.
    codes = [code for text in head for code in _codes(text)]
    return 2 * sum(bool(re.fullmatch(r"[:;&]?[?-~]+", code)) for code in codes) > len(codes)


def records(source: Source) -> Iterator[Line]:
    return (Line(n, code) for n, text in source.lines() for code in _codes(text) if code)


def read(source: Source) -> Iterator[NamedMatroid]:
    for number, code in records(source):
        try:
            matroid = parse(code)
        except InputError as error:  # As `located` does, but at no cost to a good line.
            raise InputError(f"line {number}: {error}") from None
        yield NamedMatroid(code if len(code) <= 40 else f"{source.name}:{number}", matroid)
