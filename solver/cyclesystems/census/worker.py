"""What a worker does with a batch of codes. It needs no file and keeps no state."""

from time import monotonic
from typing import NamedTuple

from cyclesystems.api import decided
from cyclesystems.census import codes, lookup
from cyclesystems.census.classify import classify, is_minimal
from cyclesystems.clock import deadline_after, until
from cyclesystems.errors import InputError, OutOfTime
from cyclesystems.formats.source import Line

# A worker hands back what it has after this long, so that answers are stored as they come.
SECONDS_PER_BATCH = 3.0


class Task(NamedTuple):
    dual: bool
    classify: bool
    timeout: float | None
    engine: str
    known: lookup.Keys | None = None
    """The sorted keys of graphs without a system, all on `known_order` vertices."""
    known_order: int = 0


class Answer(NamedTuple):
    """One row of the store."""

    position: int
    code: str
    status: str
    method: str
    timeout: float | None = None
    minimal: bool | None = None
    fundamental: bool | None = None
    planar: bool | None = None
    coned: bool | None = None
    k33_free: bool | None = None
    matroid_class: str | None = None


class Batch(NamedTuple):
    answers: list[Answer]
    bad: list[Line]
    """Line numbers, each with what is wrong there."""
    unfinished: list[Line]


def work(lines: list[Line], task: Task) -> Batch:
    stop = monotonic() + SECONDS_PER_BATCH
    refuted = _looked_up(lines, task)
    batch = Batch([], [], [])
    for i, line in enumerate(lines):
        if line.number in refuted and not task.classify:
            batch.answers.append(Answer(line.number, line.text, "none", "lookup", None, False))
        elif i and monotonic() > stop:
            batch.unfinished.append(line)
        else:
            try:
                batch.answers.append(_answer(line, task, line.number in refuted))
            except InputError as error:
                batch.bad.append(Line(line.number, str(error).removeprefix("line 1, ")))
    return batch


def _looked_up(lines: list[Line], task: Task) -> set[int]:
    refuted: set[int] = set()
    if task.known is not None and len(task.known):
        for order in range(task.known_order + 1, lookup.LARGEST_ORDER + 1):
            first, length = chr(63 + order), 1 + (order * (order - 1) // 2 + 5) // 6
            alike = [x for x in lines if x.text[0] == first and len(x.text) == length]
            if alike := [x for x in alike if x.text.isascii()]:
                graphs, valid = lookup.adjacency([x.text for x in alike], order)
                hits = valid & lookup.refuted(graphs, task.known, task.known_order)
                refuted.update(x.number for x, hit in zip(alike, hits.tolist(), strict=True) if hit)
    return refuted


def _answer(line: Line, task: Task, refuted: bool) -> Answer:
    answer = Answer(line.number, line.text, "unknown", "timeout")
    try:
        with until(deadline_after(task.timeout)):
            matroid = codes.decode(line.text)
            matroid = matroid.dual() if task.dual else matroid
            if refuted:
                answer = answer._replace(status="none", method="lookup", minimal=False)
            else:
                result = decided(matroid, engine=task.engine)
                answer = Answer(line.number, line.text, result.status, result.method)
                if result.status == "none":
                    answer = answer._replace(minimal=is_minimal(matroid._rep))
            if task.classify:
                answer = answer._replace(**classify(matroid, answer.status == "exists")._asdict())
    except OutOfTime:
        # Whatever was decided before the time ran out is kept.
        return answer._replace(timeout=task.timeout)
    return answer
