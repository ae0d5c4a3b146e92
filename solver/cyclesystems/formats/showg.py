"""What nauty's showg and listg print: lists of neighbours, a matrix (-a, -A) or edges (-e).

Each graph starts with `Graph 1, order 6.` or, with -q, with its bare order.
"""

import re
from collections.abc import Hashable, Iterator

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats import adjacency, cells, delimited, matrices
from cyclesystems.formats.arcs import undirected
from cyclesystems.formats.delimited import Row
from cyclesystems.formats.source import Instance, Line, Source, located
from cyclesystems.matroids.labelled import Labelled

_HEADING = re.compile(r"Graph\s+\d+,\s+order\s+(\d+)\.")
_LIST = re.compile(r"(\d+)\s*:([\d\s]*);")


def recognises(source: Source) -> bool:
    head = source.head
    is_quiet = len(head) > 1 and head[0].isdigit() and re.match(r"\d+ : [\d ]*;?$", head[1])
    return any(map(_HEADING.fullmatch, head)) or bool(is_quiet and ";" in "".join(head))


class _Lines:
    def __init__(self, source: Source) -> None:
        self.rest = (Line(n, delimited.uncommented(text).strip()) for n, text in source.content())
        self.waiting = next(self.rest, None)
        self.number = 1

    def peek(self) -> str:
        return self.waiting.text if self.waiting else ""

    def take(self) -> str:
        tick()
        if not self.waiting:
            raise InputError("the graph is cut off after this line")
        (self.number, text), self.waiting = self.waiting, next(self.rest, None)
        return text


def _lists(source: Source, lines: _Lines, order: int) -> Labelled:
    lists: list[tuple[Hashable, list[int]]] = []
    vertices = range(0)
    for i in range(order):
        parts = [lines.take()]
        while not parts[-1].endswith(";") and ":" not in lines.peek():
            parts.append(lines.take())
        if not (match := _LIST.fullmatch(" ".join(parts))):
            raise InputError("expected a vertex, a colon, neighbours and a semicolon")
        v, *around = map(cells.natural, [match[1], *match[2].split()])
        vertices = vertices or range(v, v + order)
        if v != vertices[i] or not all(u in vertices for u in around):
            raise InputError(f"expected vertex {vertices[i]}, and neighbours up to {vertices[-1]}")
        lists.append((v, around))
    return adjacency.from_lists(source, lists)


def _edges(source: Source, lines: _Lines, order: int, size: int) -> Labelled:
    limits.require_within(size, limits.ELEMENTS, "edges")
    ends: list[int] = []
    while len(ends) < 2 * size:
        # Two spaces part the edges of a line.
        if not re.fullmatch(r"\d+\s\d+(\s\s+\d+\s\d+)*|\d+\s+\d+", text := lines.take()):
            raise InputError("expected edges, each as two numbers")
        ends += map(cells.natural, text.split())
    first = max(max(ends, default=0) - order + 1, 0)
    if len(ends) > 2 * size or min(ends, default=0) < first:
        raise InputError(f"expected {size} edges on {order} vertices")
    edges = undirected(source, list(zip(ends[::2], ends[1::2], strict=True)))
    return Labelled.from_edges(edges, vertices=range(first, first + order))


def _matrix(source: Source, lines: _Lines, order: int) -> Labelled:
    def row(width: int) -> Row:
        text = lines.take()
        fields = list(text) if re.fullmatch("[01]+", text) else text.split()
        if len(fields) != width:
            raise InputError(f"expected {width} entries, not {len(fields)}")
        return Row(lines.number, fields)

    if len("".join(lines.peek().split())) == order - 1 or (order == 1 and lines.peek() != "0"):
        # With -t, only what lies above the diagonal.
        upper = [row(width).fields for width in range(order - 1, 0, -1)] + [[]]
        rows = [
            Row(lines.number, [*(upper[j][i - j - 1] for j in range(i)), "0", *upper[i]])
            for i in range(order)
        ]
    else:
        rows = [row(order) for _ in range(order)]
    if source.options.field is None:
        return matrices.graphs(source, matrices.Matrix(rows))[0]
    return matrices.vectors(source, matrices.Matrix(rows))


def _graph(source: Source, lines: _Lines) -> Labelled:
    heading = _HEADING.fullmatch(text := lines.take())
    if not heading and not re.fullmatch(r"\d+(\s+\d+)?", text):
        raise InputError(f"expected a line like 'Graph 1, order 6.', not {text!r:.40}")
    order, *size = map(cells.natural, [heading[1]] if heading else text.split())
    limits.require_within(order, limits.VERTICES, "vertices")
    if heading and re.fullmatch(rf"{order}\s+\d+", lines.peek()):
        size = [cells.natural(lines.take().split()[1])]
    if size or not order:
        return _edges(source, lines, order, sum(size))
    return (_lists if ":" in lines.peek() else _matrix)(source, lines, order)


def read(source: Source) -> Iterator[Instance]:
    lines = _Lines(source)
    graphs: list[Labelled] = []
    if lines.waiting and not lines.peek()[0].isdigit() and not _HEADING.match(lines.peek()):
        lines.take()
        source.pass_title(lines.number)
    while lines.waiting or not graphs:
        try:
            graphs.append(_graph(source, lines))
        except InputError as error:
            if str(error).startswith("line "):
                raise
            with located(f"line {lines.number}"):
                raise
    return source.numbered(graphs)
