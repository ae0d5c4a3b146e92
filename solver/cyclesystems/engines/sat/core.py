"""The search on one connected binary minor, its *core*, and the proof if it finds no system."""

from contextlib import closing
from tempfile import gettempdir

from cyclesystems.bits import members
from cyclesystems.checker.formula import check_drat
from cyclesystems.checker.goals import Rejected
from cyclesystems.checker.steps import CandidateKeys, CoreStep
from cyclesystems.clock import report, tick
from cyclesystems.engines.problem import Found, InputMinor, Outcome, Refuted, Settings
from cyclesystems.engines.sat.candidates import (
    Candidates,
    find_candidates,
    is_three_connected_graph,
)
from cyclesystems.engines.sat.cegar import Cegar
from cyclesystems.matroids.graphic import Graphic
from cyclesystems_encodings.backend import Formula
from cyclesystems_encodings.cnf import Cnf
from cyclesystems_encodings.selection import Selection


class Core:
    def __init__(
        self, minor: InputMinor, settings: Settings, candidates: Candidates | None = None
    ) -> None:
        self.minor, self.settings = minor, settings
        self.candidates = candidates or find_candidates(minor.matroid)
        self._is_shortened = False
        self.by_lemma_6 = candidates is None
        self.cegar = Cegar(minor.matroid, self.candidates.circuits, settings)

    def search(self) -> Outcome:
        count, corank = len(self.candidates.circuits), self.minor.matroid.corank
        method = self.settings.backend
        with closing(self.cegar.systems()) as systems:
            for rows in systems:
                reason = f"a search among {count} candidate circuits found it"
                return Found([self.minor.named(row) for row in rows], method, reason)
        if count < corank:
            few = f"only {count}" if count else "none"
            reason = f"a system needs {corank} circuits without a cross, and the matroid has {few}"
        else:
            reason = (
                f"only {count} circuits can be rows, since the others have a cross, "
                f"and a complete search shows that no {corank} of them qualify"
            )
        return Refuted(method, reason, [self.step], self.settings.fundamental)

    def encode(self, formula: Formula) -> None:
        """The last formula of the search."""
        corank, fundamental = self.minor.matroid.corank, self.settings.fundamental
        self.cegar.clauses.add_to(
            Selection(formula, self.cegar.rows, corank, fundamental=fundamental)
        )

    def step(self) -> CoreStep:
        """The `core` step of a certificate, once the search has found no system."""
        rep = self.minor.matroid
        circuits, crosses, pins, chordless = self.candidates
        if not self._is_shortened:
            self._is_shortened = True
            self.cegar.shorten_refutation()
        self.encode(formula := Cnf(tick))
        report("writing the proof")
        grounds: CandidateKeys = {}
        clauses = self.cegar.clauses.justified(rep, circuits)
        by_lemma_6 = self.by_lemma_6 and is_three_connected_graph(rep)
        if isinstance(rep, Graphic) and (by_lemma_6 or "clashes" in clauses):
            grounds["graph"] = [list(edge) for edge in rep.ends]
        if chordless:
            grounds["chordless"] = True
        if pins is not None:
            grounds["pins"] = pins
        return {
            "rule": "core",
            "elements": list(self.minor.names),
            **grounds,
            "exposed": [],
            "candidates": [members(circuit) for circuit in circuits],
            "crosses": [[members(circuit) for circuit in cross] for cross in crosses],
            **clauses,
            "drat": checked_proof(formula),
        }


def checked_proof(formula: Cnf) -> str:
    """A DRAT proof that has passed the checker, since a full disk may have cut it short."""
    from cyclesystems_encodings.sat import drat_proof

    proof = drat_proof(formula)
    try:
        check_drat(formula.variables, formula.clauses, proof)
    except Rejected:
        raise OSError(
            f"the solver's proof came back incomplete, so none was written; if {gettempdir()} is "
            "full, free some space there or set TMPDIR to another directory"
        ) from None
    return proof
