"""Stanley's conjecture for one matroid: finding and checking a pure multicomplex.

The paper proves that the coparking functions of any system will do. Where they are few we check
this directly, by listing them. Where they are many, the verified system is the whole evidence.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from math import inf, prod
from os import PathLike, fspath
from typing import Any

from cyclesystems import limits
from cyclesystems.checker.divisors import divisor_counts
from cyclesystems.clock import deadline_after, until
from cyclesystems.coparking.degrees import BUDGET, degree_sequence, generated_degrees
from cyclesystems.coparking.functions import Vector
from cyclesystems.coparking.multicomplex import METHODS, THEOREM, Multicomplex, pure_multicomplex
from cyclesystems.errors import InputError, TooLarge
from cyclesystems.formats import jsontext, witnesses
from cyclesystems.formats.output import write_atomically
from cyclesystems.matroids.scalars import as_seed
from cyclesystems.public.input_types import MatroidLike
from cyclesystems.public.inputs import as_matroid
from cyclesystems.public.invariants import h_vector
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.solving import solve_or_raise
from cyclesystems.public.system import CycleSystem

LISTING_BUDGET = 7_000_000
"""The exponents in all the monomials together. To list and check these takes a second or two."""
COUNTING_BUDGET = 4 * BUDGET
"""It is seldom spent: the count stops as soon as the functions are known to be too many."""
THIN_ALLOWANCE = 2


@dataclass(frozen=True)
class StanleyCheck:
    """The answer of `check_stanley`. It is true exactly when `confirmed` is.

    Not confirmed is no counterexample: there was no system to test, or the witness was wrong.

    Attributes:
        confirmed: Whether a pure multicomplex is known to have the h-vector as its degree sequence.
        reason: Why, in words.
        h_vector: The matroid's h-vector; None if the answer did not need it.
        degree_sequence: The multicomplex's number of monomials of each degree; None if not counted.
        pure: Whether the multicomplex is pure; None if its monomials were not counted.
        method: "theorem" if the answer rests on the paper's theorem, and nothing was listed.
            Otherwise, after a search, how the multicomplex was found; "witness" if it was given.
        maximal: The exponent vectors of its maximal monomials, if given or listed by a search.

    >>> import cyclesystems as cs
    >>> answer = cs.check_stanley("K4")
    >>> answer.h_vector, answer.degree_sequence, answer.pure
    ((1, 3, 6, 6), (1, 3, 6, 6), True)
    """

    confirmed: bool
    reason: str
    h_vector: tuple[int, ...] | None
    degree_sequence: tuple[int, ...] | None
    pure: bool | None
    method: str | None = None
    maximal: tuple[tuple[int, ...], ...] | None = field(default=None, repr=False)
    _searched: tuple[Matroid | CycleSystem, int] | None = field(
        default=None, repr=False, compare=False
    )
    """The input and seed of a search that listed nothing, in case a witness is asked for."""

    def __bool__(self) -> bool:
        return self.confirmed

    def witness(self, path: str | PathLike[str] | None = None) -> dict[str, Any]:
        """The maximal monomials, as JSON data. If a search did not list them, they are listed now.

        Args:
            path: A file to save it in as well.

        Raises:
            InputError: The answer was not confirmed by a search or from a witness.
            OutOfTime: There are too many monomials to list.

        >>> import cyclesystems as cs
        >>> cs.check_stanley("U2,4", search=True).witness()["maximal"]
        [[2, 0], [1, 1], [0, 2]]
        """
        if self._searched is not None:
            listed = search_for(*self._searched, wants_witness=True)
            if listed.method == THEOREM:
                raise TooLarge(f"a witness would need more than {limits.MONOMIALS:,} monomials")
            return listed.witness(path)
        if not self.confirmed or self.maximal is None or self.h_vector is None:
            raise InputError("only an answer that was confirmed with search=True has a witness")
        document = witnesses.record(witnesses.trimmed(self.h_vector), self.maximal)
        if path is not None:
            write_atomically(path, jsontext.dump(document))
        return document


def check_stanley(
    matroid: MatroidLike | CycleSystem,
    *,
    timeout: float | None = None,
    search: bool = False,
    witness: Iterable[Sequence[int]] | str | PathLike[str] | None = None,
    seed: int = 0,
) -> StanleyCheck:
    """Is the h-vector the degree sequence of a pure multicomplex, as Stanley conjectured?

    By default the multicomplex is that of a system's coparking functions. If they take only a
    second or two to list, nothing is assumed from the paper's theorem: the two sequences come by
    separate routes, and purity from listing what is below the top degree. Otherwise the answer
    rests on the theorem, its `method` is "theorem", and what was not computed is None.

    Args:
        matroid: A `CycleSystem`; or any input of `solve`, whose system is then to be found.
        timeout: The limit in seconds, or None for no limit.
        search: Look for another multicomplex if there is no system. Either way, the answer then
            holds the maximal monomials, unless it rests on the theorem.
        witness: Maximal monomials to check instead, as exponent vectors or as the path of a file.
            It cannot go with `search`.
        seed: The seed of the search's random choices.

    Raises:
        OutOfTime: A limit was reached, or the search failed.

    >>> import cyclesystems as cs
    >>> cs.check_stanley("K5").confirmed, cs.check_stanley("K3,3").confirmed
    (True, False)
    >>> found = cs.check_stanley("K3,3", search=True)
    >>> len(found.maximal), cs.check_stanley("K3,3", witness=found.maximal).confirmed
    (20, True)
    >>> large = cs.check_stanley("K20")
    >>> large.confirmed, large.method, large.h_vector
    (True, 'theorem', None)
    """
    if search and witness is not None:
        raise InputError("either search for a witness or give one, and not both")
    with until(deadline_after(timeout)):
        given = matroid if isinstance(matroid, CycleSystem) else as_matroid(matroid)
        if search:
            return search_for(given, as_seed(seed))
        matroid = given.matroid if isinstance(given, CycleSystem) else given
        if isinstance(witness, str | PathLike):
            return check_saved(h_vector(matroid), witnesses.Saved(fspath(witness)))
        if witness is not None:
            found = Multicomplex(witnesses.monomials(witness), "witness")
            return check_monomials(h_vector(matroid), found)
        system = given if isinstance(given, CycleSystem) else solve_or_raise(given).system
        if system is None:
            reason = "there is no cycle system; search=True looks for another pure multicomplex"
            return StanleyCheck(False, reason, h_vector(matroid), None, None)
        return _of_system(system)


def check_saved(h: Vector, saved: witnesses.Saved) -> StanleyCheck:
    if (maximal := saved.get(witnesses.trimmed(h))) is None:
        return StanleyCheck(False, "the file has no witness for this h-vector", h, None, None)
    return check_monomials(h, Multicomplex(maximal, "witness"))


def check_monomials(h: Vector, found: Multicomplex) -> StanleyCheck:
    maximal = tuple(sorted(set(found.maximal), reverse=True))
    if {sum(monomial) for monomial in maximal} != {len(witnesses.trimmed(h)) - 1}:
        reason = f"the monomials are not all of degree {len(witnesses.trimmed(h)) - 1}"
        return StanleyCheck(False, reason, h, None, None, found.method, maximal)
    degrees = divisor_counts(maximal)
    equal = degrees == witnesses.trimmed(h)
    reason = (
        f"the divisors of {len(maximal):,} monomials of one degree form a pure multicomplex, "
        f"whose degree sequence is {'' if equal else 'not '}the h-vector"
    )
    return StanleyCheck(equal, reason, h, degrees, True, found.method, maximal)


def _of_system(system: CycleSystem) -> StanleyCheck:
    # Not `system.degree_sequence()`, which may itself be the h-vector.
    few = _few(system.matroid)
    degrees = degree_sequence(system.matroid.on_indices, system.indices, COUNTING_BUDGET, few)
    if degrees is None:
        return _by_theorem([])
    h = h_vector(system.matroid)
    pure = generated_degrees(list(system.coparking_functions(maximal=True))) == degrees
    equal = witnesses.trimmed(h) == degrees
    reason = (
        f"the coparking functions are {'' if pure else 'not '}pure, "
        f"and their degree sequence is {'' if equal else 'not '}the h-vector"
    )
    return StanleyCheck(pure and equal, reason, h, degrees, pure)


def _few(matroid: Matroid) -> int:
    """The most monomials that are quick to list."""
    rep = matroid.on_indices
    proper = [e for part in rep.components() if len(part) > 1 for e in part]
    varying = len(proper) - rep.rank_of(proper)
    # The exponent of a loop is always 0, and costs little.
    loops = rep.corank - varying
    return LISTING_BUDGET // (1 + varying + loops // 8)


def _by_theorem(searched: list[Vector]) -> StanleyCheck:
    """`searched` has the h-vector of each component without a system."""
    reason = (
        "the matroid has a verified cycle system, so by the paper's theorem its coparking "
        "functions are a pure multicomplex with the h-vector; they are too many to check directly"
    )
    if searched:
        reason = (
            f"for each component without a cycle system ({len(searched):,} in all) a pure "
            "multicomplex was found and checked; the others have verified systems, and so one by "
            "the paper's theorem; the product of them all is too large to check directly"
        )
    return StanleyCheck(True, reason, None, None, None, THEOREM)


def search_for(
    given: Matroid | CycleSystem, seed: int = 0, *, wants_witness: bool = False
) -> StanleyCheck:
    """`check_stanley` with a search. If a witness is wanted, list it unless it is too large."""
    matroid = given.matroid if isinstance(given, CycleSystem) else given
    summands = [given] if isinstance(given, CycleSystem) else _summands(given)
    systems = [summand for summand in summands if isinstance(summand, CycleSystem)]
    h_of = {part: h_vector(part) for part in summands if isinstance(part, Matroid)}
    searched = list(h_of.values())
    for h in searched:
        limits.give_up_past(sum(h), limits.MONOMIALS, "monomials")
    monomials = prod(map(sum, searched))
    few = _few(matroid) * (THIN_ALLOWANCE if _is_thin(matroid) else 1)
    most = limits.MONOMIALS if wants_witness else min(limits.MONOMIALS, few)
    budget = inf if wants_witness else COUNTING_BUDGET
    # Beside a searched component, mere loops are no reason to call on the theorem.
    theorem_helps = not searched or any(system.matroid.rank() for system in systems)
    if theorem_helps and not _product_fits(systems, most // monomials, budget):
        for h in searched:
            _checked(h, pure_multicomplex(h, seed))
        return replace(_by_theorem(searched), _searched=(given, seed))
    limits.give_up_past(monomials, limits.MONOMIALS, "monomials")
    h, found = _product(summands, h_of, seed)
    return _checked(h + (0,) * (matroid.rank() + 1 - len(h)), found)


def _is_thin(matroid: Matroid) -> bool:
    """Many elements in a few parallel classes. Then the h-vector is quicker than the recursion, and
    the monomials are nearly all zeros, so that a search can check more of them."""
    return matroid.rank() <= 3 and 30 < matroid.corank() < 5000


def _product_fits(systems: list[CycleSystem], most: int, budget: float) -> bool:
    """Is the product of their numbers of functions quickly seen to be at most `most`?"""
    for system in systems:
        if _is_thin(system.matroid):
            degrees: Vector | None = system._degrees_by_h_vector()
        else:
            degrees = degree_sequence(system.matroid.on_indices, system.indices, budget, most)
        if degrees is None:
            return False
        most //= sum(degrees)
    return most > 0


def _product(
    summands: Sequence[Matroid | CycleSystem], h_of: dict[Matroid, Vector], seed: int
) -> tuple[Vector, Multicomplex]:
    """The h-vector of a direct sum is a product, and so is its multicomplex."""
    h: Vector = (1,)
    factors = []
    for summand in summands:
        if isinstance(summand, CycleSystem):
            h = _times(h, h_vector(summand.matroid))
            factors.append(Multicomplex(list(summand.coparking_functions(maximal=True)), "system"))
        else:
            h = _times(h, h_of[summand])
            factors.append(pure_multicomplex(h_of[summand], seed))
    maximal = [sum(parts, ()) for parts in product(*(factor.maximal for factor in factors))]
    return h, Multicomplex(maximal, max((factor.method for factor in factors), key=METHODS.index))


def _summands(matroid: Matroid) -> list[Matroid | CycleSystem]:
    """A system of the whole if there is one. Otherwise the components but for the coloops, each as
    its system if it has one. A matroid without a system is gone through only once."""
    parts = matroid.on_indices.components()
    # Loops and coloops have systems, so a refutation can then be blamed on the one other component.
    is_one_suspect = sum(len(part) > 1 for part in parts) <= 1
    if is_one_suspect and (system := solve_or_raise(matroid).system) is not None:
        return [system]
    summands: list[Matroid | CycleSystem] = []
    for part in parts:
        if len(part) == 1 and matroid.on_indices.rank_of(part):
            continue
        component = matroid._minor([], part)
        system = None if is_one_suspect and len(part) > 1 else solve_or_raise(component).system
        summands.append(component if system is None else system)
    if all(isinstance(summand, CycleSystem) for summand in summands):
        # The variables are then the rows of the very system that `solve` shows.
        system = solve_or_raise(matroid).system
        assert system is not None
        return [system]
    return summands


def _times(first: Vector, second: Vector) -> Vector:
    """The product of two polynomials."""
    terms = [0] * (len(first) + len(second) - 1)
    for (i, a), (j, b) in product(enumerate(first), enumerate(second)):
        terms[i + j] += a * b
    return tuple(terms)


def _checked(h: Vector, found: Multicomplex) -> StanleyCheck:
    if not (check := check_monomials(h, found)):
        raise AssertionError(f"the search returned a wrong multicomplex: {check.reason}")
    return check
