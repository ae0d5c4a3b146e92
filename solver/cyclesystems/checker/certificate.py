"""Is a certificate right? The format is described in docs/certificates.md."""

from itertools import combinations
from typing import cast

from cyclesystems.checker.family import find_fault, is_fundamental
from cyclesystems.checker.fingerprints import fingerprint, sketch
from cyclesystems.checker.goals import (
    FUNDAMENTAL_RULES,
    RULES,
    Goal,
    Rejected,
    keyed,
    listed,
    numbers,
    require,
)
from cyclesystems.checker.steps import Step, Unchecked
from cyclesystems.checker.structure_rule import check_structure
from cyclesystems.clock import report
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Representation

FORMAT = "cyclesystems-certificate"
VERSION = 3


def version_of(step: Step) -> int:
    """The oldest version of the format that has a step like this."""
    if "chordless" in step:
        return 3
    has_newer_key = not step.keys().isdisjoint(["pins", "bad_subfamilies", "clashes"])
    return 2 if step["rule"] == "structure" or has_newer_key else 1


def check_claim(matroid: Representation, document: Unchecked) -> list[Step]:
    """Raise `Rejected` unless the document proves its `status` for this matroid.

    Returns the steps of the proof. A system has none.
    """
    key, hash_of = ("sketch", sketch) if "sketch" in document else ("fingerprint", fingerprint)
    require(document.get(key) == hash_of(matroid), "it is for another matroid")
    status, fundamental = document.get("status"), document.get("fundamental")
    require(status in ("exists", "none"), f"its status is {status!r:.40}, which claims nothing")
    require(isinstance(fundamental, bool), "'fundamental' is not true or false")
    if status == "none":
        steps = listed(document.get("steps"), "'steps'")
        _check_steps(matroid, steps, bool(fundamental))
        return cast(list[Step], steps)
    rows = [
        numbers(row, matroid.size, "a row") for row in listed(document.get("system"), "'system'")
    ]
    require(find_fault(matroid, rows) is None, "its rows are not a cycle system")
    require(not fundamental or is_fundamental(matroid, rows), "its system is not fundamental")
    return []


def _check_steps(matroid: Representation, steps: list[object], fundamental: bool) -> None:
    from cyclesystems.checker import core_rule, old_rules

    reductions = RULES | old_rules.OLD_REDUCTIONS
    # A matroid that is not its shadow is not binary, and has no system either (Lemma 2).
    binary = matroid if isinstance(matroid, Graphic) else matroid.shadow
    goals = [Goal(binary, range(matroid.size), ())]
    for number, value in enumerate(steps, 1):
        report(f"checking step {number:,} of {len(steps):,}")
        try:
            require(goals, "nothing is left to prove")
            step = keyed(value, "it has no rule")
            rule, goal = step.get("rule"), goals.pop()
            if not isinstance(rule, str):
                raise Rejected("it has no rule")
            if rule == "line":
                _check_line(matroid, step)
                goals.clear()
            elif rule == "structure":
                check_structure(goal, step, fundamental)
            elif rule == "core":
                core_rule.check_core(goal, step, fundamental)
            elif rule == "four-connected":
                old_rules.check_four_connected(goal, step)
            else:
                require(rule in reductions, f"there is no rule {rule!r:.40}")
                require(
                    not fundamental or rule in FUNDAMENTAL_RULES,
                    f"the rule {rule!r} does not hold for fundamental systems",
                )
                goals += reductions[rule](goal, step)
        except Rejected as error:
            raise Rejected(f"step {number}: {error}") from None
    require(not goals, "the steps end before the proof does")


def _check_line(matroid: Representation, step: Unchecked) -> None:
    contract = numbers(step.get("contract"), matroid.size, "the contracted set")
    points = numbers(step.get("points"), matroid.size, "the line")
    require(len(points) == 4 and set(points).isdisjoint(contract), "the line has not four points")
    two = matroid.rank_of(contract) + 2
    require(
        all(
            matroid.rank_of([*contract, *some]) == two
            for some in (points, *combinations(points, 2))
        ),
        "the minor is not U(2,4)",
    )
