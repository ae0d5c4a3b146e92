"""A listing that meets every orbit of systems, and skips most repeats that bonds would cause.

Branches of one kind at a bond are *twins*, and every permutation of them is an automorphism. So it
is enough to try one set of heavy branches for each number of each kind, and on the light ones, one
spanning tree of each shape. A bond of 12 parallel elements has 12^10 trees, but only 4,766 shapes
once a root is chosen.
"""

from collections.abc import Iterator, Sequence
from itertools import product

from cyclesystems.clock import tick
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.structure.orbits.kinds import Kind, Kinds
from cyclesystems.engines.structure.tree import Node, Tree

Outline = list[tuple[int, int]]
"""A rooted tree, as the depth and the colour of each vertex in depth-first order."""


def skip_twins(tree: Tree, weights: Sequence[int]) -> None:
    """Change the tree's bonds, so that `assembly.systems` gives only some of each orbit."""
    bonds = [node for node in tree.nodes if node.is_bond]
    kinds = Kinds().of_slots(tree, weights) if bonds else {}
    changed: dict[Node, Node] = {}
    for node in bonds:
        twins: dict[Kind | None, list[int]] = {}
        for i in range(node.matroid.size):
            twins.setdefault(kinds.get((node, i)), []).append(i)
        if len(twins) < node.matroid.size:
            changed[node] = _TwinBond(node, list(twins.values()), tree.can_be_heavy)
    tree.can_be_heavy.update([new for old, new in changed.items() if old in tree.can_be_heavy])
    tree.nodes = [changed.get(node, node) for node in tree.nodes]
    tree.root = tree.nodes[0]
    for node in tree.nodes:
        node.children = {i: changed.get(child, child) for i, child in node.children.items()}


class _TwinBond(Node):
    def __init__(self, bond: Node, twins: list[list[int]], can_be_heavy: set[Node]) -> None:
        vars(self).update(vars(bond))
        self.twins = twins
        self.optional = {i for i, child in bond.children.items() if child in can_be_heavy}

    def systems(self, expose_up: bool) -> Iterator[Rows]:
        exposed = self.demands(expose_up)[0]
        numbers = [
            [len(same)] if same[0] in exposed else range(1 + len(self.optional.intersection(same)))
            for same in self.twins
        ]
        seen = set()
        for chosen in product(*numbers):
            heavy = [i for same, n in zip(self.twins, chosen, strict=True) for i in same[:n]]
            colours = [same[n:] for same, n in zip(self.twins, chosen, strict=True) if same[n:]]
            colours.sort(key=lambda same: (same != [self.up], len(same)))
            light = [i for same in colours for i in same]
            for edges in coloured_trees(colours) if colours else ():
                for ends in product(light, repeat=len(heavy)):
                    tick()
                    rows = edges + [[i, end] for i, end in zip(heavy, ends, strict=True)]
                    if (key := frozenset(map(frozenset, rows))) not in seen:
                        seen.add(key)
                        yield rows


def coloured_trees(colours: list[list[int]]) -> Iterator[Rows]:
    """The trees on these vertices, up to the permutations that keep colours and fix the first.

    Each is drawn with the outlines of siblings in decreasing order. Taking off the last vertex
    keeps that order, so all such outlines grow one vertex at a time. The star comes first.
    """
    size = sum(map(len, colours))
    stack: list[Outline] = [[(0, 0)]]
    while stack:
        tick()
        outline = stack.pop()
        left = [list(same) for same in colours]
        vertices = [left[colour].pop(0) for _, colour in outline]
        if len(outline) == size:
            latest: dict[int, int] = {}
            edges = []
            for (depth, _), v in zip(outline, vertices, strict=True):
                latest[depth] = v
                if depth:
                    edges.append([latest[depth - 1], v])
            yield edges
            continue
        for depth in range(outline[-1][0] + 1, 0, -1):
            longer = ([*outline, (depth, colour)] for colour, same in enumerate(left) if same)
            stack += filter(_is_ordered, longer)


def _is_ordered(outline: Outline) -> bool:
    """Is each subtree that holds the last vertex at most the sibling before it?"""
    start = len(outline) - 1
    while start:
        depth, before = outline[start][0], start - 1
        while outline[before][0] > depth:
            before -= 1
        if outline[before][0] == depth and outline[before:start] < outline[start:]:
            return False
        while outline[before][0] >= depth:
            before -= 1
        start = before
    return True
