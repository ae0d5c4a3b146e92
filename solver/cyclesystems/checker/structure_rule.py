"""The `structure` rule: a tree of 2-sums whose parts cannot meet each other's demands (Theorem 9).

Nothing in the step is believed. The parts are summed up again and compared with the goal, and the
demands are worked out afresh, from the leaves to the root.
"""

from dataclasses import dataclass, field

from cyclesystems.checker.completions import CheckedCompletion, read_matroid
from cyclesystems.checker.goals import Goal, keyed, listed, require
from cyclesystems.checker.states import has_system
from cyclesystems.checker.steps import Unchecked
from cyclesystems.clock import tick
from cyclesystems.matroids.circuit_sums import circuit_sums
from cyclesystems.matroids.representation import Representation


@dataclass(eq=False)
class _Part:
    """A name is an element of the goal or, if negative, a marker."""

    names: list[int]
    matroid: Representation
    completion: CheckedCompletion | None
    up: int | None = None
    below: dict[int, "_Part"] = field(default_factory=dict)


def check_structure(goal: Goal, step: Unchecked, fundamental: bool) -> None:
    parts = [_read_part(entry) for entry in listed(step.get("parts"), "'parts'")]
    _link(parts, goal)
    _check_sum(parts, goal)
    # For each branch: can its system expose the marker above? Can it do without exposing it?
    can: dict[_Part, tuple[bool, bool]] = {}
    for part in reversed(parts):
        exposed = {i for i, branch in part.below.items() if not can[branch][0]}
        covered = {i for i, branch in part.below.items() if not can[branch][1]}
        up = set() if part.up is None else {part.up}
        can[part] = (
            _meets(part, exposed | up, covered, fundamental),
            _meets(part, exposed, covered | up if fundamental else covered, fundamental),
        )
        if not any(can[part]):
            return
    require(False, "the parts can meet all their demands")


def _meets(part: _Part, exposed: set[int], covered: set[int], fundamental: bool) -> bool:
    """False only if no system exposes these, each in its own row, and covers those twice."""
    size = part.matroid.size
    if part.matroid.corank == 1:
        return len(exposed) <= 1 and len(covered) < size
    if part.matroid.rank == 1:
        return len(covered) <= 1 and len(exposed) < size
    return part.completion is None or has_system(part.completion, exposed, covered, fundamental)


def _read_part(value: object) -> _Part:
    tick()
    entry = keyed(value, "a part is not an object")
    given = listed(entry.get("elements"), "a part's 'elements'")
    names = [name for name in given if type(name) is int]
    require(len(names) == len(given), "a part has a bad element")
    whole = read_matroid(entry)
    require(3 <= len(set(names)) == len(names) <= whole.size, "a part has the wrong elements")
    matroid = whole.minor([], range(len(names)))
    require(len(matroid.components()) == 1, "a part is not connected")
    completion = CheckedCompletion(matroid, whole, entry["pieces"]) if "pieces" in entry else None
    return _Part(names, matroid, completion)


def _link(parts: list[_Part], goal: Goal) -> None:
    """Each part but the first must share just one marker with those before it."""
    unpaired: dict[int, tuple[_Part, int]] = {}
    for part in parts:
        shared = [i for i, name in enumerate(part.names) if name < 0 and name in unpaired]
        require(len(shared) == (part is not parts[0]), "the parts do not form a tree")
        for part.up in shared:
            above, i = unpaired.pop(part.names[shared[0]])
            above.below[i] = part
            require(part.matroid.rank + above.matroid.rank > 2, "two bonds are adjacent")
        unpaired |= {x: (part, i) for i, x in enumerate(part.names) if x < 0 and i != part.up}
    own = sorted(name for part in parts for name in part.names if name >= 0)
    require(parts and not unpaired, "the parts do not form a tree")
    require(own == sorted(goal.names), "the parts do not hold the goal's elements")


def _check_sum(parts: list[_Part], goal: Goal) -> None:
    """The 2-sum is the goal if its cycles are cycles of the goal, and the ranks agree."""
    complaint = "the parts do not sum to the matroid"
    require(sum(part.matroid.rank - 1 for part in parts) + 1 == goal.matroid.rank, complaint)
    own = goal.vectors()
    marker_above: dict[_Part, frozenset[int]] = {}
    for part in reversed(parts):
        tick()
        vectors = {i: marker_above[branch] for i, branch in part.below.items()}
        vectors |= {i: own[goal.position[x]] for i, x in enumerate(part.names) if x >= 0}
        # The part is connected, so the marker above is left out of this basis.
        on_basis = {b: vectors[b] for b in part.matroid.greedy(vectors)}
        for e, total in circuit_sums(part.matroid, on_basis, frozenset()).items():
            if e == part.up:
                marker_above[part] = total
            else:
                require(total == vectors[e], complaint)
