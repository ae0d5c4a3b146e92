"""Existence: the order in which structure, reduction and search are tried."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace

from cyclesystems.clock import report, tick
from cyclesystems.matroids.decomposition import decompose
from cyclesystems.matroids.derived import Dual
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.matroid import Matroid
from cyclesystems.search import structure
from cyclesystems.search.contraction import is_large, refute_by_contraction
from cyclesystems.search.core import search_core
from cyclesystems.search.gluing import glue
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
        points = matroid._show(line.points)
        minor = f"contracting {matroid._show(line.contract, 10)} makes {points}"
        return Refuted(
            "non-binary",
            f"{minor if line.contract else points + ' is'} a U(2,4), "
            "so the matroid is not binary, and only binary matroids have systems",
            [{"rule": "line", "contract": line.contract, "points": line.points}],
        )
    decider = Decider(matroid, settings)
    if decider.uses_structure and isinstance(rep, Dual) and isinstance(rep.primal, Graphic):
        return structure.block_stars(rep.primal)
    return decider.any_piece(Piece(binary_form(rep), range(rep.size)))


class Decider:
    """Decides minors of one input, whose labels it uses in its reasons."""

    def __init__(self, matroid: Matroid, settings: Settings) -> None:
        self.matroid, self.settings = matroid, settings
        self.uses_structure = settings.engine == "auto" and not settings.fundamental

    def any_piece(self, piece: Piece) -> Outcome:
        components = piece.matroid.components()
        if len(components) == 1:
            return self._connected(piece)
        parts = []
        for component in sorted(components, key=len):
            tick()
            outcome = self._connected(piece.minor([], component))
            if isinstance(outcome, Refuted):
                step: Step = {"rule": "component", "elements": piece.named(component)}
                first = self.matroid._name(piece.names[component[0]])
                return outcome.after([step], f"in the component of {first}, ")
            parts.append(outcome)
        rows = [row for part in parts for row in part.rows]
        return Found(rows, "components", "each connected component has a system")

    def _connected(self, piece: Piece) -> Outcome:
        if piece.matroid.corank <= 1:
            rows = [list(piece.names)] * piece.matroid.corank
            return Found(rows, "series-parallel", "it has at most one circuit")
        piece = structure.as_graph(piece)
        if not self.uses_structure:
            return self._reduced(piece)
        if found := structure.cone(piece):
            return found
        if (dual := structure.dual_graph(piece)) and (found := structure.stars(piece, dual)):
            return found
        parts = decompose(piece.matroid)
        if len(parts) == 1:
            return structure.four_connected(piece, ()) or self._searched(piece, ())
        return glue(piece, parts, self._three_connected)

    def _three_connected(self, piece: Piece, exposed: Sequence[int]) -> Outcome:
        piece = structure.as_graph(piece)
        outcome: Outcome | None = structure.cone(piece, exposed)
        if outcome is None:
            if (dual := structure.dual_graph(piece)) is not None:
                outcome = structure.stars(piece, dual, exposed)
                return outcome or search_core(piece, self.settings, exposed)
            outcome = structure.four_connected(piece, exposed)
        return outcome or self._searched(piece, exposed)

    def _searched(self, piece: Piece, exposed: Sequence[int]) -> Outcome:
        return self.by_contraction(piece) or search_core(piece, self.settings, exposed)

    def by_contraction(self, piece: Piece) -> Refuted | None:
        if not is_large(piece.matroid):
            return None
        return refute_by_contraction(self.matroid, piece, self.any_piece, self.settings.seed)

    def _reduced(self, piece: Piece) -> Outcome:
        settings = self.settings
        core, steps = reduce_piece(piece)
        outcome: Outcome | None = None
        if core.matroid.size == 1:
            rows = [list(core.names)] * core.matroid.corank
            outcome = Found(rows, "series-parallel", "it is series-parallel")
        elif settings.engine == "auto":
            outcome = structure.cone(core)
            if outcome is None:
                # Having no system at all is often much quicker to see.
                ordinary = Decider(self.matroid, replace(settings, fundamental=False))
                if isinstance(refuted := ordinary._connected(piece), Refuted):
                    return refuted
        outcome = outcome or search_core(core, settings)
        if isinstance(outcome, Refuted):
            return outcome.after(steps, "after series and parallel reduction, " if steps else "")
        return replace(outcome, rows=lift(outcome.rows, steps, settings.fundamental))


def _plain(matroid: Matroid, settings: Settings) -> Outcome:
    method = f"plain-{settings.backend}"
    with closing(plain_systems(matroid._rep, settings)) as systems:
        for rows in systems:
            return Found(rows, method, "a search among all circuits found it")
    reason = f"a complete search found that no {matroid.corank()} circuits qualify"
    return Refuted(method, reason, fundamental=settings.fundamental)
