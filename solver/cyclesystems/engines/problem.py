"""What the parts of the search hand to each other."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cyclesystems import limits
from cyclesystems.checker.steps import Step
from cyclesystems.errors import InputError
from cyclesystems.matroids.representation import Representation
from cyclesystems.matroids.scalars import as_integer

ENGINES = ("auto", "sat", "cpsat")
ENCODINGS = ("tuned", "plain")


@dataclass(frozen=True)
class Settings:
    engine: str = "auto"
    encoding: str = "tuned"
    fundamental: bool = False
    seed: int = 0

    def __post_init__(self) -> None:
        for kind, choices in ("engine", ENGINES), ("encoding", ENCODINGS):
            if (value := getattr(self, kind)) not in choices:
                raise InputError(f"unknown {kind} {value!r}; choose from {', '.join(choices)}")
        if not isinstance(self.seed, int):
            object.__setattr__(self, "seed", as_integer(self.seed, "the seed"))

    @property
    def backend(self) -> str:
        return "cpsat" if self.engine == "cpsat" else "sat"


def require_countable(candidates: int, corank: int) -> None:
    size = candidates * min(corank, abs(candidates - corank))
    limits.give_up_past(size, limits.COUNTER_SIZE, "clauses")


class InputMinor(NamedTuple):
    """A minor of the input. Its element i is the input's element `names[i]`."""

    matroid: Representation
    names: Sequence[int]

    def named(self, elements: Iterable[int]) -> list[int]:
        return [self.names[e] for e in elements]

    def minor(self, contract: Sequence[int], keep: Sequence[int]) -> InputMinor:
        if len(keep) == self.matroid.size:
            return self
        return InputMinor(self.matroid.minor(contract, keep), self.named(keep))


@dataclass
class Found:
    """Rows on the input's element numbers, not yet verified."""

    rows: list[list[int]]
    method: str
    reason: str


@dataclass
class Refuted:
    """A proof of "none". Steps that are costly to write are left until a certificate is wanted."""

    method: str
    reason: str
    steps: list[Step | Callable[[], Step]] = field(default_factory=list)
    fundamental: bool = False
    """True if the proof rules out only the fundamental systems."""

    def after(self, steps: Iterable[Step], preface: str = "") -> Refuted:
        return Refuted(self.method, preface + self.reason, [*steps, *self.steps], self.fundamental)

    def written_steps(self) -> list[Step]:
        return [step() if callable(step) else step for step in self.steps]


Outcome = Found | Refuted
