"""The candidates of a 3-connected simple graph, without listing its circuits (Lemma 6).

A row is an induced cycle. Besides the triangles there is at most one through each induced path
x-y-z: the induced cycle whose other vertices leave y connected to all the rest of the graph.
"""

from collections.abc import Iterator, Sequence

from cyclesystems.bits import mask_of, members, reach
from cyclesystems.clock import report, tick
from cyclesystems.matroids.connectivity import shortest_path


def triangles(neighbours: Sequence[int]) -> Iterator[list[int]]:
    for u, around in enumerate(neighbours):
        for v in members(around >> u << u):
            tick()
            for w in members((around & neighbours[v]) >> v << v):
                yield [u, v, w]


def pinned_cycles(neighbours: Sequence[int]) -> Iterator[list[int]]:
    """Cycles of length 4 or more, as vertex sequences, among them every cross-free one."""
    everything = (1 << len(neighbours)) - 1
    pinned: set[tuple[int, int, int]] = set()
    for y, around in enumerate(neighbours):
        report(f"generating candidates: vertex {y + 1:,} of {len(neighbours):,}")
        far = everything & ~around ^ 1 << y
        regions = []
        while far:
            regions.append(reach(neighbours, far & -far, far))
            far ^= regions[-1]
        # Two neighbours of y are on an induced cycle with it only if one region touches both.
        touching = [mask_of(x for x in members(around) if neighbours[x] & r) for r in regions]
        for ends in touching:
            for x in members(ends):
                for z in members((ends & ~neighbours[x]) >> x + 1 << x + 1):
                    if (x, y, z) not in pinned:
                        cycle = _pin(neighbours, x, y, z)
                        off = everything ^ mask_of(cycle)
                        for i, v in enumerate(cycle):
                            if reach(neighbours, 1 << v, off) == off | 1 << v:
                                a, b = sorted((cycle[i - 1], cycle[(i + 1) % len(cycle)]))
                                pinned.add((a, v, b))
                        yield cycle


def _pin(neighbours: Sequence[int], x: int, y: int, z: int) -> list[int]:
    """Grow a connected set from y until all that is left is a path from x to z."""
    everything = (1 << len(neighbours)) - 1
    grown = (neighbours[y] | 1 << y) ^ 1 << x ^ 1 << z
    path = shortest_path(neighbours, x, 1 << z, everything ^ grown)
    while True:
        tick()
        on_path = mask_of(path)
        grown = reach(neighbours, grown, everything ^ on_path)
        if grown | on_path == everything:
            return [y, *path]
        # By 3-connectivity the path can be moved off some vertex next to the grown set.
        for v in path[1:-1]:
            if neighbours[v] & grown and (
                detour := shortest_path(neighbours, x, 1 << z, everything ^ grown ^ 1 << v)
            ):
                path = detour
                break
        else:
            raise AssertionError("the graph is not 3-connected")


def find_cross(neighbours: Sequence[int], cycle: list[int]) -> tuple[list[int], list[int]] | None:
    """Two cycles that show a cross on an induced cycle. Missing one costs only time."""
    on_cycle = mask_of(cycle)
    off = (1 << len(neighbours)) - 1 ^ on_cycle
    for i in range(len(cycle)):
        tick()
        turned = cycle[i:] + cycle[:i]
        x, y, z = turned[:3]
        if bypass := shortest_path(neighbours, z, 1 << x, off):
            far_side = mask_of(turned[3:])
            if chord := shortest_path(neighbours, y, far_side, off & ~mask_of(bypass)):
                return [y, *bypass], chord + turned[turned.index(chord[-1]) - 1 : 1 : -1]
    return None
