"""Existence: split into components, reduce each, and search what is left."""

from contextlib import closing

from cyclesystems.clock import report, tick
from cyclesystems.matroids.matroid import Matroid
from cyclesystems.search.core import search_core
from cyclesystems.search.plain import plain_systems
from cyclesystems.search.problem import Found, Outcome, Piece, Refuted, Settings, Step
from cyclesystems.search.reduction import binary_form, lift, reduce_piece


def decide(matroid: Matroid, settings: Settings) -> Outcome:
    """Raises `OutOfTime` rather than guess."""
    report("starting")
    rep = matroid._rep
    if settings.encoding == "plain":
        return _plain(matroid, settings)
    if line := rep.line:
        contract = f"contracting {matroid._show(line.contract, 12)} makes " if line.contract else ""
        return Refuted(
            "non-binary",
            f"{contract}{matroid._show(line.points)} {'' if contract else 'is '}a U(2,4), "
            "so the matroid is not binary, and only binary matroids have systems",
            [{"rule": "line", "contract": line.contract, "points": line.points}],
        )
    whole = Piece(binary_form(rep), range(rep.size))
    components = whole.matroid.components()
    parts = []
    for component in sorted(components, key=len):
        tick()
        outcome = _connected(matroid, whole.minor([], component), settings)
        if isinstance(outcome, Refuted):
            if len(components) == 1:
                return outcome
            step: Step = {"rule": "component", "elements": component}
            return outcome.after([step], f"in the component of {matroid._name(component[0])}, ")
        parts.append(outcome)
    if len(parts) == 1:
        return parts[0]
    rows = [row for part in parts for row in part.rows]
    return Found(rows, "components", "each connected component has a system")


def _connected(matroid: Matroid, piece: Piece, settings: Settings) -> Outcome:
    core, steps = reduce_piece(piece)
    if core.matroid.size == 1:
        rows = [list(core.names)] * core.matroid.corank
        return Found(
            lift(rows, steps, settings.fundamental), "series-parallel", "it is series-parallel"
        )
    outcome = search_core(matroid, core, settings)
    if isinstance(outcome, Refuted):
        return outcome.after(steps, "after series and parallel reduction, " if steps else "")
    return Found(lift(outcome.rows, steps, settings.fundamental), outcome.method, outcome.reason)


def _plain(matroid: Matroid, settings: Settings) -> Outcome:
    method = f"plain-{settings.backend}"
    with closing(plain_systems(matroid._rep, settings)) as systems:
        for rows in systems:
            return Found(rows, method, "a search among all circuits found it")
    reason = f"a complete search found that no {matroid.corank()} circuits qualify"
    return Refuted(method, reason, fundamental=settings.fundamental)
