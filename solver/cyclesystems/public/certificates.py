"""Making and checking certificates, in the user's own labels."""

from __future__ import annotations

from dataclasses import dataclass
from os import PathLike, fspath
from typing import Any

from cyclesystems.checker.certificate import FORMAT, VERSION, check_claim, version_of
from cyclesystems.checker.fingerprints import LISTED_UP_TO, fingerprint, sketch
from cyclesystems.checker.footing import rests_on
from cyclesystems.checker.goals import Rejected, require
from cyclesystems.checker.steps import Step, Unchecked
from cyclesystems.clock import deadline_after, until
from cyclesystems.errors import InputError
from cyclesystems.formats import jsontext
from cyclesystems.formats.source import Options, located, open_source
from cyclesystems.public.input_types import MatroidLike
from cyclesystems.public.inputs import as_matroid
from cyclesystems.public.matroid import Matroid


@dataclass(frozen=True)
class Check:
    """The answer of `check`. It is true exactly when `valid` is.

    Attributes:
        valid: Whether the certificate proves its claim for this input.
        status: What it proves, "exists" or "none"; None if it is not valid.
        fundamental: Whether that is about fundamental systems.
        reason: What it proves, or why it is rejected, in words.
        rules: The kinds of step that a proof of "none" uses.
        rests_on: For a valid certificate, one sentence on what its proof takes on trust.

    >>> import cyclesystems as cs
    >>> answer = cs.check("U2,4", cs.solve("U2,4").certificate())
    >>> answer.valid, answer.status, answer.rules
    (True, 'none', ('line',))
    """

    valid: bool
    status: str | None
    fundamental: bool
    reason: str
    rules: tuple[str, ...] = ()
    rests_on: str | None = None

    def __bool__(self) -> bool:
        return self.valid


def heading(matroid: Matroid, status: str, fundamental: bool) -> dict[str, Any]:
    document = blank(status) | {
        "fundamental": fundamental,
        "elements": jsontext.elements_of(matroid),
    }
    if len(matroid) <= LISTED_UP_TO:
        return document | {"fingerprint": fingerprint(matroid.on_indices)}
    return document | {"version": 3, "sketch": sketch(matroid.on_indices)}


def with_steps(document: dict[str, Any], steps: list[Step]) -> dict[str, Any]:
    version = max(document["version"], *map(version_of, steps))
    return document | {"version": version, "steps": steps}


def blank(status: str) -> dict[str, Any]:
    """A certificate has the oldest version that can express it, so that more releases read it."""
    return {"format": FORMAT, "version": 1, "status": status}


def _recognised(document: Any) -> dict[str, Any]:
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError("this is not a certificate; make one with solve --certificate")
    jsontext.require_version(document, VERSION)
    return document


def load(path: str) -> list[dict[str, Any]]:
    with open_source(path, Options()) as source:
        documents = []
        for line, value in jsontext.documents(jsontext.text_of(source)):
            with located(f"line {line}"):
                documents.append(_recognised(value))
        if not documents:
            raise InputError("there is no certificate in it")
        return documents


def _same_labels(stored: Any, labels: Any) -> bool:
    """An integer may be stored as text, as Sage's are, and as NumPy's were by release 0.2.0."""
    if stored == labels:
        return True
    if isinstance(labels, list):
        is_as_long = isinstance(stored, list) and len(stored) == len(labels)
        return is_as_long and all(map(_same_labels, stored, labels))
    return stored in (str(labels), f"{labels}.0") and isinstance(labels, int)


def judge_certificate(matroid: Matroid, document: Unchecked) -> Check:
    try:
        require(document.get("status") != "unknown", "its search ran out of time")
        require(
            _same_labels(document.get("elements"), jsontext.elements_of(matroid)),
            "it is for another input, or lists the elements in another order",
        )
        steps = check_claim(matroid.on_indices, document)
    except Rejected as error:
        return Check(False, None, False, str(error))
    status, fundamental = str(document["status"]), bool(document["fundamental"])
    rules = tuple(sorted({step["rule"] for step in steps}))
    kind = "fundamental" if fundamental else "cycle"
    reason = f"it proves that there is {'a' if status == 'exists' else 'no'} {kind} system"
    footing = rests_on(steps or None, matroid.on_indices.is_surely_binary)
    return Check(True, status, fundamental, reason, rules, footing)


def check(
    matroid: MatroidLike,
    certificate: dict[str, Any] | str | PathLike[str],
    *,
    timeout: float | None = None,
) -> Check:
    """Does a certificate prove its claim for this input? The checker does not use the search.

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        certificate: What `Result.certificate` returned, or the path of a file that holds one.
        timeout: The limit in seconds, or None for no limit.

    Raises:
        InputError: It is no certificate at all. One that is merely wrong gives a false `Check`.
        OutOfTime: The time limit or a size limit was reached.

    >>> import cyclesystems as cs
    >>> certificate = cs.solve("K3,3").certificate()
    >>> cs.check("K3,3", certificate).status, cs.check("K5", certificate).valid
    ('none', False)
    """
    with until(deadline_after(timeout)):
        if isinstance(certificate, str | PathLike):
            documents = load(fspath(certificate))
            if len(documents) > 1:
                raise InputError(f"{certificate} holds several certificates; pass one of them")
            certificate = documents[0]
        return judge_certificate(as_matroid(matroid), _recognised(certificate))
