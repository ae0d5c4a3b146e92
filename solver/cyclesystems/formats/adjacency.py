"""Neighbour lists: `1: 2 3 4`, or `1 2 3 4` as in networkx, or just `2 3 4` in row 1."""

import re
from collections import Counter
from collections.abc import Hashable, Sequence

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import cells, delimited, frames
from cyclesystems.formats.arcs import by_position, halve_loops, merge_mirrored
from cyclesystems.formats.source import Source
from cyclesystems.matroids.labelled import Labelled

Lists = dict[Hashable, list[Hashable]]
_ENTRY = re.compile(r'\s*"?(?![^:]*\|\{)([^\s:,;"]+)\s*:(?:\s+(.*)|([^\s:]*(?:,[^:]*)?))$')
_PROSE = re.compile(r"and|to|none|.*[:.]")
_HEADING = re.compile(r"(?i)vertices|nodes|edges|links|arcs|graph|name|order|size|E\(G\)")


def recognises(source: Source) -> bool:
    return 2 * sum(bool(_ENTRY.match(text)) for text in source.head) > len(source.head)


def from_lists(
    source: Source, lists: Sequence[tuple[Hashable, Sequence[Hashable]]], from_sage: bool = False
) -> Labelled:
    arcs = [(v, u) for v, around in lists for u in around]
    count = Counter(arcs)
    # Sage lists each edge from both ends, and so a loop twice.
    if from_sage and all(k % 2 == 0 if u == v else k == count[v, u] for (u, v), k in count.items()):
        if any(u == v for u, v in count):
            source.note("a vertex that lists itself twice was read as one loop, as Sage means it")
        arcs = halve_loops(arcs)
    elif any(u == v and k > 1 for (u, v), k in count.items()):
        source.note("a vertex lists itself more than once; each mention was read as one loop")
    edges = merge_mirrored(arcs)
    if len(edges) < len(arcs) < 2 * len(edges) - sum(u == v for u, v in edges):
        source.note("some edges are listed from both ends and some from one; each counts once")
    return Labelled.from_edges(edges, vertices=[v for v, _ in lists])


def _is_mutual(lists: Lists) -> bool:
    arcs = {(v, u) for v, around in lists.items() for u in around}
    return bool(arcs) and all((v, u) in arcs for u, v in arcs)


def fits(rows: list[list[int]]) -> bool:
    """Is each row a vertex and its neighbours: all of them, or just the later ones?"""
    place = {row[0]: i for i, row in enumerate(rows)}
    if len(place) < len(rows) or any(len(set(row)) < len(row) for row in rows):
        return False
    return _is_mutual({row[0]: [*row[1:]] for row in rows}) or (
        all(place[row[0]] < place.get(v, len(rows)) for row in rows for v in row[1:])
        and cells.fills_range({v for row in rows for v in row})
    )


def _unended(source: Source, lists: Lists, line: int) -> Lists:
    """Without the 0 or -1 that ends each list, or pads them all to one length."""
    for mark in {0, -1} - lists.keys():
        bare = {v: [u for u in around if u != mark] for v, around in lists.items()}
        is_ended = all(around[-1:] == [mark] for around in lists.values())
        is_padded = len(set(map(len, lists.values()))) == 1 and bare != lists
        if (is_ended and mark) or ((is_ended or is_padded) and _is_mutual(bare)):
            source.pass_over(f"the {mark} after each list", "its end")
            return bare
        # Lists that run downwards reach the vertex 0 last.
        rises = any(len(x) > 1 and str(x[0]) < str(x[1]) for x in bare.values())
        if is_ended and rises and not source.options.format:
            raise InputError(
                f"line {line}: 0 may end each list, or be a vertex; delete it, or add a line '0:'"
            )
    return lists


def _require_names(lists: Lists, rows: list[tuple[int, list[Hashable]]]) -> None:
    """Refuse other lines with a colon: `edges: 1-2 2-3`, `e1: 1 2`, `1: 2 and 3`."""
    listed = {u for around in lists.values() for u in around}
    are_strangers = all(isinstance(v, int) for v in lists) or listed.isdisjoint(lists)
    odd = {v for v in listed | set(lists) if isinstance(v, str) and cells.is_notation(v)}
    for v in (v for v in listed ^ set(lists) if isinstance(v, str)):
        if v in listed:
            is_odd = bool(_PROSE.fullmatch(v)) or (are_strangers and cells.is_compound(v))
        else:
            is_edge = re.fullmatch(r"e(dge)?_?\d+", v) and len(lists[v]) == 2
            is_odd = bool(is_edge or set(lists) == {"V", "E"} or _HEADING.fullmatch(v))
        if is_odd:
            odd.add(v)
    for number, v in ((n, v) for n, row in rows if odd for v in row if v in odd):
        raise InputError(
            f"line {number}: {v!r:.40} may be no vertex; write one edge a line, or give "
            "--format adjlist if each line is a vertex and its neighbours"
        )


def _rows(source: Source, colons: bool) -> list[tuple[int, list[Hashable]]]:
    """The labels in each line below the titles."""
    rows: list[tuple[int, list[Hashable]]] = []
    others, size = {}, 0
    for text in map(delimited.uncommented, source.each(source.content())):
        if match := _ENTRY.match(text.rstrip()):
            around = re.sub(r"^[{(]([^{}()]*)[})][,;]?$", r"\1", match[2] or match[3] or "")
        words = re.findall(r'[^\s,;\[\]"]+', f"{match[1]} {around}" if match else text)
        limits.require_within(size := size + len(words), 2 * limits.WORDS, "neighbours")
        if words and (match or not colons):
            rows.append((source.line, list(map(cells.label, words))))
        else:
            others[source.line] = text
    labels = {str(v) for _, row in rows for v in row} if others else set()
    for number, text in others.items():
        if not rows or number > rows[0][0] or not frames.is_title(text, labels):
            raise InputError(f"line {number}: expected a vertex, a colon and neighbours")
    source.pass_titles(others)
    return rows


def read(source: Source) -> list[Labelled]:
    colons = any(_ENTRY.match(text) for text in source.head)
    rows = _rows(source, colons)
    lists = [row for _, row in rows]
    is_headed = colons or _is_mutual({row[0]: row[1:] for row in lists})
    unended = [row[:-1] for row in lists if row[-1] in (0, -1)]
    if not is_headed and (edges := by_position(lists) or by_position(unended)):
        source.note("row i was read as the neighbours of vertex i")
        return [Labelled.from_edges(edges)]
    graphs: list[Lists] = [{}]
    previous = 0
    for number, (vertex, *around) in rows:
        # Graphs are parted by blank lines, and each numbers its vertices afresh.
        if vertex in graphs[-1]:
            if number == previous + 1 or vertex != next(iter(graphs[-1])):
                raise InputError(f"line {number}: the vertex {vertex} has a second list")
            graphs.append({})
        graphs[-1][vertex], previous = around, number
    for graph in graphs if source.options.format != "adjlist" else ():
        _require_names(graph, rows)
    return [from_lists(source, list(_unended(source, g, rows[0][0]).items())) for g in graphs]
