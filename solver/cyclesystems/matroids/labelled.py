"""A representation under the user's own labels: what readers make, and what messages name."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from typing import Any, Self

from cyclesystems.bits import members
from cyclesystems.clock import tick
from cyclesystems.errors import InputError
from cyclesystems.matroids import axioms, building
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.listed import ByBases, ByCircuits, Uniform
from cyclesystems.matroids.representation import Representation
from cyclesystems.matroids.scalars import as_integer, as_label
from cyclesystems.text import printable


def _masks_of_sets(
    sets: Iterable[Iterable[Hashable]], elements: Iterable[Hashable] | None, kind: str
) -> tuple[list[Hashable], list[int]]:
    if hasattr(sets, "columns") and hasattr(sets, "shape"):
        raise InputError(f"a frame would give its columns' names; pass an array, a {kind} a row")
    labels, masks = building.masks_of_sets(sets, elements, kind)
    return list(map(as_label, labels)), masks


class Labelled:
    """The public `Matroid` extends this, so its methods without an underscore are public."""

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
        self.on_indices = rep
        """The same matroid on 0..n-1, which the lower floors work on. It is not public."""
        self.elements: tuple[Any, ...] = tuple(range(rep.size) if elements is None else elements)
        if len(self.elements) != rep.size:
            raise InputError(f"{len(self.elements)} labels were given for {rep.size} elements")
        # Numbering the labels now shows any that repeat.
        self._position = building.numbering(self.elements)
        self._vertices = vertices
        self._by_ends = by_ends

    @classmethod
    def _of_simple_graph(cls, order: int, edges: list[tuple[int, int]]) -> Self:
        """What `from_edges` makes of distinct pairs u < v, which are their own labels."""
        graph = cls.__new__(cls)
        graph.on_indices, graph.elements = Graphic(order, edges), tuple(edges)
        graph._vertices, graph._by_ends = list(range(order)), True
        return graph

    @cached_property
    def _position(self) -> dict[Hashable, int]:
        return building.numbering(self.elements)

    @classmethod
    def from_edges(
        cls,
        edges: Iterable[Sequence[Hashable]],
        elements: Iterable[Hashable] | None = None,
        *,
        vertices: Iterable[Hashable] = (),
    ) -> Self:
        """From plain pairs. `Matroid.from_edges` takes other libraries' tables too."""
        number = building.numbering(list(vertices))
        ends, labels = [], []
        repeats: Counter[tuple[int, int]] = Counter()
        for i, edge in enumerate(edges, 1):
            if i % 4096 == 0:
                tick()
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
    def from_matrix(
        cls, rows: building.MatrixLike, field: int, elements: Iterable[Hashable] | None = None
    ) -> Self:
        """From plain rows. `Matroid.from_matrix` takes other libraries' matrices too."""
        labels = None if elements is None else list(elements)
        return cls(building.column_matroid(rows, field, len(labels or ())), labels)

    @classmethod
    def from_circuits(
        cls, circuits: Iterable[Iterable[Hashable]], elements: Iterable[Hashable] | None = None
    ) -> Self:
        """The matroid with exactly these circuits.

        Args:
            circuits: All the minimal dependent sets, each a collection of labels.
            elements: The ground set, in order. By default it is the labels that occur, sorted, so
                give it if there are coloops.

        Raises:
            InputError: The sets break the circuit axioms.

        >>> import cyclesystems as cs
        >>> cs.Matroid.from_circuits(["abc"], elements="abcd")
        <Matroid of rank 3 on 4 elements>
        """
        labels, masks = _masks_of_sets(circuits, elements, "circuit")
        rep = ByCircuits(len(labels), masks)
        matroid = cls(rep, labels)
        axioms.check_circuits(rep, lambda mask: matroid._show(members(mask)))
        return matroid

    @classmethod
    def from_bases(
        cls, bases: Iterable[Iterable[Hashable]], elements: Iterable[Hashable] | None = None
    ) -> Self:
        """The matroid with exactly these bases.

        Args:
            bases: All the maximal independent sets, each a collection of labels.
            elements: The ground set, in order. By default it is the labels that occur, sorted, so
                give it if there are loops.

        Raises:
            InputError: The sets break the basis axioms.

        >>> import cyclesystems as cs
        >>> list(cs.Matroid.from_bases(["ab", "ac"]).circuits())
        [('b', 'c')]
        """
        labels, masks = _masks_of_sets(bases, elements, "basis")
        rep = ByBases(len(labels), masks)
        matroid = cls(rep, labels)
        axioms.check_bases(rep, lambda mask: matroid._show(members(mask)))
        return matroid

    @classmethod
    def uniform(cls, rank: int, size: int) -> Self:
        """The uniform matroid U(rank, size), in which any `rank` elements are a basis.

        Args:
            rank: The size of a basis, from 0 to `size`.
            size: The number of elements. Their labels are 0..size-1.

        >>> import cyclesystems as cs
        >>> list(cs.Matroid.uniform(2, 3).circuits())
        [(0, 1, 2)]
        """
        rank, size = as_integer(rank, "the rank"), as_integer(size, "the size")
        if not 0 <= rank <= size:
            raise InputError(f"U({rank},{size}) needs a rank from 0 to its size")
        return cls(Uniform(rank, size))

    def __len__(self) -> int:
        return self.on_indices.size

    def rank(self, subset: Iterable[Hashable] | None = None) -> int:
        """The size of a largest independent subset of a set.

        Args:
            subset: Some elements; by default all.

        >>> import cyclesystems as cs
        >>> m = cs.Matroid.from_circuits(["abc", "abd", "cd"])
        >>> m.rank(), m.rank("cd")
        (2, 1)
        """
        return (
            self.on_indices.rank
            if subset is None
            else self.on_indices.rank_of(self._indices(subset))
        )

    def corank(self) -> int:
        """The number of elements less the rank: how many cycles a system has.

        >>> import cyclesystems as cs
        >>> cs.Matroid.uniform(2, 5).corank()
        3
        """
        return self.on_indices.corank

    def dual(self) -> Self:
        """The matroid whose bases are the complements of these. It has the same labels.

        >>> import cyclesystems as cs
        >>> cs.Matroid.uniform(2, 5).dual()
        <Matroid of rank 3 on 5 elements>
        """
        rep = self.on_indices.dual()
        return type(self)(rep, self.elements, vertices=self._vertices, by_ends=self._by_ends)

    @cached_property
    def _aliases(self) -> dict[Hashable, int]:
        aliases: dict[Hashable, int] = {}
        for i, (u, v, *key) in enumerate(self.elements if self._by_ends else ()):
            for alias in (v, u, *key), (u, v), (v, u):
                aliases.setdefault(alias, i)
        return aliases

    def _find(self, label: Any) -> int | None:
        try:
            is_list = isinstance(label, list) or type(label).__name__ == "ndarray"
            label = tuple(label) if is_list else label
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
            return printable(str(self.elements[e]))
        u, v, *key = self.elements[e]
        return printable(f"{u}-{v}" + (f"[{key[0]}]" if key and key[0] != 0 else ""))

    def _names(self) -> list[str]:
        """The `_name` of each element. For the edges of a simple graph it is quicker at one go."""
        if self._by_ends and set(map(len, self.elements)) == {2}:
            names = [f"{u}-{v}" for u, v in self.elements]
            if "".join(names).isprintable():
                return names
        return list(map(self._name, range(len(self))))

    def _show(self, indices: Iterable[int], most: int | None = None) -> str:
        """A set as a person would write it, cut short after `most` elements."""
        indices = list(indices)
        names = [self._name(e) for e in indices[:most]]
        if len(names) < len(indices):
            names.append(f"and {len(indices) - len(names)} more")
        return "{" + ", ".join(names) + "}"
