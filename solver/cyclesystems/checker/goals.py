"""The reductions that a certificate may make. Each turns a claim of "none" into smaller claims.

The rules and the lemmas behind them are listed in docs/certificates.md.
"""

from collections.abc import Callable, Hashable, Iterable, Sequence

from cyclesystems.bits import members
from cyclesystems.checker.steps import Unchecked
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Binary
from cyclesystems.matroids.series import series_keys


class Rejected(Exception):
    """The certificate does not prove what it claims."""


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise Rejected(complaint)


def listed(value: object, what: str) -> list[object]:
    if not isinstance(value, list):
        raise Rejected(f"{what} is not a list")
    return list(value)


def keyed(value: object, complaint: str) -> Unchecked:
    """A JSON object."""
    if not isinstance(value, dict):
        raise Rejected(complaint)
    return value


def numbers(value: object, bound: int, what: str) -> list[int]:
    """Distinct integers from 0 up to the bound."""
    entries = listed(value, what)
    found = [e for e in entries if type(e) is int and 0 <= e < bound]
    require(len(found) == len(entries), f"{what} has a bad entry")
    require(len(set(found)) == len(found), f"{what} has a repeated entry")
    return found


class Goal:
    """The claim that a binary matroid has no system that exposes all of `exposed`.

    A graph stays a graph for as long as it can, since its matrix has quadratic size.
    """

    def __init__(
        self, matroid: Graphic | Binary, names: Sequence[int], exposed: Iterable[int]
    ) -> None:
        self.matroid, self.names = matroid, list(names)
        self.bound = max(self.names, default=0) + 1
        self.position = {name: e for e, name in enumerate(names)}
        # Forgetting a demand only makes the claim harder to prove.
        self.exposed = set(exposed).intersection(names)

    def find(self, value: object, what: str) -> list[int]:
        names = numbers(value, self.bound, what)
        require(all(name in self.position for name in names), f"{what} has an element that is gone")
        return [self.position[name] for name in names]

    def minor(self, contract: Sequence[int], keep: Sequence[int], exposed: Iterable[int]) -> "Goal":
        return Goal(self.matroid.minor(contract, keep), [self.names[e] for e in keep], exposed)

    def vectors(self) -> list[frozenset[int]]:
        """For each element, the rows in which its column has a 1. An edge has them at its ends."""
        if isinstance(self.matroid, Graphic):
            return [frozenset((u, v) if u != v else ()) for u, v in self.matroid.ends]
        return [frozenset(members(column)) for column in self.matroid.columns]

    def is_connected(self) -> bool:
        return len(self.matroid.components()) == 1


def _contract(goal: Goal, step: Unchecked) -> list[Goal]:
    gone = goal.find(step.get("elements"), "the contracted set")
    require(goal.matroid.is_independent(gone), "the contracted set is dependent")
    return [goal.minor(gone, goal.matroid.complement(gone), goal.exposed)]


def _component(goal: Goal, step: Unchecked) -> list[Goal]:
    matroid, kept = goal.matroid, goal.find(step.get("elements"), "the component")
    apart = matroid.rank_of(kept) + matroid.rank_of(matroid.complement(kept))
    require(apart == matroid.rank, "the set is not a union of components")
    return [goal.minor([], kept, goal.exposed)]


def _pairs(goal: Goal, step: Unchecked, keys: Sequence[Hashable]) -> dict[int, int]:
    """Each element that goes, with the one that stays; their keys must be equal, and not empty."""
    pairs = [goal.find(pair, "a pair") for pair in listed(step.get("pairs"), "'pairs'")]
    require(all(len(pair) == 2 for pair in pairs), "a pair does not have two elements")
    twin = {gone: kept for gone, kept in pairs}  # noqa: C416
    require(not twin.keys() & twin.values(), "an element both goes and stays")
    for gone, kept in twin.items():
        require(keys[gone] and keys[gone] == keys[kept], f"a pair is not {step['rule']}")
    return twin


def _parallel(goal: Goal, step: Unchecked) -> list[Goal]:
    twin = _pairs(goal, step, goal.vectors())
    merged = {goal.names[e] for e in twin.values()}
    return [goal.minor([], goal.matroid.complement(twin), goal.exposed - merged)]


def _series(goal: Goal, step: Unchecked) -> list[Goal]:
    twin = _pairs(goal, step, series_keys(goal.matroid))
    moved = {goal.names[kept] for gone, kept in twin.items() if goal.names[gone] in goal.exposed}
    return [goal.minor(list(twin), goal.matroid.complement(twin), goal.exposed | moved)]


Reduction = Callable[[Goal, Unchecked], list[Goal]]

RULES: dict[str, Reduction] = {
    "contract": _contract,
    "component": _component,
    "parallel": _parallel,
    "series": _series,
}
FUNDAMENTAL_RULES = ("component", "parallel", "series")
