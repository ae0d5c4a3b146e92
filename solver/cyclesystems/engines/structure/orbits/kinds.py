"""The branches of trees of 2-sums, up to isomorphism.

Once adjacent circuits are merged, the tree of a matroid is unique. An automorphism then fixes the
centre of the tree, so we root it there. Two branches are of one *kind* if an isomorphism takes one
to the other, marker to marker. Kinds are found from the leaves up: a circuit or a bond is known by
the kinds that hang on it, and a 3-connected part by a canonical form with these as colours. An
element is a branch too, and its kind is the size of the series class that it stands for.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

from cyclesystems.bits import mask_of
from cyclesystems.clock import report, tick
from cyclesystems.engines.structure.orbits.groups import Permutation
from cyclesystems.engines.structure.orbits.patterns import Patterns
from cyclesystems.engines.structure.tree import Node, Tree
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.symmetry import family_symmetry, symmetry

Slot = tuple[Node, int]
"""An element or a marker of a part, by its position there."""


@dataclass(eq=False)
class Kind:
    """One branch, which stands for all that are isomorphic to it."""

    number: int
    shape: str
    """One of "element", "circuit", "bond" and "3-connected"."""
    below: list[Kind]
    up: int
    """The position of the marker above, or -1 at the root."""
    node: Node | None = None
    """For a 3-connected part. Then `below` goes by position, with an element in place of `up`."""
    generators: list[Permutation] = field(default_factory=list)
    """Of the part's automorphisms that fix `up` and keep all kinds."""
    is_rigid: bool = True
    """Whether only the identity maps the branch to itself and fixes its marker."""


class Kinds:
    """All kinds met so far, each after those below it. Several matroids may share them."""

    def __init__(self) -> None:
        self.known: dict[Hashable, Kind] = {}
        self.element = self._element(1)

    def of_matroid(self, tree: Tree, weights: Sequence[int]) -> Kind:
        """The weights are the sizes of the series classes. The tree must have a system."""
        parts = _Parts(tree)
        top = parts.centre()
        if len(top) == 1:
            slots = parts.slots[top[0]]
            below = self._hanging(parts, slots, weights)
            return self._of_part(top[0], -1, [below[slot] for slot in slots])
        # The centre is a marker. A circuit of two elements, put in there, changes nothing.
        slots = [
            slot
            for part, other in (top, top[::-1])
            for slot in parts.slots[part]
            if parts.beyond(slot) is other
        ]
        below = self._hanging(parts, slots, weights)
        return self._unordered("circuit", -1, [below[slot] for slot in slots])

    def of_slots(self, tree: Tree, weights: Sequence[int]) -> dict[Slot, Kind]:
        """What hangs below each part, with the root where the tree has it."""
        parts = _Parts(tree)
        return self._hanging(parts, parts.slots[tree.root], weights)

    def _hanging(self, parts: _Parts, top: list[Slot], weights: Sequence[int]) -> dict[Slot, Kind]:
        """The kinds of the branches at these slots, and at all slots further out."""
        order = list(top)
        inside: dict[Slot, list[Slot]] = {}
        for slot in order:
            if part := parts.beyond(slot):
                inside[slot] = [s for s in parts.slots[part] if s != parts.across[slot]]
                order += inside[slot]
        found: dict[Slot, Kind] = {}
        for slot in reversed(order):
            tick()
            if slot in inside:
                found[slot] = self._of_part(*parts.across[slot], [found[s] for s in inside[slot]])
            else:
                found[slot] = self._element(weights[slot[0].elements[slot[1]]])
        return found

    def _element(self, weight: int) -> Kind:
        return self.known.setdefault(weight, Kind(len(self.known), "element", [], 0))

    def _unordered(self, shape: str, up: int, below: list[Kind]) -> Kind:
        key = shape, up < 0, tuple(sorted(kind.number for kind in below))
        is_rigid = len(set(below)) == len(below) and all(kind.is_rigid for kind in below)
        kind = Kind(len(self.known), shape, below, up, is_rigid=is_rigid)
        return self.known.setdefault(key, kind)

    def _of_part(self, node: Node, up: int, below: list[Kind]) -> Kind:
        if node.is_bond or node.is_circuit:
            return self._unordered("bond" if node.is_bond else "circuit", up, below)
        report("finding the automorphisms of a 3-connected part")
        if up >= 0:
            below.insert(up, self.element)
        colours: dict[int, list[int]] = {}
        for e, kind in enumerate(below):
            if e == up or kind is not self.element:
                colours.setdefault(-1 if e == up else kind.number, []).append(e)
        names = sorted(colours)
        form, generators = _automorphisms(node, [colours[name] for name in names])
        key = form, len(below), tuple((name, len(colours[name])) for name in names)
        is_rigid = not generators and all(kind.is_rigid for kind in below)
        kind = Kind(len(self.known), "3-connected", below, up, node, generators, is_rigid)
        return self.known.setdefault(key, kind)


def _automorphisms(node: Node, colours: list[list[int]]) -> tuple[Hashable, list[Permutation]]:
    """A canonical form and generators, for a 3-connected part with some elements coloured."""
    matroid, size = node.matroid, node.matroid.size
    if isinstance(matroid, Graphic):
        # By Whitney's theorem they are those of the graph. A coloured edge gets its own vertex.
        neighbours = list(matroid.neighbours)
        cells = [(1 << matroid.order) - 1]
        for colour in colours:
            cells.append((1 << len(colour)) - 1 << len(neighbours))
            for e in colour:
                for v in matroid.ends[e]:
                    neighbours[v] |= 1 << len(neighbours)
                neighbours.append(mask_of(matroid.ends[e]))
        form, images = symmetry(neighbours, cells)
        between = matroid.edge_between
        generators = [tuple(between[g[u], g[v]] for u, v in matroid.ends) for g in images]
        return ("graph", form), generators
    # The circuits that are rows of some system span the cycle space, whatever the numbering.
    patterns = Patterns(node.fitting(frozenset(), frozenset()))
    examples = (system for e in range(size) for system, _ in patterns.classes([e]))
    rows = {mask_of(row) for system in examples for row in system}
    cells = [mask_of(colour) for colour in colours]
    form, images = family_symmetry(sorted(rows), size, [(1 << size) - 1 - sum(cells), *cells])
    return ("matrix", form), [tuple(g[:size]) for g in images]


class _Parts:
    """The tree without its root, and with adjacent circuits merged into the highest of them."""

    def __init__(self, tree: Tree) -> None:
        self.across: dict[Slot, Slot] = {}
        self.slots: dict[Node, list[Slot]] = {}
        self.merged: dict[Node, Node] = {}
        for node in tree.nodes:
            part = self.merged.setdefault(node, node)
            inner = set() if part is node else {node.up}
            for i, child in node.children.items():
                if node.is_circuit and child.is_circuit:
                    self.merged[child] = part
                    inner.add(i)
                else:
                    self.across[node, i], self.across[child, child.up] = (
                        (child, child.up),
                        (node, i),
                    )
            slots = self.slots.setdefault(part, [])
            slots += ((node, i) for i in range(node.matroid.size) if i not in inner)

    def beyond(self, slot: Slot) -> Node | None:
        return self.merged[self.across[slot][0]] if slot in self.across else None

    def centre(self) -> list[Node]:
        """The one or two parts that are left when all leaves are taken off, again and again."""
        neighbours = {
            part: set(filter(None, map(self.beyond, slots))) for part, slots in self.slots.items()
        }
        leaves = [part for part, others in neighbours.items() if len(others) <= 1]
        while len(neighbours) > 2:
            outer, leaves = leaves, []
            for leaf in outer:
                (part,) = neighbours.pop(leaf)
                neighbours[part].remove(leaf)
                if len(neighbours[part]) == 1:
                    leaves.append(part)
        return list(neighbours)
