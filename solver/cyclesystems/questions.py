"""Stanley's conjecture for one matroid, and searches on the paper's open questions."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

from cyclesystems.api import decided, systems
from cyclesystems.clock import deadline_after, until
from cyclesystems.coparking import bijection
from cyclesystems.coparking.functions import degree_sequence, generated_degrees
from cyclesystems.coparking.trees import find_pure_family
from cyclesystems.dctree import DCTree
from cyclesystems.inputs import as_matroid
from cyclesystems.invariants import h_vector
from cyclesystems.search.candidates import all_circuits
from cyclesystems.system import CycleSystem


@dataclass(frozen=True)
class StanleyCheck:
    """The answer of `check_stanley`. It is true exactly when `confirmed` is.

    Not confirmed is no counterexample: it means that there was no system to test.
    """

    confirmed: bool
    reason: str
    h_vector: tuple[int, ...]
    degree_sequence: tuple[int, ...] | None
    pure: bool | None

    def __bool__(self) -> bool:
        return self.confirmed


def check_stanley(matroid: Any, *, timeout: float | None = None) -> StanleyCheck:
    """Is the h-vector the degree sequence of a system's coparking functions, and are they pure?

    Takes a system, or a matroid whose system is to be found. Nothing is assumed from the theorem:
    the two sequences come by separate routes, and purity from listing what is below the top degree.

    >>> check_stanley("K5").confirmed
    True
    """
    with until(deadline_after(timeout)):
        system: CycleSystem | None
        if isinstance(matroid, CycleSystem):
            system = matroid
        else:
            matroid = as_matroid(matroid)
            system = decided(matroid).system
        if system is None:
            reason = "there is no cycle system; a pure DC-tree may still exist"
            return StanleyCheck(False, reason, h_vector(matroid), None, None)
        h = h_vector(system.matroid)
        degrees = degree_sequence(system.matroid._rep, system.indices)
        pure = generated_degrees(system.coparking_functions(maximal=True)) == degrees
    equal = h == degrees + (0,) * (len(h) - len(degrees))
    reason = (
        f"the coparking functions are {'' if pure else 'not '}pure, "
        f"and their degree sequence is {'' if equal else 'not '}the h-vector"
    )
    return StanleyCheck(pure and equal, reason, h, degrees, pure)


def find_pure_tree(matroid: Any, *, timeout: float | None = 60, seed: int = 0) -> DCTree:
    """A family of circuits and an order whose DC-tree is pure, even if there is no system.

    This is a local search. It cannot show that none exists, and raises `OutOfTime` instead.

    >>> find_pure_tree("U2,4").degree_sequence()
    (1, 2, 3)
    """
    with until(deadline_after(timeout)):
        matroid = as_matroid(matroid)
        if (system := decided(matroid).system) is not None:
            return system.dc_tree()
        rows, order = find_pure_family(matroid._rep, all_circuits(matroid._rep), seed)
        return DCTree(matroid, map(matroid._labels, rows), matroid._labels(order))


def find_m_matrix_system(matroid: Any, *, timeout: float | None = None) -> CycleSystem | None:
    """A circuit system whose Laplacian is an M-matrix, or None if there is none.

    >>> find_m_matrix_system("K5") is None
    True
    """
    with until(deadline_after(timeout)):
        return next((system for system in systems(matroid) if system.has_m_matrix()), None)


def find_activity_order(
    system: CycleSystem, *, timeout: float | None = None, seed: int = 0
) -> tuple[Hashable, ...] | None:
    """An order of the elements under which the system's bijection preserves activity: a function's
    degree is the number of internally passive elements of its basis. None if no order does.

    >>> from cyclesystems import solve
    >>> len(find_activity_order(solve("K4").system))
    6
    """
    with until(deadline_after(timeout)):
        order = bijection.activity_preserving_order(system.matroid._rep, system.indices, seed)
    return None if order is None else system.matroid._labels(order)
