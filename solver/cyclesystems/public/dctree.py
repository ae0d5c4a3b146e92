"""Deletion/contraction trees in the user's labels, for systems and for families that are not."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import TYPE_CHECKING, Any

from cyclesystems.checker.family import is_cycle
from cyclesystems.coparking import trees
from cyclesystems.errors import InputError
from cyclesystems.public.input_types import MatroidLike
from cyclesystems.public.inputs import as_matroid, as_order, as_rows
from cyclesystems.public.matroid import Matroid

if TYPE_CHECKING:
    import networkx as nx

    from cyclesystems.drawing.scene import Scene

MOST_NODES = 1_000_000


class DCTree:
    """The DC-tree of corank-many cycles, which need not be a system, under an element order.

    Each node takes the largest element of the unique union and branches into its deletion and its
    contraction, until only loops and bridges are left. A leaf's vector counts, for each row, the
    elements that were contracted from it on the way.

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        rows: Corank-many unions of circuits, each a collection of labels.
        order: All the elements, least first; by default `matroid.elements`.

    Attributes:
        matroid: The input, as a `Matroid`.

    Raises:
        InputError: The rows are not corank-many cycles, or the tree has over a million nodes.

    >>> import cyclesystems as cs
    >>> tree = cs.DCTree("paper-dc-tree", ["abc", "cd"])
    >>> tree.leaves()[-1], tree.is_pure()
    ((('b', 'd'), (1, 1)), True)
    """

    def __init__(
        self,
        matroid: MatroidLike,
        rows: Iterable[Iterable[Hashable]],
        order: Iterable[Hashable] | None = None,
    ) -> None:
        self.matroid: Matroid = as_matroid(matroid)
        self._rows = as_rows(self.matroid, rows)
        self._order = as_order(self.matroid, order)
        rep = self.matroid.on_indices
        if len(self._rows) != rep.corank:
            raise InputError(
                f"a DC-tree needs {rep.corank} cycles, and {len(self._rows)} were given"
            )
        for number, row in enumerate(self._rows, 1):
            if not is_cycle(rep, row):
                raise InputError(
                    f"C{number} = {self.matroid._show(row)} is not a union of circuits"
                )
        self._nodes = []
        for node in trees.grow(rep, self._rows, self._order):
            self._nodes.append(node)
            if len(self._nodes) > MOST_NODES:
                raise InputError(
                    f"the tree has over {MOST_NODES:,} nodes; stream the bijection instead"
                )
        self._leaves = [node for node in self._nodes if node.element is None]

    @property
    def rows(self) -> list[tuple[Any, ...]]:
        """The cycles, each a tuple of labels.

        >>> import cyclesystems as cs
        >>> cs.DCTree("paper-dc-tree", ["abc", "cd"]).rows
        [('a', 'b', 'c'), ('c', 'd')]
        """
        return [self.matroid._labels(row) for row in self._rows]

    @property
    def order(self) -> tuple[Any, ...]:
        """The elements, least first.

        >>> import cyclesystems as cs
        >>> cs.DCTree("paper-dc-tree", ["abc", "cd"], order="dcba").order
        ('d', 'c', 'b', 'a')
        """
        return self.matroid._labels(self._order)

    def __repr__(self) -> str:
        return f"<DCTree with {len(self._leaves)} leaves>"

    def _repr_svg_(self) -> str | None:
        from cyclesystems.public import scenes

        return scenes.for_notebook(self._scene)

    def _scene(self) -> Scene:
        from cyclesystems.drawing import dc_tree, sizes

        sizes.require_drawable(self.matroid, "tree")
        grown = dc_tree.Grown(self.matroid, self._rows, self._order, self._nodes, self._leaves)
        return dc_tree.tree_scene(grown)

    def is_complete(self) -> bool:
        """Did every branch get down to loops and bridges? For a system it always does.

        >>> import cyclesystems as cs
        >>> cs.DCTree("paper-dc-tree", ["abc", "cd"]).is_complete()
        True
        >>> cs.DCTree("paper-dc-tree", ["abc", "abc"]).is_complete()
        False
        """
        return all(leaf.basis is not None for leaf in self._leaves)

    def leaves(self) -> list[tuple[tuple[Any, ...] | None, tuple[int, ...]]]:
        """Each leaf's basis and vector, from left to right.

        A branch that is stuck has None for its basis.

        >>> import cyclesystems as cs
        >>> cs.DCTree(cs.Matroid.from_circuits(["abc"]), ["abc"]).leaves()
        [(('a', 'b'), (0,)), (('a', 'c'), (1,)), (('b', 'c'), (2,))]
        """
        return [(self._named(leaf.basis), leaf.vector) for leaf in self._leaves]

    def degree_sequence(self) -> tuple[int, ...]:
        """How many leaves have a vector of each degree, from 0. The degree is the entries' sum.

        >>> import cyclesystems as cs
        >>> cs.DCTree("paper-dc-tree", ["abc", "cd"]).degree_sequence()
        (1, 2, 2)
        """
        degrees = [sum(leaf.vector) for leaf in self._leaves]
        return tuple(degrees.count(k) for k in range(max(degrees) + 1))

    def is_pure(self) -> bool:
        """Is the tree complete, and are its vectors a pure multicomplex?

        If so, Stanley's conjecture holds for the matroid.

        >>> import cyclesystems as cs
        >>> cs.DCTree("U2,4", [[0, 1, 2], [0, 1, 3]]).is_pure()
        True
        """
        return trees.is_pure(self._leaves)

    def to_networkx(self) -> nx.DiGraph[int]:
        """The tree as a directed graph, whose root is node 0.

        Nodes have `contracted`, `deleted`, `vector` and `basis`. Arcs have `operation`, `element`
        and `row`.

        >>> import cyclesystems as cs
        >>> cs.DCTree("paper-dc-tree", ["abc", "cd"]).to_networkx().edges[0, 1]
        {'operation': 'delete', 'element': 'd', 'row': 1}
        """
        import networkx as nx

        number = {id(node): i for i, node in enumerate(self._nodes)}
        graph: nx.DiGraph[int] = nx.DiGraph()
        for i, node in enumerate(self._nodes):
            graph.add_node(
                i,
                contracted=self._named(node.contracted),
                deleted=self._named(node.deleted),
                vector=node.vector,
                basis=self._named(node.basis),
            )
            if node.element is not None:
                label = {"element": self.matroid.elements[node.element], "row": node.row}
                graph.add_edge(i, number[id(node.deletion)], operation="delete", **label)
                graph.add_edge(i, number[id(node.contraction)], operation="contract", **label)
        return graph

    def _named(self, elements: Sequence[int] | None) -> tuple[Any, ...] | None:
        return None if elements is None else self.matroid._labels(elements)
