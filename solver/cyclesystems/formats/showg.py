"""What nauty's showg and listg print: lists of neighbours, a matrix (-a, -A) or edges (-e).

Each graph starts with `Graph 1, order 6.` or, with -q, with its bare order.
"""

import re
from collections import deque

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.formats import adjacency, cells, delimited, matrices
from cyclesystems.formats.arcs import undirected
from cyclesystems.formats.delimited import Row
from cyclesystems.formats.source import Source
from cyclesystems.matroids.labelled import Labelled

_HEADING = re.compile(r"Graph\s+\d+,\s+order\s+(\d+)\.")


def recognises(source: Source) -> bool:
    head = source.head
    is_quiet = len(head) > 1 and head[0].isdigit() and re.match(r"\d+ : [\d ]*;?$", head[1])
    return any(map(_HEADING.fullmatch, head)) or bool(is_quiet and ";" in "".join(head))


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source, self.lines = source, deque(source.content())

    def peek(self) -> str:
        return delimited.uncommented(self.lines[0].text).strip() if self.lines else ""

    def take(self) -> str:
        tick()
        if not (text := self.peek()):
            raise InputError("the graph is cut off after this line")
        self.source.line = self.lines.popleft().number
        return text

    def graph(self) -> Labelled:
        heading = _HEADING.fullmatch(text := self.take())
        if not heading and not re.fullmatch(r"\d+(\s+\d+)?", text):
            raise InputError(f"expected a line like 'Graph 1, order 6.', not {text!r:.40}")
        order, size = cells.order(heading[1] if heading else text.split()[0]), text.split()[1:]
        if heading:
            size = self.take().split()[1:] if re.fullmatch(rf"{order}\s+\d+", self.peek()) else []
        if size or not order:
            return self.edges(order, sum(map(cells.natural, size)))
        return self.lists(order) if ":" in self.peek() else self.matrix(order)

    def lists(self, order: int) -> Labelled:
        lists, vertices = [], range(0)
        for i in range(order):
            parts = [self.take()]
            while not parts[-1].endswith(";") and ":" not in self.peek():
                parts.append(self.take())
            if not (match := re.fullmatch(r"(\d+)\s*:([\d\s]*);", " ".join(parts))):
                raise InputError("expected a vertex, a colon, neighbours and a semicolon")
            v, *around = map(cells.natural, [match[1], *match[2].split()])
            vertices = vertices or range(v, v + order)
            if v != vertices[i] or not all(u in vertices for u in around):
                raise InputError(f"expected vertex {vertices[i]}, and none above {vertices[-1]}")
            lists.append((v, around))
        return adjacency.from_lists(self.source, lists)

    def edges(self, order: int, size: int) -> Labelled:
        limits.require_within(size, limits.ELEMENTS, "edges")
        ends: list[int] = []
        while len(ends) < 2 * size:
            # Two spaces part the edges of a line.
            if not re.fullmatch(r"\d+\s\d+(\s\s+\d+\s\d+)*|\d+\s+\d+", text := self.take()):
                raise InputError("expected edges, each as two numbers")
            ends += map(cells.natural, text.split())
        first = max(max(ends, default=0) - order + 1, 0)
        if len(ends) > 2 * size or min(ends, default=0) < first:
            raise InputError(f"expected {size} edges on {order} vertices")
        edges = undirected(self.source, list(zip(ends[::2], ends[1::2], strict=True)))
        return Labelled.from_edges(edges, vertices=range(first, first + order))

    def matrix(self, order: int) -> Labelled:
        # With -t, only what lies above the diagonal is printed.
        start = "".join(self.peek().split())
        is_half = len(start) == order - 1 if order > 1 else start != "0"
        rows: list[Row] = []
        for i in range(order):
            known = [*(row.fields[i] for row in rows), "0"] if is_half else []
            text = self.take() if len(known) < order else ""
            fields = list(text) if re.fullmatch("[01]+", text) else text.split()
            if len(known) + len(fields) != order:
                raise InputError(f"expected {order - len(known)} entries, not {len(fields)}")
            rows.append(Row(self.source.line, known + fields))
        read = matrices.graphs if self.source.options.field is None else matrices.vectors
        return read(self.source, matrices.Matrix(rows))[0]


def read(source: Source) -> list[Labelled]:
    reader = _Reader(source)
    if not reader.peek()[:1].isdigit() and not _HEADING.match(reader.peek()):
        source.pass_titles([reader.lines.popleft().number])
    graphs = [reader.graph()]
    while reader.lines:
        graphs.append(reader.graph())
    return graphs
