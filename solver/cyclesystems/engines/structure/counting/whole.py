"""The walks over the whole tree of 2-sums: up to count, and down to draw."""

from collections import Counter
from random import Random

from cyclesystems.clock import report, tick
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.structure.counting.bonds import Bond
from cyclesystems.engines.structure.counting.branches import AT_ROOT, Crossing, Part
from cyclesystems.engines.structure.counting.circuits import Circuit
from cyclesystems.engines.structure.counting.three_connected import ThreeConnected
from cyclesystems.engines.structure.gluing import merged_across
from cyclesystems.engines.structure.tree import Node, Tree


def count(tree: Tree) -> int:
    """The tree must have a system."""
    return _tallied(tree, keep=False)[tree.root].total()


class Sampler:
    """Draws each system with the same probability. The tree must have one."""

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.parts = _tallied(tree, keep=True)

    def draw(self, random: Random) -> Rows:
        crossings = {self.tree.root: AT_ROOT}
        local_rows: Rows = []
        for node in self.tree.nodes:
            tick()
            rows, heavy = self.parts[node].draw(crossings[node], random)
            times = Counter(i for row in rows for i in row)
            for i, child in node.children.items():
                crossings[child] = Crossing(times[i], is_full=i not in heavy)
            local_rows += ([node.elements[i] for i in row] for row in rows)
        return _matched_up(local_rows, self.tree.size, random)


def _part(node: Node) -> Part:
    return (Circuit if node.is_circuit else Bond if node.is_bond else ThreeConnected)(node)


def _tallied(tree: Tree, keep: bool) -> dict[Node, Part]:
    """The parts, with the tallies below them. Without `keep`, only the root is left."""
    parts = {node: _part(node) for node in tree.nodes}
    most = _most_rows_from_above(tree, parts) if tree.root.children else {}
    for done, node in enumerate(reversed(tree.nodes)):
        report(f"counting: part {done + 1:,} of {len(tree.nodes):,}")
        for i, child in node.children.items():
            part = parts[child] if keep else parts.pop(child)
            parts[node].below[i] = part.tally(most[child])
    return parts


def _most_rows_from_above(tree: Tree, parts: dict[Node, Part]) -> dict[Node, int]:
    """For each branch, a bound on the rows that cross into it when it is full."""
    from_below: dict[Node, int] = {}

    def bounds(node: Node, from_above: int) -> dict[int, int]:
        tick()
        limits = {i: from_below[child] for i, child in node.children.items()}
        return parts[node].most_rows(
            limits if node is tree.root else limits | {node.up: from_above}
        )

    for node in reversed(tree.nodes[1:]):
        from_below[node] = bounds(node, 1)[node.up]
    most = {tree.root: 0}
    for node in tree.nodes:
        at_marker = bounds(node, most[node] if node.is_willing else 1)
        most |= {child: at_marker[i] for i, child in node.children.items()}
    return most


def _matched_up(local_rows: Rows, size: int, random: Random) -> Rows:
    """Pair the local rows on the two sides of each marker at random, and merge each pair.

    The rows come part by part, so the first half of those through a marker lie on one side.
    """
    through: dict[int, list[int]] = {}
    for i, row in enumerate(local_rows):
        for e in row:
            if e >= size:
                through.setdefault(e, []).append(i)
    pairs: list[tuple[int, int]] = []
    for numbers in through.values():
        half = len(numbers) // 2
        pairs += zip(numbers[:half], random.sample(numbers[half:], half), strict=True)
    return merged_across(local_rows, pairs, size)
