"""The answer of `solve`, with its obstruction and its certificate, which are made on demand."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from os import PathLike
from typing import TYPE_CHECKING, Any, Literal, NoReturn

from cyclesystems.checker.steps import Step
from cyclesystems.clock import halfway, until
from cyclesystems.engines.decide import decide
from cyclesystems.engines.obstruction import shrinking
from cyclesystems.engines.obstruction.fano import FanoEvidence
from cyclesystems.engines.obstruction.proof import is_small, short_steps
from cyclesystems.engines.problem import Refuted, Settings
from cyclesystems.engines.structure.evidence import Evidence
from cyclesystems.errors import InputError, OutOfTime
from cyclesystems.formats import jsontext
from cyclesystems.formats.output import write_atomically
from cyclesystems.public import certificates, obstruction
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.system import CycleSystem

if TYPE_CHECKING:
    from cyclesystems.drawing.scene import Scene

PROOFS = ("auto", "short", "structure")


@dataclass(frozen=True)
class Result:
    """The answer of `solve`. It has three states, so it has no truth value: read `status`.

    Attributes:
        status: "exists", "none", or "unknown" if a limit was reached.
        system: The verified system if one exists, and otherwise None.
        reason: Why, in words. For a "none" of the default engine it leads with `obstruction`.
        method: A short name for what gave the answer, or for the limit that was reached.
        seconds: How long it took.
        matroid: The input, as a `Matroid`. If the time ran out while it was being read, it is read
            again on first use; for an iterator or an open file, that raises `OutOfTime`.
        fundamental: Whether the question was about fundamental systems.

    >>> import cyclesystems as cs
    >>> result = cs.solve("K3")
    >>> result.status, result.system
    ('exists', <CycleSystem {0-1, 0-2, 1-2}>)
    """

    status: Literal["exists", "none", "unknown"]
    system: CycleSystem | None
    reason: str
    method: str
    seconds: float
    matroid: Matroid
    fundamental: bool
    _refutation: Refuted | None = field(default=None, repr=False, compare=False)

    @property
    def _engine_reason(self) -> str:
        words: str = vars(self)["_engine_reason"]
        return words

    @cached_property
    def obstruction(self) -> obstruction.Obstruction | None:
        """A small contraction of the input that has no system. It is sought on first use.

        It is None unless the status is "none" and there is no system of any kind. The search gives
        up after a few times the work of `solve`, or a second if that is more; then it is None too.

        >>> import cyclesystems as cs
        >>> cs.solve("petersen").obstruction.name, cs.solve("K5").obstruction
        ('K3,3', None)
        """
        if self.status == "none" and (line := self.matroid.on_indices.line):
            return obstruction.of_line(self.matroid, line)
        found = self._contraction
        return None if found is None else obstruction.of_contraction(self.matroid, found)

    @cached_property
    def _contraction(self) -> shrinking.Shrunk | None:
        # The answer is known, and must not be lost to a time limit for the sake of its reason.
        with suppress(OutOfTime), until(halfway()):
            return self._shrunk(at_any_cost=False)
        return None

    def _by_theorem(self) -> Refuted | None:
        """The default engine's refutation, with its trees. A copy of a result has lost them."""
        for held in self._refutation, vars(self).get("_decided"):
            if isinstance(held, Refuted) and held.steps and isinstance(held.steps[-1], Evidence):
                return held
        outcome = decide(self.matroid, Settings())
        if self.fundamental and not isinstance(outcome, Refuted):
            outcome = decide(self.matroid, Settings(fundamental=True))
        vars(self)["_decided"] = refuted = outcome if isinstance(outcome, Refuted) else None
        return refuted

    def _shrunk(self, at_any_cost: bool) -> shrinking.Shrunk | None:
        if self.status != "none" or (refuted := self._by_theorem()) is None:
            return None
        last = refuted.steps[-1]
        if isinstance(last, FanoEvidence):
            return last.contraction
        if not isinstance(last, Evidence) or last.tree.fundamental:
            return None
        return shrinking.shrink(last.component, last.tree, at_any_cost=at_any_cost)

    def certificate(
        self,
        path: str | PathLike[str] | None = None,
        *,
        proof: Literal["auto", "short", "structure"] = "auto",
    ) -> dict[str, Any]:
        """The evidence for the answer, as JSON data for `check`.

        Args:
            path: A file to save it in as well.
            proof: For a "none". "short" rests on a SAT proof and a few short lemmas, and may take
                long to find. "structure" rests on the main theorem. "auto" is short unless the
                obstruction is large, or the default engine has refuted only fundamental systems.

        Raises:
            InputError: The status is "unknown".

        >>> import cyclesystems as cs
        >>> cs.solve("K3").certificate()["system"]
        [[0, 1, 2]]
        >>> [step["rule"] for step in cs.solve("petersen").certificate()["steps"]]
        ['contract', 'parallel', 'core']
        """
        if proof not in PROOFS:
            raise InputError(f"unknown proof {proof!r}; choose from {', '.join(PROOFS)}")
        if self.status == "unknown":
            raise InputError("an unknown answer has no certificate")
        if self.system is not None:
            document = certificates.heading(self.matroid, self.status, self.fundamental)
            document["system"] = [list(row) for row in self.system.indices]
        else:
            steps, fundamental = self._proof(proof)
            heading = certificates.heading(self.matroid, self.status, fundamental)
            document = certificates.with_steps(heading, steps)
        if path is not None:
            write_atomically(path, jsontext.dump(document))
        return document

    def _proof(self, kind: str) -> tuple[list[Step], bool]:
        """The steps, and whether they refute only the fundamental systems."""
        if self.method == "structure" and kind != "structure" and (steps := self._short(kind)):
            return steps, False
        refuted = self._refutation
        by_theorem = kind == "structure" or (kind == "auto" and self.method == "structure")
        # The plain model and the short cut for small graphs leave no trace, so they too have the
        # answer proved again.
        if not (refuted and refuted.steps and by_theorem == (self.method == "structure")):
            settings = Settings("auto" if by_theorem else "sat", fundamental=self.fundamental)
            outcome = decide(self.matroid, settings)
            if not isinstance(outcome, Refuted):
                raise AssertionError("two engines disagree")
            refuted = outcome
        return refuted.written_steps(), refuted.fundamental

    def _short(self, kind: str) -> list[Step] | None:
        found, size = self._contraction, len(self.matroid)
        if kind == "short":
            found = found or self._shrunk(at_any_cost=True)
            return None if found is None else short_steps(found, size)
        with suppress(OutOfTime), until(halfway()):
            return short_steps(found, size) if found and is_small(found) else None
        return None

    def _repr_svg_(self) -> str | None:
        from cyclesystems.public import scenes

        return scenes.for_notebook(self._scene)

    def _scene(self) -> Scene:
        from cyclesystems.public import scenes

        if self.system is not None:
            return scenes.of_system(self.matroid, self.system.indices)
        if self.status == "unknown":
            return scenes.of_unknown(self.matroid, self.fundamental, self.reason)
        from cyclesystems.public.refutation_scene import refutation_scene

        refuted = self._by_theorem()
        assert refuted is not None
        return refutation_scene(self.matroid, self.fundamental, refuted, self._contraction)

    def __bool__(self) -> NoReturn:
        raise TypeError("a Result may be 'exists', 'none' or 'unknown'; compare its status")


def _reason(result: Result) -> str:
    """Why, in words. The obstruction is sought only when this is read.

    >>> import cyclesystems as cs
    >>> cs.solve("wagner").reason[:20]
    'it contracts to K3,3'
    """
    if result.method == "structure" and (found := result.obstruction):
        return obstruction.reason(result.matroid, found, result._engine_reason)
    if result.method == "structure" and not result.matroid.on_indices.is_surely_binary:
        return f"only binary matroids have systems, and if it is binary, {result._engine_reason}"
    return result._engine_reason


def _keep_reason(result: Result, words: str) -> None:
    vars(result)["_engine_reason"] = words


# It is a field to `dataclasses`, and yet a loop that reads only the status does not pay for it.
Result.reason = property(_reason, _keep_reason)  # type: ignore[assignment]
