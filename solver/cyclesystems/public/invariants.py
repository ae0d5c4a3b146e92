"""Invariants of any matroid, with or without a system."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Any

from cyclesystems import tutte
from cyclesystems.clock import deadline_after, until
from cyclesystems.coparking.activity import active
from cyclesystems.public.input_types import MatroidLike
from cyclesystems.public.inputs import as_basis, as_matroid, as_order


def tutte_polynomial(
    matroid: MatroidLike, *, timeout: float | None = None
) -> dict[tuple[int, int], int]:
    """The Tutte polynomial: the sum over all bases of x**i * y**j, for a basis with i internally
    and j externally active elements.

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        timeout: The limit in seconds, or None for no limit.

    Returns:
        The nonzero coefficients. The key (i, j) holds that of x**i * y**j.

    Raises:
        OutOfTime: The time limit or a size limit was reached.

    >>> import cyclesystems as cs
    >>> cs.tutte_polynomial("K3")
    {(0, 1): 1, (1, 0): 1, (2, 0): 1}
    """
    with until(deadline_after(timeout)):
        return tutte.polynomial(as_matroid(matroid).on_indices)


def h_vector(matroid: MatroidLike, *, timeout: float | None = None) -> tuple[int, ...]:
    """The h-vector of the independence complex, with rank + 1 entries.

    Entry k is the coefficient of x**(rank - k) in the Tutte polynomial T(x, 1).

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        timeout: The limit in seconds, or None for no limit.

    Raises:
        OutOfTime: The time limit or a size limit was reached.

    >>> import cyclesystems as cs
    >>> cs.h_vector("K3,3")
    (1, 4, 10, 20, 26, 20)
    """
    with until(deadline_after(timeout)):
        return tutte.h_vector(as_matroid(matroid).on_indices)


def f_vector(matroid: MatroidLike, *, timeout: float | None = None) -> tuple[int, ...]:
    """The number of independent sets of each size, from 0 to the rank.

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        timeout: The limit in seconds, or None for no limit.

    Raises:
        OutOfTime: The time limit or a size limit was reached.

    >>> import cyclesystems as cs
    >>> cs.f_vector("K4")
    (1, 6, 15, 16)
    """
    return tutte.f_vector(h_vector(matroid, timeout=timeout))


def activity(
    matroid: MatroidLike, basis: Iterable[Hashable], order: Iterable[Hashable] | None = None
) -> tuple[tuple[Any, ...], tuple[Any, ...]]:
    """The internally active elements of a basis, and the externally active ones.

    An element is active when it is the least of its fundamental cocircuit or circuit.

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        basis: The elements of a basis.
        order: All the elements, least first; by default `matroid.elements`.

    >>> import cyclesystems as cs
    >>> cs.activity("paper-dc-tree", "ad")
    (('a',), ('c',))
    """
    matroid = as_matroid(matroid)
    chosen = as_basis(matroid, basis)
    circuits = matroid.on_indices.fundamental_circuits(chosen)
    internal, external = active(circuits, chosen, as_order(matroid, order))
    return matroid._labels(internal), matroid._labels(external)
