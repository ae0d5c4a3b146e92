"""A polynomial sufficient test (Lemma 5): is every square submatrix of the rows' incidence matrix
that is nonsingular over GF(2) triangular?

The matrix is kept as a bipartite graph of its lines: row i is the node ~i and column e the node e.
The graph is cut down by moves whose parts have the property only if the whole does, until every
part has at most two 1s in each row, or in each column.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import count, pairwise

from cyclesystems.clock import tick
from cyclesystems.matroids.graphic import Graphic

Lines = dict[int, set[int]]


def strongly_unimodular(rows: Sequence[Sequence[int]]) -> bool:
    """True is a proof. False says only that these moves did not find one."""
    lines: Lines = {~i: set(row) for i, row in enumerate(rows)}
    for i, row in enumerate(rows):
        for e in row:
            lines.setdefault(e, set()).add(~i)
    fresh = count(max(len(rows), max(lines, default=0) + 1))
    parts = [lines]
    while parts:
        tick()
        part = parts.pop()
        if _is_network(part):
            continue
        _trim(part)
        if _is_network(part):
            continue
        blocks = _blocks(part)
        if len(blocks) > 1:
            parts += blocks
        elif _cut_rank_one_blocks(part, fresh) or _cut_edge_pairs(part, fresh):
            parts.append(part)
        else:
            return False
    return True


def _is_network(part: Lines) -> bool:
    return len({line < 0 for line, crossing in part.items() if len(crossing) > 2}) < 2


def _trim(part: Lines) -> None:
    """Remove lines with at most one 1, and duplicate lines."""
    first: dict[frozenset[int], int] = {}
    waiting = set(part)
    while waiting:
        tick()
        changed: set[int] = set()
        for line in waiting:
            key = frozenset(part[line])
            twin = first.get(key, line)
            if len(key) < 2 or (twin != line and part.get(twin) == part[line]):
                for other in part.pop(line):
                    part[other].remove(line)
                changed |= key
            else:
                first[key] = line
        waiting = changed & part.keys()


def _blocks(part: Lines) -> list[Lines]:
    ones = [(row, column) for row in part if row < 0 for column in part[row]]
    blocks = []
    for block in Graphic.on_edges(ones).blocks():
        lines: Lines = {}
        for i in block:
            row, column = ones[i]
            lines.setdefault(row, set()).add(column)
            lines.setdefault(column, set()).add(row)
        blocks.append(lines)
    return blocks


def _attach(part: Lines, crossing: set[int], fresh: Iterator[int]) -> int:
    """Add a line with its 1s in the given lines."""
    line = next(fresh) if min(crossing) < 0 else ~next(fresh)
    part[line] = set(crossing)
    for other in crossing:
        part[other].add(line)
    return line


def _cut_rank_one_blocks(part: Lines, fresh: Iterator[int]) -> bool:
    """Split wherever an all-ones block is the only link between two parts."""
    progress = False
    tried: set[frozenset[int]] = set()
    for row in [line for line in part if line < 0]:
        tick()
        for other, shared in Counter(r for column in part[row] for r in part[column]).items():
            if other >= row or shared < 2:
                continue
            columns = part[row] & part[other]
            if len(columns) < 2 or frozenset(columns) in tried:
                continue
            tried.add(frozenset(columns))
            rows = set.intersection(*(part[column] for column in columns))
            if _separates(part, rows, columns):
                for side, opposite in (rows, columns), (columns, rows):
                    for line in side:
                        part[line] -= opposite
                    _attach(part, side, fresh)
                progress = True
    return progress


def _separates(part: Lines, rows: set[int], columns: set[int]) -> bool:
    """Search from both sides in turn, so that the cost is that of the smaller."""
    side = dict.fromkeys(rows, 0) | dict.fromkeys(columns, 1)
    block = rows | columns
    queues = list(rows), list(columns)
    for step in count():
        here = step % 2
        if step // 2 == len(queues[here]):
            break
        line = queues[here][step // 2]
        for other in part[line] - block if line in block else part[line]:
            if other not in side:
                side[other] = here
                queues[here].append(other)
            elif side[other] != here:
                return False
    return True


def _cut_edge_pairs(part: Lines, fresh: Iterator[int]) -> bool:
    """Split a 2-connected part wherever two 1s are the only links; short paths close the sides."""
    # Rings do not cross, so each is still one after the others are cut.
    progress = False
    for ring in _edge_rings(part):
        tick()
        segments = [(a, b) for (_, a), (b, _) in pairwise([*ring, ring[0]])]
        if sum(a != b for a, b in segments) < 2:
            continue
        for a, b in ring:
            part[a].remove(b)
            part[b].remove(a)
        for a, b in segments:
            if a != b:
                _attach(part, {a if (a < 0) == (b < 0) else _attach(part, {a}, fresh), b}, fresh)
                progress = True
    return progress


def _edge_rings(part: Lines) -> list[list[tuple[int, int]]]:
    """The classes of edges any two of which form a cut, each directed and in cyclic order."""
    root = next(iter(part))
    depth = {root: 0}
    through = dict.fromkeys(part, 0)
    rings: dict[int, list[tuple[int, int]]] = {}
    stack = [(root, root, iter(part[root]))]
    back_edges = 0
    while stack:
        line, parent, others = stack[-1]
        for other in others:
            if other not in depth:
                depth[other] = len(stack)
                stack.append((other, line, iter(part[other])))
                break
            if depth[other] < depth[line] - 1:
                # Two edges form a cut when the same back edges close cycles through them.
                bit = 1 << back_edges
                back_edges += 1
                through[line] ^= bit
                through[other] ^= bit
                rings[bit] = [(line, other)]
        else:
            stack.pop()
            if stack:
                rings.setdefault(through[line], []).append((parent, line))
                through[parent] ^= through[line]
    return [ring[::-1] for ring in rings.values() if len(ring) > 1]
