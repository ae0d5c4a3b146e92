"""A DC-tree: from the top down when it is small, and otherwise sideways, one leaf a line."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from cyclesystems.coparking.trees import Node
from cyclesystems.drawing.graph import Sketch, graph_behind
from cyclesystems.drawing.scene import (
    ACCENT,
    INK,
    TINT,
    Box,
    Scene,
    Shape,
    Stroke,
    Text,
    bounds,
    moved,
    text_width,
)
from cyclesystems.drawing.words import braced, defined, element_names, written
from cyclesystems.matroids.labelled import Labelled

LEAVES_ACROSS = 21
EDGES_IN_MINORS = 8


class Grown(NamedTuple):
    """A DC-tree, on the indices of a matroid."""

    matroid: Labelled
    rows: Sequence[Sequence[int]]
    order: Sequence[int]
    nodes: Sequence[Node]
    leaves: Sequence[Node]


class _Parts:
    """The words and the little pictures that go on a tree."""

    def __init__(self, tree: Grown) -> None:
        self.matroid = tree.matroid
        self.names = element_names(tree.matroid)
        self.graph = graph_behind(tree.matroid) if len(self.names) <= EDGES_IN_MINORS else None

    def arc(self, node: Node) -> str:
        if node.element is None or node.row is None:
            return ""
        return f"({self.names[node.element]}, C{node.row + 1})"

    def basis(self, leaf: Node) -> str:
        return "stuck" if leaf.basis is None else braced(self.names, leaf.basis)

    def minor(self, node: Node) -> list[Shape]:
        """The node's graph, or a dot, centred on the origin."""
        keep = self.matroid.on_indices.complement(node.contracted + node.deleted)
        if self.graph is None or not keep:
            return [Box.disc(0, 2.5, INK)]
        # Deleting from the dual is contracting in the graph.
        merged = node.contracted if self.graph is self.matroid.on_indices else node.deleted
        shapes = Sketch(self.graph.minor(merged, keep), None, [self.names[e] for e in keep]).paint()
        corner, size = bounds(shapes)
        return list(moved(shapes, -corner - size / 2))


def _children(node: Node) -> list[Node]:
    return [child for child in (node.deletion, node.contraction) if child is not None]


def _depth(node: Node) -> int:
    return len(node.contracted) + len(node.deleted)


def _places(tree: Grown, breadth: Callable[[Node], float]) -> dict[int, float]:
    """By node id: the leaves side by side, and each other node midway between its children."""
    place, edge = {}, 0.0
    for leaf in tree.leaves:
        place[id(leaf)] = edge + breadth(leaf) / 2
        edge += breadth(leaf)
    for node in reversed(tree.nodes):
        if children := _children(node):
            place[id(node)] = sum(place[id(child)] for child in children) / 2
    return place


def _downwards(tree: Grown, parts: _Parts) -> list[Shape]:
    minors = {id(node): parts.minor(node) for node in tree.nodes}
    sizes = {key: bounds(shapes)[1] for key, shapes in minors.items()}
    inner = [node for node in tree.nodes if _children(node)]
    least = max(
        [text_width(parts.arc(node), 9) for node in inner]
        + [0.75 * sizes[id(node)].real for node in inner[1:]],
        default=0,
    )

    def words(leaf: Node) -> float:
        return max(text_width(parts.basis(leaf), 9), text_width(written(leaf.vector), 9)) + 6

    x = _places(tree, lambda leaf: max(words(leaf), sizes[id(leaf)].real, least) + 14)
    height = max(size.imag for size in sizes.values())
    at = {id(n): complex(x[id(n)], _depth(n) * (height + 52)) for n in tree.nodes}
    clear = 5j if parts.graph else 0j
    shapes: list[Shape] = []
    for node in tree.nodes:
        foot = at[id(node)] + sizes[id(node)].imag * 0.5j + clear
        shapes += moved(minors[id(node)], at[id(node)])
        if children := _children(node):
            left, right = (
                Stroke((foot, at[id(child)] - sizes[id(child)].imag * 0.5j - clear))
                for child in children
            )
            text = Text(right.along(0.55), parts.arc(node), 9, ACCENT)
            shapes += [replace(left, dashed=True), replace(right, colour=ACCENT), text.box(1), text]
        else:
            shapes += [
                Box(foot + 21j, complex(words(node), 30), TINT, ACCENT, 3),
                Text(foot + 14j, written(node.vector), 9),
                Text(foot + 27j, parts.basis(node), 9),
            ]
    return shapes


def _sideways(tree: Grown, parts: _Parts) -> list[Shape]:
    y = _places(tree, lambda _: 17)
    step = max(text_width(parts.arc(node), 9) for node in tree.nodes) + 16
    end = step * max(map(_depth, tree.leaves))
    column = max(text_width(written(leaf.vector), 9) for leaf in tree.leaves) + 18
    shapes: list[Shape] = []
    for node in tree.nodes:
        here = complex(step * _depth(node), y[id(node)])
        for child in _children(node):
            bend = complex(here.real, y[id(child)])
            stop = complex(here.real + step if _children(child) else end, bend.imag)
            if child is node.deletion:
                shapes += [Stroke((here, bend), dashed=True), Stroke((bend, stop), dashed=True)]
            else:
                text = Text(bend + step / 2, parts.arc(node), 9, ACCENT)
                shapes += [Stroke((here, bend), ACCENT), Stroke((bend, stop), ACCENT)]
                shapes += [text.box(1), text]
        if _children(node):
            shapes.append(Box.disc(here, 2.5, INK))
        else:
            line = complex(end, here.imag)
            shapes.append(Text(line + 6, written(node.vector), 9, anchor="start"))
            shapes.append(Text(line + column, parts.basis(node), 9, anchor="start"))
    return shapes


def tree_scene(tree: Grown) -> Scene:
    parts = _Parts(tree)
    downwards = len(tree.leaves) <= LEAVES_ACROSS
    notes = [
        defined(parts.names, tree.rows),
        "Order: " + " < ".join(parts.names[e] for e in tree.order),
        "A dashed arc deletes an element. The arc (e, Ci) contracts e and raises entry i.",
    ]
    if downwards and parts.graph and parts.graph is not tree.matroid.on_indices:
        notes.append("Each minor is the dual of the graph that is shown.")
    shapes = _downwards(tree, parts) if downwards else _sideways(tree, parts)
    return Scene.captioned(shapes, "The deletion/contraction tree", *notes)
