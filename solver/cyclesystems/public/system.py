"""A verified cycle system, and the verdict on a family that may not be one."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, SupportsIndex, overload

from cyclesystems import limits, tutte
from cyclesystems.checker.family import find_fault, is_fundamental, small_fault
from cyclesystems.checker.small import is_plainly_system
from cyclesystems.clock import deadline_after, until
from cyclesystems.coparking import bijection, degrees, functions, ideal, laplacian
from cyclesystems.coparking.burning import Burning, burn
from cyclesystems.errors import InputError
from cyclesystems.matroids.scalars import as_integer, as_seed
from cyclesystems.public.dctree import DCTree
from cyclesystems.public.input_types import MatroidLike
from cyclesystems.public.inputs import as_basis, as_matroid, as_order, as_rows, as_vector
from cyclesystems.public.matroid import Matroid

if TYPE_CHECKING:
    import networkx as nx

Order = Iterable[Hashable] | None


@dataclass(frozen=True)
class Verdict:
    """The answer of `verify`. It is true exactly when `valid` is.

    Attributes:
        valid: Whether the family is a system.
        reason: Why, in words. There the rows are called C1, C2 and so on.
        rows: The positions, from 0, of the rows at fault.
        unique_union: The elements that lie in exactly one of those rows.

    >>> import cyclesystems as cs
    >>> verdict = cs.verify("U2,4", [[0, 1, 2], [0, 1, 3]])
    >>> verdict.valid, verdict.rows, verdict.unique_union
    (False, (0, 1), (2, 3))
    """

    valid: bool
    reason: str
    rows: tuple[int, ...] = ()
    unique_union: tuple[Any, ...] = ()

    def __bool__(self) -> bool:
        return self.valid


def judge_family(matroid: Matroid, rows: Sequence[Sequence[int]]) -> Verdict:
    fault = find_fault(matroid.on_indices, rows)
    if fault is None:
        return Verdict(True, f"the unique union of every subfamily of the {len(rows)} is dependent")
    kind, bad, union = small_fault(matroid.on_indices, rows, fault)
    numbers = ", ".join(str(i + 1) for i in bad)
    if kind == "count":
        reason = f"a system has {matroid.corank()} cycles, the corank, and this has {len(rows)}"
    elif kind == "not a cycle":
        reason = f"C{numbers} = {matroid._show(union, 30)} is not a union of circuits"
    else:
        names = ", ".join(f"C{i + 1}" for i in bad)
        reason = f"the unique union of {names} is {matroid._show(union, 30)}, which is independent"
    return Verdict(False, reason, tuple(bad), matroid._labels(union))


class CycleSystem:
    """Corank-many cycles such that every nonempty subfamily has a dependent unique union.

    A cycle is a union of circuits, and the unique union is the set of elements that lie in exactly
    one member of the subfamily. A system is a sequence of rows, each a tuple of the matroid's
    labels. Every instance has passed the verifier.

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        rows: The cycles, each a collection of labels or, in a graph, a cycle's vertices in turn.

    Attributes:
        matroid: The input, as a `Matroid`.
        indices: The rows as positions in `matroid.elements`.

    Raises:
        InputError: The rows are not a system.

    >>> import cyclesystems as cs
    >>> system = cs.CycleSystem("K4", [[0, 1, 2], [0, 1, 3], [0, 2, 3]])
    >>> len(system), system[0], system.is_fundamental()
    (3, ((0, 1), (0, 2), (1, 2)), True)
    """

    matroid: Matroid
    indices: tuple[tuple[int, ...], ...]

    def __init__(self, matroid: MatroidLike, rows: Iterable[Iterable[Hashable]]) -> None:
        matroid = as_matroid(matroid)
        self._fill(matroid, as_rows(matroid, rows))

    def _fill(self, matroid: Matroid, rows: Iterable[Iterable[int]]) -> None:
        self.matroid = matroid
        self.indices = tuple([tuple(sorted(set(row))) for row in rows])
        if is_plainly_system(matroid.on_indices, self.indices):
            return
        if not (verdict := judge_family(matroid, self.indices)):
            raise InputError(f"not a cycle system: {verdict.reason}")

    @classmethod
    def _of_indices(cls, matroid: Matroid, rows: Iterable[Iterable[int]]) -> CycleSystem:
        system = cls.__new__(cls)
        system._fill(matroid, rows)
        return system

    @classmethod
    def _found(cls, matroid: Matroid, rows: Iterable[Iterable[int]]) -> CycleSystem:
        """For rows of our own making, whose failure is a bug and not the user's mistake."""
        try:
            return cls._of_indices(matroid, sorted(map(sorted, rows)))
        except InputError as error:
            raise AssertionError(f"the search returned {error}") from None

    def __len__(self) -> int:
        return len(self.indices)

    @overload
    def __getitem__(self, i: SupportsIndex) -> tuple[Any, ...]: ...
    @overload
    def __getitem__(self, i: slice) -> tuple[tuple[Any, ...], ...]: ...

    def __getitem__(self, i: SupportsIndex | slice) -> tuple[Any, ...]:
        """A row; or for a slice a tuple of rows, since part of a system is no system."""
        if isinstance(i, slice):
            return tuple(map(self.matroid._labels, self.indices[i]))
        return self.matroid._labels(self.indices[i])

    def __iter__(self) -> Iterator[tuple[Any, ...]]:
        return map(self.matroid._labels, self.indices)

    def __eq__(self, other: object) -> bool:
        """Systems are equal when they have the same rows, in any order."""
        return isinstance(other, CycleSystem) and self._as_set() == other._as_set()

    def __hash__(self) -> int:
        return hash(self._as_set())

    def _as_set(self) -> frozenset[frozenset[Any]]:
        return frozenset(map(frozenset, self))

    def __repr__(self) -> str:
        rows = [self.matroid._show(row, 8) for row in self.indices[:8]]
        return f"<CycleSystem {', '.join(rows + ['...'] * (len(self) > 8))}>"

    def _repr_svg_(self) -> str | None:
        from cyclesystems.public import scenes

        return scenes.for_notebook(lambda: scenes.of_system(self.matroid, self.indices))

    def is_fundamental(self) -> bool:
        """Are the rows the fundamental circuits of some basis?

        >>> import cyclesystems as cs
        >>> cs.cone_triangles("W4").is_fundamental(), cs.plane_faces("Q3").is_fundamental()
        (True, False)
        """
        return is_fundamental(self.matroid.on_indices, self.indices)

    def incidence_matrix(self) -> list[list[int]]:
        """A 0/1 row for each cycle, with a column for each element, for NumPy, SymPy or Sage.

        >>> import cyclesystems as cs
        >>> cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).incidence_matrix()
        [[1, 1, 1, 0], [0, 0, 1, 1]]
        """
        size = len(self.matroid)
        limits.require_table(len(self), size)
        return [[int(e in row) for e in range(size)] for row in map(set, self.indices)]

    def burn(self, vector: Iterable[int]) -> Burning:
        """The burning test, with the order in which rows burn and the subfamily that blocks.

        Row i burns as soon as more than vector[i] of its elements lie in no other unburnt row. The
        vector is a coparking function exactly when all rows burn.

        Args:
            vector: A nonnegative integer for each row.

        >>> import cyclesystems as cs
        >>> cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).burn([2, 1])
        Burning(is_coparking=False, order=(), blocking=(0, 1))
        """
        return burn(self.indices, as_vector(len(self), vector))

    def is_coparking(self, vector: Iterable[int]) -> bool:
        """Has every nonempty subfamily a row i with over vector[i] elements in its unique union?

        Args:
            vector: A nonnegative integer for each row.

        >>> import cyclesystems as cs
        >>> system = cs.CycleSystem("paper-dc-tree", ["abc", "cd"])
        >>> system.is_coparking([1, 1]), system.is_coparking([2, 1])
        (True, False)
        """
        return self.burn(vector).is_coparking

    def coparking_functions(
        self, *, maximal: bool = False, sample: int | None = None, seed: int = 0
    ) -> Iterator[tuple[int, ...]]:
        """Stream the vectors that pass `is_coparking`. Entry i belongs to row i.

        Args:
            maximal: Give only those in which no entry can be raised.
            sample: Give this many random ones instead of all. The draws are exactly uniform and
                independent, so they may repeat. It cannot go with `maximal`.
            seed: The seed of the sample. A longer sample begins with the shorter one.

        >>> import cyclesystems as cs
        >>> sorted(cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).coparking_functions())
        [(0, 0), (0, 1), (1, 0), (1, 1), (2, 0)]
        >>> system = cs.cone_triangles("K30")
        >>> [system.is_coparking(vector) for vector in system.coparking_functions(sample=2)]
        [True, True]
        """
        if sample is None:
            return functions.coparking_functions(self.matroid.on_indices, self.indices, maximal)
        number = as_integer(sample, "the sample, a whole number of draws,", least=0)
        if maximal:
            raise InputError("a sample is drawn from all coparking functions; drop maximal=True")
        draws = bijection.random_functions(self.matroid.on_indices, self.indices, as_seed(seed))
        return (next(draws) for _ in range(number))

    def degree_sequence(self) -> tuple[int, ...]:
        """The number of coparking functions of each degree: the h-vector without trailing zeros.

        It is counted from the rows if that takes little work. Otherwise it is read off the Tutte
        polynomial, by the paper's main theorem. To compare the two, use `check_stanley`.

        >>> import cyclesystems as cs
        >>> cs.cone_triangles("K4").degree_sequence()
        (1, 3, 6, 6)
        """
        return self._degrees_by_recursion() or self._degrees_by_h_vector()

    def _degrees_by_recursion(self) -> tuple[int, ...] | None:
        return degrees.degree_sequence(self.matroid.on_indices, self.indices, degrees.BUDGET)

    def _degrees_by_h_vector(self) -> tuple[int, ...]:
        return tuple(filter(None, tutte.h_vector(self.matroid.on_indices)))

    def poset(self) -> nx.DiGraph[tuple[int, ...]]:
        """The Hasse diagram of the coparking functions. Arcs point up; nodes have a `degree`.

        >>> import cyclesystems as cs
        >>> sorted(cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).poset().successors((1, 0)))
        [(1, 1), (2, 0)]
        """
        return functions.poset(self.coparking_functions())

    def to_coparking(self, basis: Iterable[Hashable], order: Order = None) -> tuple[int, ...]:
        """The coparking function of a basis: the vector at its leaf of the DC-tree.

        Args:
            basis: The elements of a basis.
            order: All the elements, least first; by default `matroid.elements`.

        >>> import cyclesystems as cs
        >>> cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).to_coparking("bd")
        (1, 1)
        """
        chosen = set(as_basis(self.matroid, basis))
        return bijection.to_coparking(self.indices, as_order(self.matroid, order), chosen)

    def to_basis(self, vector: Iterable[int], order: Order = None) -> tuple[Any, ...]:
        """The basis of a coparking function: the inverse of `to_coparking`.

        Args:
            vector: A coparking function.
            order: All the elements, least first; by default `matroid.elements`.

        >>> import cyclesystems as cs
        >>> cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).to_basis([1, 1])
        ('b', 'd')
        """
        entries = as_vector(len(self), vector)
        if not burn(self.indices, entries):
            raise InputError(f"{tuple(entries)} is not a coparking function")
        basis = bijection.to_basis(self.indices, as_order(self.matroid, order), entries)
        return self.matroid._labels(basis)

    def bijection(self, order: Order = None) -> Iterator[tuple[tuple[Any, ...], tuple[int, ...]]]:
        """Stream each basis with its coparking function.

        Args:
            order: All the elements, least first; by default `matroid.elements`.

        >>> import cyclesystems as cs
        >>> sorted(cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).bijection())[:2]
        [(('a', 'b'), (0, 0)), (('a', 'c'), (1, 0))]
        """
        pairs = bijection.pairs(
            self.matroid.on_indices, self.indices, as_order(self.matroid, order)
        )
        return ((self.matroid._labels(basis), vector) for basis, vector in pairs)

    def dc_tree(self, order: Order = None) -> DCTree:
        """The deletion/contraction tree, whose leaves are the pairs of the bijection.

        Args:
            order: All the elements, least first; by default `matroid.elements`.

        >>> import cyclesystems as cs
        >>> cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).dc_tree(order="dcba")
        <DCTree with 5 leaves>
        """
        return DCTree(self.matroid, self, order)

    def delete(self, element: Hashable) -> CycleSystem:
        """The system on the deletion of an element. The row that holds it goes.

        Args:
            element: An element that lies in at most one row.

        >>> import cyclesystems as cs
        >>> cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).delete("d")
        <CycleSystem {a, b, c}>
        """
        e = self.matroid._index(element)
        rows = [row for row in self.indices if e not in row]
        if len(rows) < len(self) - 1:
            raise InputError(f"cannot delete {self.matroid._name(e)}: it lies in several rows")
        return CycleSystem._of_indices(self.matroid.delete([element]), _closed_up(rows, e))

    def contract(self, element: Hashable) -> CycleSystem:
        """The system on the contraction of an element, which leaves every row.

        Args:
            element: An element that is not a loop.

        >>> import cyclesystems as cs
        >>> cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).contract("a")
        <CycleSystem {b, c}, {c, d}>
        """
        e = self.matroid._index(element)
        if not self.matroid.rank([element]):
            raise InputError(f"cannot contract {self.matroid._name(e)}: it is a loop")
        rows = _closed_up(self.indices, e)
        return CycleSystem._of_indices(self.matroid.contract([element]), rows)

    def parallel_connection(
        self, other: CycleSystem, element: Hashable, other_element: Hashable | None = None
    ) -> CycleSystem:
        """The rows of both systems, on `Matroid.parallel_connection`.

        Args:
            other: The second system.
            element: The element to glue along, which is neither a loop nor a coloop.
            other_element: Its partner in `other`; by default the one with the same label.

        >>> import cyclesystems as cs
        >>> other = cs.solve(cs.Matroid.from_circuits(["dxy"])).system
        >>> cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).parallel_connection(other, "d")
        <CycleSystem {a, b, c}, {c, d}, {d, x, y}>
        """
        glued = self.matroid.parallel_connection(other.matroid, element, other_element)
        p = self.matroid._index(element)
        q = other.matroid._index(element if other_element is None else other_element)
        shift = len(self.matroid)
        rows = [[p if e == q else shift + e - (e > q) for e in row] for row in other.indices]
        return CycleSystem._of_indices(glued, [*self.indices, *rows])

    def two_sum(
        self, other: CycleSystem, element: Hashable, other_element: Hashable | None = None
    ) -> CycleSystem:
        """The system on `Matroid.two_sum`.

        One of the two systems must hold the glued element in just one row, a circuit. That row
        goes, and the rest of it takes the element's place in the other system's rows.

        Args:
            other: The second system.
            element: The element to glue along, which is neither a loop nor a coloop.
            other_element: Its partner in `other`; by default the one with the same label.

        >>> import cyclesystems as cs
        >>> other = cs.solve(cs.Matroid.from_circuits(["dxy"])).system
        >>> cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).two_sum(other, "d")
        <CycleSystem {a, b, c}, {c, x, y}>
        """
        both = self.parallel_connection(other, element, other_element)
        p = self.matroid._index(element)
        for side in range(len(self)), range(len(self), len(both)):
            if len(through := [i for i in side if p in both.indices[i]]) == 1:
                rows = [set(row) for row in both.indices]
                path = rows.pop(through[0])
                if both.matroid.rank(both[through[0]]) < len(path) - 1:
                    raise InputError("the row that holds the glued element must be a circuit")
                summed = both.matroid._minor([], both.matroid.on_indices.complement([p]))
                merged = [row | path if p in row else row for row in rows]
                return CycleSystem._of_indices(summed, _closed_up(merged, p))
        raise InputError(f"both systems hold {self.matroid._name(p)} in several rows")

    def laplacian(self) -> list[list[int]]:
        """The rows' sizes on the diagonal, and minus the sizes of their intersections off it.

        >>> import cyclesystems as cs
        >>> cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).laplacian()
        [[3, -1], [-1, 2]]
        """
        limits.require_table(len(self), len(self))
        return laplacian.laplacian(self.indices)

    def has_m_matrix(self) -> bool:
        """Has the Laplacian a nonnegative inverse? Exact.

        >>> import cyclesystems as cs
        >>> cs.cone_triangles("K4").has_m_matrix(), cs.cone_triangles("K5").has_m_matrix()
        (True, False)
        """
        return laplacian.has_m_matrix(self.indices)

    def ideal_generators(self, *, timeout: float | None = None) -> list[tuple[int, ...]]:
        """The minimal vectors that are not coparking functions, by rising degree.

        They are the exponents of the minimal generators of the ideal whose standard monomials are
        the coparking functions. There is one for each circuit, whose size is its degree.

        Args:
            timeout: The limit in seconds, or None for no limit.

        Raises:
            OutOfTime: The time limit or a size limit was reached.

        >>> import cyclesystems as cs
        >>> cs.CycleSystem("paper-dc-tree", ["abc", "cd"]).ideal_generators()
        [(0, 2), (3, 0), (2, 1)]
        """
        with until(deadline_after(timeout)):
            generators = ideal.ideal_generators(self.matroid.on_indices, self.indices)
            return sorted(generators, key=lambda vector: (sum(vector), vector[::-1]))


def _closed_up(rows: Iterable[Iterable[int]], gone: int) -> list[list[int]]:
    """The rows without an element, and with the later ones renumbered."""
    return [[e - (e > gone) for e in row if e != gone] for row in rows]
