"""The trees by which `solve` decides, and their faults, as plain data for pictures.

Each component has a tree of parts, and each 3-connected part a tree of pieces. `outline` joins them
into one tree, by hanging each 2-cut on the first piece that holds its marker. `blame` carries the
fault that the reason names back to the vertices of the user's graph.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from cyclesystems.drawing.outline import Edge, Item, Outline
from cyclesystems.drawing.reason import Blame
from cyclesystems.drawing.scene import label
from cyclesystems.drawing.words import element_names
from cyclesystems.engines import phrases, problem
from cyclesystems.engines.decide import deciding_tree, in_deciding_order
from cyclesystems.engines.reduction import binary_form
from cyclesystems.engines.structure import direct
from cyclesystems.engines.structure.evidence import Evidence
from cyclesystems.engines.structure.reasons import Fault, Reasons
from cyclesystems.engines.structure.tree import Node, Tree
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled


class Component(NamedTuple):
    minor: problem.InputMinor
    tree: Tree
    reasons: Reasons
    fault: Fault | None

    @classmethod
    def of(cls, matroid: Labelled, minor: problem.InputMinor, tree: Tree) -> "Component":
        reasons = Reasons(matroid, minor.names, tree)
        return cls(minor, tree, reasons, reasons.fault() if tree.stuck else None)

    def is_own(self, node: Node, e: int) -> bool:
        """Is this an element of the input, and not a marker or an added side of a triangle?"""
        return e < node.matroid.size and node.elements[e] < self.tree.size

    def edges(self, node: Node, elements: Iterable[int]) -> list[Edge]:
        return [Edge(*self.reasons.ends(node, e), self.is_own(node, e)) for e in elements]

    def blame(self) -> Blame:
        """For a graph that has a fault."""
        fault = self.fault
        assert fault is not None
        node = fault.node
        is_piece = bool(fault.pieces) and len(fault.pieces) < len(node.pieces.pieces)
        elements: Sequence[int] = []
        if is_piece:
            elements = fault.pieces[0].elements
        elif fault.pieces or node.is_circuit:
            elements = range(node.matroid.size)
        cuts = [triangle.elements for triangle in fault.triangles] + [(e,) for e in fault.markers]
        return Blame(
            block=list(self.minor.names),
            noun="piece" if is_piece else "part",
            edges=self.edges(node, elements),
            cuts=list(dict.fromkeys(_vertices(self.edges(node, cut)) for cut in cuts)),
        )


class Diagnosis:
    """For a matroid with no known U(2,4) minor. A tree that is `known` is not built again."""

    def __init__(self, matroid: Labelled, fundamental: bool, known: Evidence | None = None) -> None:
        self.matroid, self.is_graph = matroid, isinstance(matroid.on_indices, Graphic)
        whole = binary_form(matroid.on_indices)
        self.components: list[Component] = []
        self.reasons: list[str] = []
        self.singles: list[int] = []
        sets = in_deciding_order(whole)
        for elements in sets:
            if len(elements) == 1:
                self.singles += elements
                continue
            if known and set(known.component.names) == set(whole.named(elements)):
                minor, tree = known.component, known.tree
            else:
                minor = direct.as_graph(whole.minor([], elements))
                tree = deciding_tree(minor, fundamental)
            self.components.append(component := Component.of(matroid, minor, tree))
            if component.fault:
                where = phrases.in_component(matroid, elements[0]) * (len(sets) > 1)
                self.reasons.append(where + component.fault.words)

    def outline(self) -> Outline:
        rep, labels = self.matroid.on_indices, self.matroid._vertices
        if isinstance(rep, Graphic):
            names = [label(v) for v in (range(rep.order) if labels is None else labels)]
        else:
            names = element_names(self.matroid)
        loops = sum(not rep.greedy([e]) for e in self.singles)
        roots = [self._items(component) for component in reversed(self.components)]
        return Outline(roots, names, self.is_graph, loops, len(self.singles) - loops)

    def _item(self, c: Component, node: Node, kind: str, elements: Sequence[int]) -> Item:
        if self.is_graph:
            edges = c.edges(node, elements)
            return Item(kind, _vertices(edges), edges)
        own = (c.minor.names[node.elements[e]] for e in elements if c.is_own(node, e))
        return Item(kind, frozenset(own))

    def _items(self, component: Component) -> Item:
        """The root of the component's tree."""
        links: list[tuple[Item, Item]] = []
        holders: dict[tuple[Node, int], Item] = {}
        fault = component.fault
        for node in component.tree.nodes:
            here = fault if fault and fault.node is node else None
            if node.is_bond or node.is_circuit:
                elements = range(node.matroid.size)
                item = self._item(
                    component, node, "parallel" if node.is_bond else "series", elements
                )
                item.at_fault = here is not None
                holders |= {(node, e): item for e in elements}
                continue
            cuts = {
                t: self._item(component, node, "3-cut", t.elements) for t in node.pieces.triangles
            }
            for triangle in here.triangles if here else ():
                cuts[triangle].at_fault = True
            for piece in node.pieces.pieces:
                item = self._item(component, node, piece.kind, piece.elements)
                item.at_fault = not piece.choices or (here is not None and piece in here.pieces)
                links += [(item, cuts[t]) for t in (piece.above, *piece.below) if t]
                for e in piece.elements:
                    holders.setdefault((node, e), item)
        for node in component.tree.nodes:
            for e, child in node.children.items():
                cut = self._item(component, node, "2-cut", [e])
                cut.at_fault = fault is not None and fault.node is node and e in fault.markers
                links += [(holders[node, e], cut), (cut, holders[child, child.up])]
        return _rooted(next(iter(holders.values())), links)


def _vertices(edges: Iterable[Edge]) -> frozenset[int]:
    return frozenset(v for edge in edges for v in (edge.u, edge.v))


def _rooted(root: Item, links: list[tuple[Item, Item]]) -> Item:
    for first, second in links:
        first.children.append(second)
        second.children.append(first)
    queue = [root]
    for item in queue:
        for child in item.children:
            child.children.remove(item)
        queue += item.children
    return root
