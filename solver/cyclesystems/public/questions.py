"""Searches on the paper's open questions."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Literal, overload

from cyclesystems.bits import members
from cyclesystems.clock import deadline_after, until
from cyclesystems.coparking.activity import activity_preserving_order
from cyclesystems.coparking.laplacian import has_m_matrix
from cyclesystems.coparking.tree_search import all_cycles, complete_family
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.listing import circuit_systems
from cyclesystems.engines.problem import InputMinor, Settings
from cyclesystems.engines.reduction import binary_form
from cyclesystems.engines.sat.candidates import all_circuits
from cyclesystems.engines.structure import direct
from cyclesystems.errors import OutOfTime
from cyclesystems.matroids.labelled import Labelled
from cyclesystems.matroids.scalars import as_seed
from cyclesystems.public.dctree import DCTree
from cyclesystems.public.input_types import MatroidLike
from cyclesystems.public.inputs import as_matroid
from cyclesystems.public.solving import solve_or_raise
from cyclesystems.public.system import CycleSystem


@overload
def find_pure_tree(
    matroid: MatroidLike,
    *,
    timeout: float | None = 60,
    seed: int = 0,
    complete: Literal[False] = False,
) -> DCTree: ...


@overload
def find_pure_tree(
    matroid: MatroidLike, *, timeout: float | None = 60, seed: int = 0, complete: bool
) -> DCTree | None: ...


def find_pure_tree(
    matroid: MatroidLike, *, timeout: float | None = 60, seed: int = 0, complete: bool = False
) -> DCTree | None:
    """A family of circuits and an order whose DC-tree is pure, even if there is no system.

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        timeout: The limit in seconds, or None for no limit.
        seed: The seed of the search's random choices.
        complete: If no family of circuits will do, go on to all unions of circuits.

    Returns:
        The tree. With `complete`, None means that no family and order give a pure tree.

    Raises:
        OutOfTime: A limit was reached, or the search ended without settling the question, as when
            no family of circuits will do and `complete` is false.

    >>> import cyclesystems as cs
    >>> cs.find_pure_tree("U2,4").degree_sequence()
    (1, 2, 3)
    """
    seed = as_seed(seed)
    with until(deadline_after(timeout)):
        matroid = as_matroid(matroid)
        if (system := solve_or_raise(matroid).system) is not None:
            return system.dc_tree()
        rep = matroid.on_indices
        loops = [e for e in range(rep.size) if not rep.greedy([e])]
        kept = rep.complement(loops)
        rep = rep.minor([], kept)
        circuits = all_circuits(rep)
        rows = complete_family(rep, circuits, seed)
        if rows is None and not complete:
            raise OutOfTime("no family of circuits has a pure tree; try the complete search")
        if (rows := rows or complete_family(rep, all_cycles(circuits), seed)) is None:
            if loops:
                raise OutOfTime("it has no pure tree once its loops are deleted")
            return None
        family = [[e] for e in loops] + [[kept[i] for i in members(row)] for row in rows]
        if not (tree := DCTree(matroid, map(matroid._labels, family))).is_pure():
            raise AssertionError("the search returned a family whose tree is not pure")
        return tree


def find_m_matrix_system(
    matroid: MatroidLike, *, timeout: float | None = None
) -> CycleSystem | None:
    """A circuit system whose Laplacian is an M-matrix, or None if there is none.

    A planar graph, or any dual of a graph, has one at once: its faces, or stars. For any other
    component, all systems may have to be tried.

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        timeout: The limit in seconds, or None for no limit.

    Raises:
        OutOfTime: The time limit or a size limit was reached.

    >>> import cyclesystems as cs
    >>> cs.find_m_matrix_system("K4").has_m_matrix(), cs.find_m_matrix_system("K5")
    (True, None)
    """
    with until(deadline_after(timeout)):
        matroid = as_matroid(matroid)
        if matroid.on_indices.line:
            return None
        # The Laplacian of a circuit system has one block for each component.
        whole = binary_form(matroid.on_indices)
        rows = []
        for component in sorted(whole.matroid.components(), key=len):
            found = _rows_with_m_matrix(whole.minor([], component))
            if found is None:
                return None
            rows += found
        return CycleSystem._found(matroid, rows)


def _rows_with_m_matrix(component: InputMinor) -> Rows | None:
    if component.matroid.corank <= 1:
        return [list(component.names)] * component.matroid.corank
    if stars := direct.stars(component):
        return stars.rows
    for rows in circuit_systems(Labelled(component.matroid), Settings(), up_to_symmetry=False):
        if has_m_matrix(rows):
            return [component.named(row) for row in rows]
    return None


def find_activity_order(
    system: CycleSystem, *, timeout: float | None = None, seed: int = 0
) -> tuple[Hashable, ...] | None:
    """An order of the elements under which the system's bijection preserves activity.

    That is, the degree of each coparking function is the number of internally passive elements of
    its basis. For a star system or a cone system, such an order is known and needs no search.

    Args:
        system: The system whose bijection is meant.
        timeout: The limit in seconds, or None for no limit.
        seed: The seed of the search's random choices.

    Returns:
        The elements, least first; or None if no order will do.

    Raises:
        OutOfTime: The time limit or a size limit was reached.

    >>> import cyclesystems as cs
    >>> len(cs.find_activity_order(cs.solve("K4").system))
    6
    """
    with until(deadline_after(timeout)):
        order = activity_preserving_order(system.matroid.on_indices, system.indices, as_seed(seed))
    return None if order is None else system.matroid._labels(order)
