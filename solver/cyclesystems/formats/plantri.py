"""What plantri writes: its binary planar_code, or with -a lines such as `4 bcd,adc,abd,acb`.

In planar_code, a graph is its number of vertices and then, for each vertex from 1, its neighbours
and a 0. An entry is a byte, or two bytes if the graph starts with an extra 0.
"""

import re
from collections.abc import Iterator
from itertools import count
from typing import BinaryIO, Literal

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats.arcs import from_both_ends
from cyclesystems.formats.source import NamedMatroid, Source, located
from cyclesystems.matroids.labelled import Labelled

_GRAPH = re.compile(r"([0-9]{1,2})\s+([a-~]+(?:,[a-~]+)*)")
ByteOrder = Literal["little", "big"]


def _lists(text: str) -> dict[str, str]:
    """Each vertex with its neighbours, or nothing if the line has another shape."""
    match = _GRAPH.fullmatch(text.strip().strip('"'))
    parts = match[2].split(",") if match else []
    lists = {chr(ord("a") + i): around for i, around in enumerate(parts[:99])}
    fits = match and int(match[1]) == len(parts) and set("".join(parts)) <= set(lists)
    return lists if fits else {}


def recognises(source: Source) -> bool:
    return any(len(_lists(text)) > 1 for text in source.head)


def read(source: Source) -> Iterator[NamedMatroid]:
    for lists in map(_lists, source.each(source.lines())):
        if not lists:
            raise InputError("expected a count and lists, as in plantri's '3 bc,ca,ab'")
        edges = from_both_ends([(0, v, u) for v, around in lists.items() for u in around])
        yield NamedMatroid(
            f"{source.name}:{source.line}", Labelled.from_edges(edges, vertices=lists)
        )


def _graph(stream: BinaryIO, width: int, orders: list[ByteOrder], start: bytes) -> Labelled:
    """Programs differ in the byte order of a plain header. A 0 is the same in both, so the order
    that gives fewer vertices can be tried first, and the other goes on from there."""
    entries: list[tuple[int, bytes]] = []
    vertex = 1
    for order in sorted(orders, key=lambda order: int.from_bytes(start, order)):
        size = int.from_bytes(start, order)
        while vertex <= size:
            if len(entry := stream.read(width)) < width:
                raise InputError("it is cut off")
            if any(entry):
                entries.append((vertex, entry))
            else:
                vertex += 1
            limits.require_within(len(entries) // 2, limits.ELEMENTS, "edges")
        arcs = [(0, v, int.from_bytes(entry, order)) for v, entry in entries]
        if all(u <= size for _, _, u in arcs):
            return Labelled.from_edges(from_both_ends(arcs), vertices=range(1, size + 1))
    raise InputError("a neighbour is not among its vertices")


def read_code(source: Source) -> Iterator[NamedMatroid]:
    stream, header = source.binary, source.head[0]
    assert stream is not None
    orders: list[ByteOrder] = [o for o in ("little", "big") if f" {o[0]}e<" in header]
    for number in count(1):
        tick()
        if not (start := stream.read(1)):
            return
        with located(f"graph {number}"):
            start = start if any(start) else stream.read(2).ljust(2, b"\1")
            graph = _graph(stream, len(start), orders or ["little", "big"], start)
        yield NamedMatroid(f"{source.name}:{number}", graph)
