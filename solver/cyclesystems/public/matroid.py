"""The public matroid: queries, minors, sums and conversions, in the user's own labels."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, Self

from cyclesystems.bits import members
from cyclesystems.errors import InputError
from cyclesystems.matroids.building import MatrixLike
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.matroids.scalars import as_label
from cyclesystems.matroids.sums import joined
from cyclesystems.public import edge_lists, graphs, matrices

if TYPE_CHECKING:
    import networkx as nx


class Matroid(Labelled):
    """A matroid on an ordered ground set of labels. It never changes.

    Build one with `from_graph`, `from_edges`, `from_matrix`, `from_circuits`, `from_bases` or
    `uniform`. The constructor itself is internal.

    Attributes:
        elements: The labels, in order. `len(matroid)` is their number.

    >>> import cyclesystems as cs
    >>> m = cs.Matroid.from_circuits(["abc", "cd", "abd"])
    >>> m.rank(), m.corank(), m.is_independent("ac")
    (2, 2, True)
    >>> cs.Matroid.from_circuits(["abc", "abd"])
    Traceback (most recent call last):
    cyclesystems.errors.InputError: not a matroid: the circuits {a, b, c} and {a, b, d} break \
circuit elimination, since no circuit lies in {b, c, d}
    """

    @classmethod
    def _of(cls, read: Labelled) -> Self:
        """What a reader made, as a public matroid."""
        matroid = cls.__new__(cls)
        vars(matroid).update(vars(read))
        return matroid

    @classmethod
    def from_graph(cls, graph: graphs.Graph | graphs.Table) -> Matroid:
        """The cycle matroid of a graph: a set of edges is independent when it is a forest.

        Args:
            graph: An undirected graph of networkx, Sage, igraph or rustworkx; or a symmetric 0/1
                adjacency matrix, as an array of NumPy or SciPy or as a data frame. The labels are
                the edges `(u, v)`, numbered as in `from_edges` if they repeat, or `(u, v, key)` in
                a networkx multigraph.

        >>> import cyclesystems as cs
        >>> import networkx as nx
        >>> cs.Matroid.from_graph(nx.cycle_graph(3)).elements
        ((0, 1), (0, 2), (1, 2))
        """
        return cls._of(graphs.cycle_matroid(graph))

    @classmethod
    def from_edges(
        cls,
        edges: Iterable[Sequence[Hashable]] | graphs.Table,
        elements: Iterable[Hashable] | None = None,
        *,
        vertices: Iterable[Hashable] = (),
    ) -> Self:
        """The cycle matroid of the multigraph with these edges, loops included.

        Args:
            edges: Pairs of vertices, or an array or data frame with an edge in each row. A frame
                has just two columns, or two with names such as "source" and "target".
            elements: A label for each edge. By default it is `(u, v)`, and repeats of that edge are
                `(u, v, 1)`, `(u, v, 2)` and so on.
            vertices: Vertices to number first, which may be isolated.

        >>> import cyclesystems as cs
        >>> cs.Matroid.from_edges([(0, 1), (0, 1), (1, 2)]).elements
        ((0, 1), (0, 1, 1), (1, 2))
        """
        labels = None if elements is None else map(as_label, elements)
        pairs = edge_lists.pairs_in(edges)
        return super().from_edges(pairs, labels, vertices=map(as_label, vertices))

    @classmethod
    def from_matrix(
        cls, rows: MatrixLike | graphs.Table, field: int, elements: Iterable[Hashable] | None = None
    ) -> Self:
        """The matroid of a matrix's columns, under linear independence.

        Args:
            rows: The rows; or a matrix of NumPy, SciPy, pandas, galois, SymPy, Sage or
                python-flint. An entry is a number, or text such as "1/2". A float counts as the
                decimal that it prints as.
            field: A prime p below 2^31 for GF(p), or 0 for the rationals. A matrix that knows a
                finite field of its own must be given that one.
            elements: A label for each column; by default its name in a frame, or else its number,
                from 0.

        >>> import cyclesystems as cs
        >>> rows = [[1, 1, 0], [1, 0, 1], [0, 1, 1]]
        >>> cs.Matroid.from_matrix(rows, 2).rank(), cs.Matroid.from_matrix(rows, 0).rank()
        (2, 3)
        """
        return cls._of(matrices.column_matroid(rows, field, elements))

    def __repr__(self) -> str:
        return f"<Matroid of rank {self.rank()} on {len(self)} elements>"

    def _repr_svg_(self) -> str | None:
        from cyclesystems.public import scenes

        return scenes.for_notebook(lambda: scenes.of_graph(self, repr(self).strip("<>")))

    def is_independent(self, subset: Iterable[Hashable]) -> bool:
        """Does a set contain no circuit?

        Args:
            subset: Some elements. Repeats count once.

        >>> import cyclesystems as cs
        >>> m = cs.Matroid.from_circuits(["abc"])
        >>> m.is_independent("ab"), m.is_independent("abc")
        (True, False)
        """
        return self.on_indices.is_independent(self._indices(subset))

    def circuits(self) -> Iterator[tuple[Any, ...]]:
        """The minimal dependent sets, streamed.

        >>> import cyclesystems as cs
        >>> sorted(cs.Matroid.uniform(1, 3).circuits())
        [(0, 1), (0, 2), (1, 2)]
        """
        return (self._labels(members(circuit)) for circuit in self.on_indices.circuits())

    def bases(self) -> Iterator[tuple[Any, ...]]:
        """The maximal independent sets, streamed.

        >>> import cyclesystems as cs
        >>> sorted(cs.Matroid.from_circuits(["abc"]).bases())
        [('a', 'b'), ('a', 'c'), ('b', 'c')]
        """
        return (self._labels(members(basis)) for basis in self.on_indices.bases())

    def delete(self, subset: Iterable[Hashable]) -> Matroid:
        """The deletion of a set: the other elements, with the circuits that avoid the set.

        Args:
            subset: The elements to delete. The others keep their labels.

        >>> import cyclesystems as cs
        >>> list(cs.Matroid.from_circuits(["abc", "abd", "cd"]).delete("d").circuits())
        [('a', 'b', 'c')]
        """
        return self._minor([], self.on_indices.complement(self._indices(subset)))

    def contract(self, subset: Iterable[Hashable]) -> Matroid:
        """The contraction by a set X: the other elements, where Y has the rank r(X + Y) - r(X).

        Args:
            subset: The elements to contract. The others keep their labels.

        >>> import cyclesystems as cs
        >>> list(cs.Matroid.from_circuits(["abc"]).contract("a").circuits())
        [('b', 'c')]
        """
        gone = self._indices(subset)
        return self._minor(gone, self.on_indices.complement(gone))

    def components(self) -> list[Matroid]:
        """The connected components. Two elements are in the same one when a circuit holds both.

        Each loop and each coloop is a component by itself.

        >>> import cyclesystems as cs
        >>> [part.elements for part in cs.Matroid.from_circuits(["ab", "cde"]).components()]
        [('a', 'b'), ('c', 'd', 'e')]
        """
        return [self._minor([], part) for part in self.on_indices.components()]

    def direct_sum(self, other: Matroid) -> Matroid:
        """Both matroids side by side, so that the circuits are those of either.

        Args:
            other: The second matroid. If any labels clash, each x becomes (0, x) in this matroid
                and (1, x) in that one.

        >>> import cyclesystems as cs
        >>> pair = cs.Matroid.from_circuits(["ab"])
        >>> pair.direct_sum(pair).elements
        ((0, 'a'), (0, 'b'), (1, 'a'), (1, 'b'))
        """
        return self._join(other, None)

    def parallel_connection(
        self, other: Matroid, element: Hashable, other_element: Hashable | None = None
    ) -> Matroid:
        """Both matroids glued along one element, as two graphs are along an edge.

        The glued element keeps its label from this side. Other labels that clash are told apart as
        in `direct_sum`.

        Args:
            other: The second matroid.
            element: The element to glue along, which is neither a loop nor a coloop.
            other_element: Its partner in `other`; by default the one with the same label.

        >>> import cyclesystems as cs
        >>> left, right = cs.Matroid.from_circuits(["abp"]), cs.Matroid.from_circuits(["pxy"])
        >>> sorted(map("".join, left.parallel_connection(right, "p").circuits()))
        ['abp', 'abxy', 'pxy']
        """
        p = self._index(element)
        q = other._index(element if other_element is None else other_element)
        for side, e in (self, p), (other, q):
            if not side.on_indices.greedy([e]) or not side.on_indices.dual().greedy([e]):
                raise InputError(f"cannot glue along {side._name(e)}: it is a loop or a coloop")
        return self._join(other, (p, q))

    def two_sum(
        self, other: Matroid, element: Hashable, other_element: Hashable | None = None
    ) -> Matroid:
        """The parallel connection with the glued element deleted.

        Args:
            other: The second matroid.
            element: The element to glue along, which is neither a loop nor a coloop.
            other_element: Its partner in `other`; by default the one with the same label.

        >>> import cyclesystems as cs
        >>> left, right = cs.Matroid.from_circuits(["abp"]), cs.Matroid.from_circuits(["pxy"])
        >>> list(left.two_sum(right, "p").circuits())
        [('a', 'b', 'x', 'y')]
        """
        glued = self.parallel_connection(other, element, other_element)
        return glued._minor([], glued.on_indices.complement([self._index(element)]))

    def to_networkx(self) -> nx.MultiGraph[Any]:
        """The graph of a matroid that was made from one. Each edge's key is its label.

        Raises:
            InputError: The matroid was not made from a graph.

        >>> import cyclesystems as cs
        >>> list(cs.Matroid.from_edges([(0, 1), (1, 2)], "ab").to_networkx().edges)
        [(0, 1, 'a'), (1, 2, 'b')]
        """
        import networkx as nx

        if not isinstance(self.on_indices, Graphic):
            raise InputError("this matroid was not made from a graph")
        names = self._vertices or range(self.on_indices.order)
        graph: nx.MultiGraph[Any] = nx.MultiGraph()
        graph.add_nodes_from(names)
        for (u, v), label in zip(self.on_indices.ends, self.elements, strict=True):
            graph.add_edge(names[u], names[v], label)
        return graph

    def to_sage(self) -> Any:
        """The same matroid, with the same labels, as a Sage matroid.

        Raises:
            InputError: Sage is not installed.

        >>> import cyclesystems as cs
        >>> sorted(cs.Matroid.from_circuits(["abc"]).to_sage().groundset())  # doctest: +SKIP
        ['a', 'b', 'c']
        """
        from cyclesystems.public.interop import to_sage

        return to_sage(self)

    def _join(self, other: Matroid, shared: tuple[int, int] | None) -> Matroid:
        rep = joined(self.on_indices, other.on_indices, shared)
        right = list(other.elements)
        if shared:
            del right[shared[1]]
            rep = rep.minor([], rep.complement([len(self) + shared[1]]))
        labels = [*self.elements, *right]
        if any(self._find(x) is not None for x in right):
            return Matroid(rep, [(int(i >= len(self)), x) for i, x in enumerate(labels)])
        return Matroid(rep, labels, by_ends=self._by_ends and other._by_ends)

    def _minor(self, contract: Sequence[int], keep: Sequence[int]) -> Matroid:
        rep = self.on_indices.minor(contract, keep)
        vertices = None
        if isinstance(self.on_indices, Graphic) and self._vertices is not None:
            image = (
                self.on_indices.merged_by(contract) if contract else range(self.on_indices.order)
            )
            used = dict.fromkeys(image[v] for e in keep for v in self.on_indices.ends[e])
            vertices = [self._vertices[v] for v in used]
        return Matroid(rep, self._labels(keep), vertices=vertices, by_ends=self._by_ends)
