"""The 2-separations of a binary matrix."""

from collections.abc import Iterator

from cyclesystems.bits import lowest, mask_of, members
from cyclesystems.clock import report, tick
from cyclesystems.matroids.representation import Binary


def split_at_separations(matroid: Binary, markers: Iterator[int]) -> list[tuple[Binary, list[int]]]:
    """The 2-separations are the splits of the fundamental graph, and its subgraphs are minors."""
    neighbours = [0] * matroid.size
    for e, circuit in matroid.fundamental_circuits(matroid.basis).items():
        neighbours[e] = mask_of(circuit)
        for b in circuit:
            neighbours[b] |= 1 << e
    basis = mask_of(matroid.basis)
    stack = [{e: e for e in range(matroid.size)}]
    parts = []
    while stack:
        report(f"decomposing: {len(parts):,} parts")
        names = stack.pop()
        within = mask_of(names)
        is_flat = 1 in ((within & basis).bit_count(), (within & ~basis).bit_count())
        if not is_flat and (split := _split(neighbours, within)):
            side, x, y = split
            marker = next(markers)
            stack.append({e: names[e] for e in members(side)} | {y: marker})
            stack.append({e: names[e] for e in members(within ^ side)} | {x: marker})
        else:
            columns = [1 << e if basis >> e & 1 else neighbours[e] & within for e in names]
            parts.append((Binary(columns), list(names.values())))
    return parts


def _split(neighbours: list[int], within: int) -> tuple[int, int, int] | None:
    """One side of a split, a vertex in it, and a neighbour of that vertex on the other side."""
    # Some edge of a spanning tree crosses any split.
    queue, seen, tree = [lowest(within)], within & -within, []
    for u in queue:
        for v in members(neighbours[u] & within & ~seen):
            seen |= 1 << v
            queue.append(v)
            tree.append((u, v))
    parent, leaf = tree.pop()
    trials = [(x, y, leaf) for u, v in tree for x, y in ((u, v), (v, u))]
    trials += [(leaf, parent, seed) for seed in queue if seed not in (leaf, parent)]
    for x, y, seed in trials:
        tick()
        # Each vertex on x's side has, on the other, the neighbours of x or none.
        other, waiting = within ^ 1 << x ^ 1 << seed, 1 << seed
        while waiting and other != 1 << y:
            v = waiting.bit_length() - 1
            forced = (
                neighbours[v] ^ neighbours[x] if neighbours[v] >> y & 1 else neighbours[v]
            ) & other
            other ^= forced
            waiting ^= forced | 1 << v
        if other != 1 << y:
            return within ^ other, x, y
    return None
