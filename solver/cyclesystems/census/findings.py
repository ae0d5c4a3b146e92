"""What a worker finds for Stanley's conjecture: an instance's h-vector, or a witness for it."""

import json
import zlib
from time import monotonic
from typing import Literal, NamedTuple

from cyclesystems.census import codes
from cyclesystems.census.answers import Question
from cyclesystems.clock import deadline_after, until
from cyclesystems.coparking.multicomplex import THEOREM
from cyclesystems.errors import OutOfTime, TooLarge, method_of
from cyclesystems.formats.witnesses import trimmed
from cyclesystems.public.invariants import h_vector
from cyclesystems.public.stanley import search_for

Sought = Literal["h-vector", "witness"]


class Finding(NamedTuple):
    """It starts like an `Answer`, so that the supervisor treats the two alike."""

    position: int
    code: str
    status: str = "unknown"
    method: str = "timeout"
    timeout: float | None = None
    h_vector: str | None = None
    witness: bytes | None = None
    """A line of a witness file, compressed. An answer by the theorem has none."""


def find(sought: Sought, blank: Finding, question: Question) -> Finding:
    deadline = deadline_after(question.timeout)
    try:
        with until(deadline):
            matroid = codes.decode(blank.code)
            matroid = matroid.dual() if question.dual else matroid
            if sought == "h-vector":
                return blank._replace(status="found", h_vector=_text(trimmed(h_vector(matroid))))
            check = search_for(matroid, wants_witness=True)
            if check.method == THEOREM:
                return blank._replace(status="confirmed", method=THEOREM)
            if trimmed(check.h_vector or ()) != trimmed(h_vector(matroid)):
                raise AssertionError("the witness is not for the h-vector that was stored")
    except OutOfTime as error:
        if isinstance(error, TooLarge) and sought == "h-vector":
            return blank._replace(method=method_of(error))
        method = "timeout" if monotonic() > deadline else "gave-up"
        return blank._replace(method=method, timeout=question.timeout)
    assert check.method
    witness = zlib.compress(_text(check.witness()).encode())
    return blank._replace(status="confirmed", method=check.method, witness=witness)


def _text(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))
