"""The public matroid: a representation under the user's own labels."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from cyclesystems.bits import members
from cyclesystems.errors import InputError
from cyclesystems.matroids import axioms, building
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.listed import ByBases, ByCircuits, Uniform
from cyclesystems.matroids.representation import Representation
from cyclesystems.matroids.sums import joined

if TYPE_CHECKING:
    import networkx as nx


class Matroid:
    """A matroid on an ordered ground set of labels, `elements`. It never changes.

    Build one with `from_graph`, `from_edges`, `from_matrix`, `from_circuits`, `from_bases` or
    `uniform`.

    >>> m = Matroid.from_circuits(["abc", "cd", "abd"])
    >>> m.rank(), m.corank(), m.is_independent("ac")
    (2, 2, True)
    >>> Matroid.from_circuits(["abc", "abd"])
    Traceback (most recent call last):
    cyclesystems.errors.InputError: not a matroid: the circuits {a, b, c} and {a, b, d} break \
circuit elimination, since no circuit lies in {b, c, d}
    """

    def __init__(
        self,
        rep: Representation,
        elements: Iterable[Hashable] | None = None,
        *,
        vertices: Sequence[Hashable] | None = None,
        by_ends: bool = False,
    ) -> None:
        # `vertices` labels the graph behind a graphic or cographic matroid. With `by_ends`,
        # each label is (u, v) or (u, v, key), and may be given with its ends swapped.
        self._rep = rep
        self.elements: tuple[Any, ...] = tuple(range(rep.size) if elements is None else elements)
        if len(self.elements) != rep.size:
            raise InputError(f"{len(self.elements)} labels were given for {rep.size} elements")
        self._position = building.numbering(self.elements)
        self._vertices = vertices
        self._by_ends = by_ends

    @classmethod
    def from_edges(
        cls,
        edges: Iterable[Sequence[Hashable]],
        elements: Iterable[Hashable] | None = None,
        *,
        vertices: Iterable[Hashable] = (),
    ) -> Matroid:
        """The cycle matroid of the multigraph with these edges, loops included.

        Unless `elements` names the edges, an edge's label is `(u, v)`, and its repeats are
        `(u, v, 1)`, `(u, v, 2)` and so on. `vertices` may order the vertices and add isolated ones.
        """
        number = building.numbering(list(vertices))
        ends, labels = [], []
        repeats: Counter[tuple[int, int]] = Counter()
        for i, edge in enumerate(edges, 1):
            try:
                u, v = edge
                a, b = number.setdefault(u, len(number)), number.setdefault(v, len(number))
            except (TypeError, ValueError):
                raise InputError(f"edge {i} must be a pair of vertices, not {edge!r}") from None
            pair = (a, b) if a < b else (b, a)
            labels.append((u, v, repeats[pair]) if pair in repeats else (u, v))
            repeats[pair] += 1
            ends.append((a, b))
        return cls(
            Graphic(len(number), ends),
            labels if elements is None else elements,
            vertices=list(number),
            by_ends=elements is None,
        )

    @classmethod
    def from_graph(cls, graph: Any) -> Matroid:
        """The cycle matroid of a networkx graph. A multigraph's labels are `(u, v, key)`."""
        if graph.is_directed():
            raise InputError(
                "the graph is directed; pass graph.to_undirected() to merge opposite arcs, "
                "or Matroid.from_edges(graph.edges()) to keep each arc as an edge"
            )
        plain = cls.from_edges(graph.edges(), vertices=graph)
        if not graph.is_multigraph():
            return plain
        return cls(plain._rep, graph.edges(keys=True), vertices=plain._vertices, by_ends=True)

    @classmethod
    def from_matrix(
        cls, rows: Iterable[Iterable[Any]], field: int, elements: Iterable[Hashable] | None = None
    ) -> Matroid:
        """The matroid of the columns over GF(`field`), or over the rationals if `field` is 0."""
        labels = None if elements is None else list(elements)
        return cls(building.column_matroid(rows, field, len(labels or ())), labels)

    @classmethod
    def from_circuits(
        cls, circuits: Iterable[Iterable[Hashable]], elements: Iterable[Hashable] | None = None
    ) -> Matroid:
        """The matroid with exactly these circuits. Give `elements` if it has coloops."""
        labels, masks = building.masks_of_sets(circuits, elements, "circuit")
        rep = ByCircuits(len(labels), masks)
        matroid = cls(rep, labels)
        axioms.check_circuits(rep, lambda mask: matroid._show(members(mask)))
        return matroid

    @classmethod
    def from_bases(
        cls, bases: Iterable[Iterable[Hashable]], elements: Iterable[Hashable] | None = None
    ) -> Matroid:
        """The matroid with exactly these bases. Give `elements` if it has loops."""
        labels, masks = building.masks_of_sets(bases, elements, "basis")
        rep = ByBases(len(labels), masks)
        matroid = cls(rep, labels)
        axioms.check_bases(rep, lambda mask: matroid._show(members(mask)))
        return matroid

    @classmethod
    def uniform(cls, rank: int, size: int) -> Matroid:
        """U(rank, size), on the elements 0..size-1."""
        if not 0 <= rank <= size:
            raise InputError(f"U({rank},{size}) needs a rank from 0 to its size")
        return cls(Uniform(int(rank), int(size)))

    def __len__(self) -> int:
        return self._rep.size

    def __repr__(self) -> str:
        return f"<Matroid of rank {self.rank()} on {len(self)} elements>"

    def _repr_svg_(self) -> str | None:
        from cyclesystems.pictures import notebook_svg

        return notebook_svg(self)

    def rank(self, subset: Iterable[Hashable] | None = None) -> int:
        """The size of a largest independent subset of `subset`, by default the ground set."""
        return self._rep.rank if subset is None else self._rep.rank_of(self._indices(subset))

    def corank(self) -> int:
        """The number of elements less the rank: how many cycles a system has."""
        return self._rep.corank

    def is_independent(self, subset: Iterable[Hashable]) -> bool:
        return self._rep.is_independent(self._indices(subset))

    def circuits(self) -> Iterator[tuple[Any, ...]]:
        """The minimal dependent sets, streamed."""
        return (self._labels(members(circuit)) for circuit in self._rep.circuits())

    def bases(self) -> Iterator[tuple[Any, ...]]:
        """The maximal independent sets, streamed."""
        return (self._labels(members(basis)) for basis in self._rep.bases())

    def dual(self) -> Matroid:
        """The matroid whose bases are the complements of these."""
        rep = self._rep.dual()
        return Matroid(rep, self.elements, vertices=self._vertices, by_ends=self._by_ends)

    def delete(self, subset: Iterable[Hashable]) -> Matroid:
        """The restriction to the elements outside `subset`."""
        return self._minor([], self._rep.complement(self._indices(subset)))

    def contract(self, subset: Iterable[Hashable]) -> Matroid:
        """The contraction by `subset`. The other elements keep their labels."""
        gone = self._indices(subset)
        return self._minor(gone, self._rep.complement(gone))

    def components(self) -> list[Matroid]:
        """The connected components; each loop and each coloop is one."""
        return [self._minor([], part) for part in self._rep.components()]

    def direct_sum(self, other: Matroid) -> Matroid:
        """Both matroids side by side. If labels clash, x becomes (0, x) here and (1, x) there."""
        return self._join(other, None)

    def parallel_connection(
        self, other: Matroid, element: Hashable, other_element: Hashable | None = None
    ) -> Matroid:
        """Both matroids, glued along `element` here and `other_element` (the same label) there.

        The glued element keeps its label from this side. Other labels that clash are told apart
        as in `direct_sum`.
        """
        p = self._index(element)
        q = other._index(element if other_element is None else other_element)
        for side, e in (self, p), (other, q):
            if not side._rep.greedy([e]) or not side._rep.dual().greedy([e]):
                raise InputError(f"cannot glue along {side._name(e)}: it is a loop or a coloop")
        return self._join(other, (p, q))

    def two_sum(
        self, other: Matroid, element: Hashable, other_element: Hashable | None = None
    ) -> Matroid:
        """The parallel connection with the glued element deleted."""
        glued = self.parallel_connection(other, element, other_element)
        return glued._minor([], glued._rep.complement([self._index(element)]))

    def to_networkx(self) -> nx.MultiGraph[Any]:
        """The graph of a matroid that was made from one. Each edge's key is its label."""
        import networkx as nx

        if not isinstance(self._rep, Graphic):
            raise InputError("this matroid was not made from a graph")
        names = self._vertices or range(self._rep.order)
        graph: nx.MultiGraph[Any] = nx.MultiGraph()
        graph.add_nodes_from(names)
        for (u, v), label in zip(self._rep.ends, self.elements, strict=True):
            graph.add_edge(names[u], names[v], label)
        return graph

    def to_sage(self) -> Any:
        """The same matroid, with the same labels, as a Sage matroid."""
        from cyclesystems.interop import to_sage

        return to_sage(self)

    def _join(self, other: Matroid, shared: tuple[int, int] | None) -> Matroid:
        rep = joined(self._rep, other._rep, shared)
        right = list(other.elements)
        if shared:
            del right[shared[1]]
            rep = rep.minor([], rep.complement([len(self) + shared[1]]))
        labels = [*self.elements, *right]
        if any(self._find(x) is not None for x in right):
            return Matroid(rep, [(int(i >= len(self)), x) for i, x in enumerate(labels)])
        return Matroid(rep, labels, by_ends=self._by_ends and other._by_ends)

    def _minor(self, contract: Sequence[int], keep: Sequence[int]) -> Matroid:
        rep = self._rep.minor(contract, keep)
        vertices = None
        if isinstance(self._rep, Graphic) and self._vertices is not None:
            image = self._rep.merged_by(contract) if contract else range(self._rep.order)
            used = dict.fromkeys(image[v] for e in keep for v in self._rep.ends[e])
            vertices = [self._vertices[v] for v in used]
        return Matroid(rep, self._labels(keep), vertices=vertices, by_ends=self._by_ends)

    @cached_property
    def _aliases(self) -> dict[Hashable, int]:
        aliases: dict[Hashable, int] = {}
        for i, (u, v, *key) in enumerate(self.elements if self._by_ends else ()):
            for alias in (v, u, *key), (u, v), (v, u):
                aliases.setdefault(alias, i)
        return aliases

    def _find(self, label: Any) -> int | None:
        try:
            label = tuple(label) if isinstance(label, list) else label
            return self._position[label] if label in self._position else self._aliases.get(label)
        except TypeError:
            return None

    def _index(self, label: Any) -> int:
        index = self._find(label)
        if index is None:
            raise InputError(f"{label!r} is not an element of the matroid")
        return index

    def _indices(self, labels: Iterable[Hashable]) -> list[int]:
        return sorted({self._index(label) for label in labels})

    def _labels(self, indices: Iterable[int]) -> tuple[Any, ...]:
        return tuple(self.elements[e] for e in indices)

    def _name(self, e: int) -> str:
        """An element as a person would write it."""
        if not self._by_ends:
            return str(self.elements[e])
        u, v, *key = self.elements[e]
        return f"{u}-{v}" + (f"[{key[0]}]" if key and key[0] != 0 else "")

    def _show(self, indices: Iterable[int], most: int | None = None) -> str:
        """A set as a person would write it, cut short after `most` elements."""
        indices = list(indices)
        names = [self._name(e) for e in indices[:most]]
        if len(names) < len(indices):
            names.append(f"and {len(indices) - len(names)} more")
        return "{" + ", ".join(names) + "}"
