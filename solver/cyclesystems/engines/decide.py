"""Existence: by the main theorem for the engine `auto`, and by search for the others.

A U(2,4) minor gives "none" at once (Lemma 2). Otherwise each connected component is decided alone,
the smallest first, and as a graph if it has one. The engine `auto` writes down the system of a cone
or of the dual of a graph, and hands anything else to `structure/`. The other engines remove
elements in series and in parallel, search the core that is left, and lift its system back. The main
theorem is in docs/mathematics.md, and its algorithm in docs/mathematics/algorithms.md.
"""

from contextlib import closing
from dataclasses import replace

from cyclesystems.checker.steps import ComponentStep
from cyclesystems.clock import report, tick
from cyclesystems.engines import phrases
from cyclesystems.engines.obstruction import fano
from cyclesystems.engines.problem import Found, InputMinor, Outcome, Refuted, Settings
from cyclesystems.engines.reduction import binary_form, lift, reduce_piece
from cyclesystems.engines.sat.core import Core
from cyclesystems.engines.sat.plain import plain_systems
from cyclesystems.engines.structure import assembly, direct
from cyclesystems.engines.structure.evidence import Evidence
from cyclesystems.engines.structure.reasons import Reasons
from cyclesystems.engines.structure.tree import Tree
from cyclesystems.errors import InputError
from cyclesystems.matroids.derived import Dual
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.labelled import Labelled


def decide(matroid: Labelled, settings: Settings) -> Outcome:
    """Raises `OutOfTime` rather than guess."""
    report("starting")
    rep = matroid.on_indices
    if settings.encoding == "plain":
        return _plain(matroid, settings)
    if line := rep.line:
        points = matroid._show(line.points)
        minor = f"contracting {matroid._show(line.contract, 10)} makes {points}"
        return Refuted(
            "non-binary",
            f"{minor if line.contract else points + ' is'} a U(2,4), "
            "so the matroid is not binary, and only binary matroids have systems",
            [{"rule": "line", "contract": line.contract, "points": line.points}],
        )
    any_system = settings.engine == "auto" and not settings.fundamental
    if any_system and isinstance(rep, Dual) and isinstance(rep.primal, Graphic):
        return direct.block_stars(rep.primal)
    whole = binary_form(rep)
    components = in_deciding_order(whole)
    if len(components) == 1:
        return _connected(matroid, whole, settings)
    parts = []
    for component in components:
        tick()
        outcome = _connected(matroid, whole.minor([], component), settings)
        if isinstance(outcome, Refuted):
            step: ComponentStep = {"rule": "component", "elements": component}
            return outcome.after([step], phrases.in_component(matroid, component[0]))
        parts.append(outcome)
    rows = [row for part in parts for row in part.rows]
    return Found(rows, "components", phrases.COMPONENTS)


def in_deciding_order(whole: InputMinor) -> list[list[int]]:
    """The components. The first with no system gives the reason."""
    return sorted(whole.matroid.components(), key=len)


def deciding_tree(minor: InputMinor, fundamental: bool) -> Tree:
    tree = Tree(minor.matroid, fundamental)
    # Having no system at all is the stronger answer.
    if tree.stuck and fundamental and (ordinary := Tree(minor.matroid)).stuck:
        return ordinary
    return tree


def _connected(matroid: Labelled, minor: InputMinor, settings: Settings) -> Outcome:
    if minor.matroid.corank <= 1:
        rows = [list(minor.names)] * minor.matroid.corank
        return Found(rows, "series-parallel", phrases.ONE_CIRCUIT)
    if settings.engine == "auto" and (refuted := fano.refutation(minor)):
        return refuted
    minor = direct.as_graph(minor)
    if settings.engine != "auto":
        return _searched(minor, settings)
    found = direct.cone(minor) or (None if settings.fundamental else direct.stars(minor))
    return found or _by_structure(matroid, minor, settings.fundamental)


def _by_structure(matroid: Labelled, minor: InputMinor, fundamental: bool) -> Outcome:
    tree = deciding_tree(minor, fundamental)
    if tree.stuck:
        return Refuted(
            "structure",
            Reasons(matroid, minor.names, tree).fault().words,
            [Evidence(tree, minor)],
            tree.fundamental,
        )
    if fundamental:
        circuits = minor.matroid.fundamental_circuits(assembly.fundamental_basis(tree))
        rows = [[e, *rest] for e, rest in circuits.items()]
    else:
        rows = next(assembly.systems(tree))
    reason = phrases.GLUED_GRAPH if isinstance(minor.matroid, Graphic) else phrases.GLUED_MATROID
    return Found([minor.named(row) for row in rows], "structure", reason)


def _searched(minor: InputMinor, settings: Settings) -> Outcome:
    core, steps = reduce_piece(minor)
    outcome: Outcome
    if core.matroid.size == 1:
        rows = [list(core.names)] * core.matroid.corank
        outcome = Found(rows, "series-parallel", "it is series-parallel")
    else:
        outcome = Core(core, settings).search()
    if isinstance(outcome, Refuted):
        return outcome.after(steps, "after series and parallel reduction, " if steps else "")
    return replace(outcome, rows=lift(outcome.rows, steps, settings.fundamental))


def _plain(matroid: Labelled, settings: Settings) -> Outcome:
    method = f"plain-{settings.backend}"
    with closing(plain_systems(matroid.on_indices, settings)) as systems:
        for rows in systems:
            return Found(rows, method, "a search among all circuits found it")
    reason = f"a complete search found that no {matroid.corank()} circuits qualify"
    return Refuted(method, reason, fundamental=settings.fundamental)


def deciding_core(matroid: Labelled, settings: Settings) -> tuple[Core, bool]:
    """The reduced component that has no system, or else the largest, after a search on it.

    Returns it with whether it has a system.
    """
    if matroid.on_indices.line:
        raise InputError("the matroid is not binary, which settles it without any formula")
    whole = binary_form(matroid.on_indices)
    pieces = [whole.minor([], component) for component in whole.matroid.components()]
    reduced = [reduce_piece(direct.as_graph(minor))[0] for minor in pieces]
    core = None
    for minor in sorted(reduced, key=lambda minor: minor.matroid.size):
        if minor.matroid.size > 1:
            core = Core(minor, settings)
            if isinstance(core.search(), Refuted):
                return core, False
    if core is None:
        raise InputError("the matroid is series-parallel, which settles it without any formula")
    return core, True
