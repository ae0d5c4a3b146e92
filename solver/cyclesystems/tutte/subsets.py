"""The table of a dense graph, by a recurrence over sets of vertices.

For each set of vertices, smaller sets first, we find T(1, y) of the induced subgraph, which is a
sum over its connected spanning edge sets. Any edge set falls into components, so a second
recurrence, which splits off the component of the first vertex, gives T(x, y). For n vertices that
takes about 3**n steps, however many edges there are. Compare A. Björklund, T. Husfeldt, P. Kaski
and M. Koivisto, "Computing the Tutte polynomial in vertex-exponential time", FOCS (2008).

Twin vertices are interchangeable, so a set is known by how many it takes from each class. If the
graph is a piece of a larger one, each vertex of its boundary is a class of its own.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cache, lru_cache
from math import comb, prod

from cyclesystems import limits
from cyclesystems.clock import report, tick
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.tutte.tables import ENTRY_BITS
from cyclesystems.tutte.values import Integers, Value

MOST_SETS = 2**20
CHECK_EVERY = 64
MOST_STEPS = 10**200
FEW_SETS = 2**9
"""Up to here the lists of subsets are kept, for the next graph with classes of the same sizes."""


def _multiplicities(graph: Graphic) -> list[Counter[int]]:
    return [Counter([v for v, _ in arcs]) for arcs in graph.incident]


def twin_classes(graph: Graphic, boundary: int = 0) -> list[list[int]]:
    """Classes of vertices with equally many edges to each other vertex.

    The first `boundary` vertices stay alone, and come first.
    """
    classes: dict[int, list[int]] = {}
    first: dict[frozenset[tuple[int, int]], int] = {}
    for v, around in enumerate(_multiplicities(graph)[boundary:], boundary):
        tick()
        # Twins joined by k edges look alike once each counts as joined to itself by k.
        keys = [frozenset({*around.items(), (v, k)}) for k in set(around.values())]
        leader = min(first.setdefault(key, v) for key in [frozenset(around.items()), *keys])
        classes.setdefault(leader, []).append(v)
    return [[v] for v in range(boundary)] + sorted(classes.values(), key=len)


def steps(classes: list[list[int]]) -> float:
    """About how many products the recurrence takes."""
    return min(prod(comb(len(twins) + 2, 2) for twins in classes), MOST_STEPS) / 2


class _Sets:
    """Sets are numbered in mixed radix, so that differences of sets are differences of numbers."""

    def __init__(self, sizes: tuple[int, ...]) -> None:
        self.sizes = sizes
        self.strides = [prod(size + 1 for size in sizes[i + 1 :]) for i in range(len(sizes))]
        self.count = prod(size + 1 for size in sizes)
        self.first = [0]
        """For each nonempty set, the first class that it meets."""
        for i in reversed(range(len(sizes))):
            self.first += [i] * (sizes[i] * self.strides[i])
        self.within = lru_cache(FEW_SETS if self.count <= FEW_SETS else 0)(self._within)

    def _within(self, whole: int) -> list[tuple[int, int]]:
        """The subsets of a set, each with how many are like it."""
        parts = [(0, 1)]
        for stride in self.strides:
            k, whole = divmod(whole, stride)
            if k:
                steps = [(j * stride, comb(k, j)) for j in range(1, k + 1)]
                parts += [(s + t, m * n) for t, n in steps for s, m in parts]
        return parts

    def totals(self, amounts: list[int]) -> list[int]:
        """For each set, the sum over its vertices of the amount for their class."""
        totals = [0]
        for amount, size in zip(amounts[::-1], self.sizes[::-1], strict=True):
            totals += [total + j * amount for j in range(1, size + 1) for total in totals]
        return totals


_few_sets = lru_cache(64)(_Sets)


def table(
    graph: Graphic, classes: list[list[int]], boundary: int, ring: Integers
) -> dict[bytes, Value]:
    """The table for the first `boundary` vertices. With none, its one entry is T(x, y)."""
    sizes = tuple(map(len, classes))
    count = prod(size + 1 for size in sizes)
    limits.give_up_past(count, MOST_SETS, "sets of vertices")
    sets = _few_sets(sizes) if count <= FEW_SETS else _Sets(sizes)
    connected = _connected(graph, classes, sets, ring)
    # The first `free` sets are those that miss the boundary, or the first vertex if there is none.
    free = sets.strides[boundary - 1] if boundary else count - sets.strides[0]

    def beside(block: int, rest: int, others: list[Value]) -> Value:
        """The sum over the ways in which a block's component takes some vertices of `rest`."""
        return sum(
            [
                alike * component * others[rest - part]
                for part, alike in sets.within(rest)
                if (component := connected[block + part])
            ]
        )

    # The sum over all edge sets of an induced subgraph, with a factor x - 1 for each component.
    anyhow, held = [1], 0
    for whole in range(1, free):
        tick()
        root = sets.strides[sets.first[whole]]
        anyhow.append(beside(root, whole - root, anyhow) * (ring.x - 1))
        held += ring.bits(anyhow[-1])
        limits.give_up_past(held, limits.DENSE_BITS, "bits")
    if not boundary:
        return {b"": beside(sets.strides[0], free - 1, anyhow)}

    @cache
    def around(blocks: tuple[int, ...]) -> list[Value]:
        """Like `anyhow`, but with one more component for each of these blocks."""
        nonlocal held
        if not blocks:
            return anyhow
        report(f"Tutte polynomial: a dense piece on {graph.order:,} vertices")
        row = [beside(blocks[0], rest, around(blocks[1:])) for rest in range(free)]
        held += sum(ring.bits(value) for value in row)
        limits.give_up_past(held, limits.DENSE_BITS, "bits")
        return row

    entries = {}
    for state in _partitions(boundary):
        tick()
        blocks = dict.fromkeys(state, 0)
        for v, first in enumerate(state):
            blocks[first] += sets.strides[v]
        block, *others = blocks.values()
        if value := beside(block, free - 1, around(tuple(others))):
            entries[state] = value
            held += ENTRY_BITS + ring.bits(value)
            limits.give_up_past(held, limits.DENSE_BITS, "bits")
    return entries


def _connected(
    graph: Graphic, classes: list[list[int]], sets: _Sets, ring: Integers
) -> list[Value]:
    """T(1, y) of each induced subgraph, or 0 if that is disconnected."""
    edges = _multiplicities(graph)
    bundles = [ring.bundle(k) for k in range(max(map(len, graph.incident)) + 1)]
    connected: list[Value] = [0]
    held = 0
    for i in reversed(range(len(classes))):
        around = edges[classes[i][0]]
        links = sets.totals([around.get(twins[-1], 0) for twins in classes])
        # Each set of this round has a root in class i, and no vertex in an earlier class.
        root = sets.strides[i]
        hung: list[Value] = []  # The weight of each set as one piece that hangs from the root.
        for rest in range(sets.sizes[i] * root):
            tick()
            if rest % CHECK_EVERY == CHECK_EVERY - 1:
                report(f"Tutte polynomial: set {root + rest:,} of {sets.count:,}")
                limits.give_up_past(held, limits.DENSE_BITS, "bits")
            hung.append(bundles[links[rest]] * connected[rest])
            if not rest:
                connected.append(1)
                continue
            # Split off the piece of the next vertex that is left when the root is removed.
            second = sets.strides[sets.first[rest]]
            others = rest - second
            total = sum(
                [
                    alike * piece * connected[root + others - part]
                    for part, alike in sets.within(others)
                    if (piece := hung[second + part])
                ]
            )
            connected.append(total)
            held += 2 * ring.bits(total)
    return connected


def _partitions(size: int) -> Iterator[bytes]:
    if not size:
        yield b""
        return
    for state in _partitions(size - 1):
        for first in *dict.fromkeys(state), size - 1:
            yield state + bytes([first])
