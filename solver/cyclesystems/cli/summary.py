"""One line on what was read, so that a misreading shows."""

from collections.abc import Sequence
from itertools import starmap
from operator import eq

from cyclesystems.matroids.derived import Dual
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.public.matroid import Matroid


def counted(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def as_read(matroid: Matroid, passed_over: Sequence[str] = ()) -> str:
    left_out = f" Passed over: {'; '.join(passed_over)}." if passed_over else ""
    return f"Read: {_described(matroid)}.{left_out}"


def _described(matroid: Matroid) -> str:
    rep = matroid.on_indices
    graph = rep.primal if isinstance(rep, Dual) else rep
    if not isinstance(graph, Graphic):
        return f"a matroid with {counted(rep.size, 'element')} and rank {rep.rank:,}"
    sizes = f"{counted(graph.order, 'vertex', 'vertices')}, {counted(graph.size, 'edge')}"
    if loops := sum(starmap(eq, graph.ends)):
        sizes += f" ({counted(loops, 'loop')})"
    if graph is rep:
        return f"a graph with {sizes} and corank {rep.corank:,}"
    return f"the dual, of rank {rep.rank:,}, of a graph with {sizes.replace(', ', ' and ')}"
