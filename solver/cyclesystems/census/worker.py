"""A worker process, which decides batches of codes. It needs no file and keeps no state.

It reads pickled requests `(lines, task)` from stdin. To each it replies on stdout with the list of
answers that lookups and the short cut for small graphs gave, then the `Stage`s of the other lines
in order, and then None.
"""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from time import monotonic
from typing import NamedTuple

from cyclesystems.census import codes, lookup
from cyclesystems.census.answers import Answer, Question
from cyclesystems.census.classify import classify, is_minimal
from cyclesystems.census.findings import Finding, Sought, find
from cyclesystems.census.processes import serve
from cyclesystems.clock import deadline_after, until
from cyclesystems.engines.problem import Found, Settings
from cyclesystems.engines.structure.small import decide_small
from cyclesystems.errors import InputError, OutOfTime, TooLarge, method_of
from cyclesystems.formats.source import Line
from cyclesystems.public.solving import solve_or_raise
from cyclesystems.public.system import CycleSystem

# A worker hands back what it has after this long, so that answers are stored as they come.
SECONDS_PER_BATCH = 3.0
SHORT_CODE = 12
"""The length of graph6 for 12 vertices."""


class Task(NamedTuple):
    question: Question
    known: lookup.Keys | None = None
    """The sorted keys of graphs without a system, all on `known_order` vertices."""
    known_order: int = 0
    sought: Sought | None = None
    """What to find for each line, in place of deciding it."""


class Stage(NamedTuple):
    """What is known of a line so far. It is sent early in case the process does not survive."""

    answer: Answer | Finding
    last: bool
    bad: str | None = None
    """What is wrong with the line, if it is no instance."""


def unanswered(line: Line) -> Answer:
    return Answer(line.number, line.text, "unknown", "timeout")


def blank(line: Line, task: Task) -> Answer | Finding:
    """What is known of a line before any work."""
    return Finding(*line) if task.sought else unanswered(line)


def _work(lines: list[Line], task: Task, send: Callable[[object], None]) -> None:
    _load_libraries(task.question.engine)
    stop = monotonic() + SECONDS_PER_BATCH
    refuted = _looked_up(lines, task)
    ready = {}
    if not task.question.classify and task.known is not None:
        ready = refuted | _quickly_found([x for x in lines if x.number not in refuted])
    send(list(ready.values()))
    for line in lines:
        if line.number not in ready:
            if task.sought:
                send(_finding(task.sought, line, task.question))
            else:
                send(_answer(refuted.get(line.number) or unanswered(line), task.question, send))
            if monotonic() > stop:
                break
    send(None)


@cache
def _load_libraries(engine: str) -> None:
    """So that no instance is charged for the time that this takes."""
    solve_or_raise(codes.decode("E]~o"), engine=engine)


def _looked_up(lines: list[Line], task: Task) -> dict[int, Answer]:
    refuted: list[Line] = []
    if task.known is not None and len(task.known):
        for order in range(task.known_order + 1, lookup.LARGEST_ORDER + 1):
            first, length = chr(63 + order), 1 + (order * (order - 1) // 2 + 5) // 6
            alike = [x for x in lines if x.text[0] == first and len(x.text) == length]
            if alike := [x for x in alike if x.text.isascii()]:
                graphs, valid = lookup.adjacency([x.text for x in alike], order)
                hits = valid & lookup.refuted(graphs, task.known, task.known_order)
                refuted += (x for x, hit in zip(alike, hits.tolist(), strict=True) if hit)
    return {n: Answer(n, code, "none", "lookup", None, False) for n, code in refuted}


def _quickly_found(lines: list[Line]) -> dict[int, Answer]:
    """The small graphs in which the short cut finds a system. They need no watching one by one."""
    found, settings = {}, Settings()
    for number, code in lines:
        with suppress(InputError):
            if len(code) <= SHORT_CODE and codes.is_graph6(code):
                graph = codes.decode(code)
                if isinstance(outcome := decide_small(graph, settings), Found):
                    CycleSystem._found(graph, outcome.rows)  # Only to verify them.
                    found[number] = Answer(number, code, "exists", outcome.method)
    return found


def _answer(answer: Answer, question: Question, send: Callable[[Stage], None]) -> Stage:
    engine = question.engine
    try:
        with until(deadline_after(question.timeout)):
            matroid = codes.decode(answer.code)
            matroid = matroid.dual() if question.dual else matroid
            if answer.status == "unknown":
                result = solve_or_raise(matroid, engine=engine)
                answer = answer._replace(status=result.status, method=result.method)
            if not answer.is_whole(classify=False):
                send(Stage(answer, last=False))
                answer = answer._replace(minimal=is_minimal(matroid.on_indices, engine))
            if question.classify:
                send(Stage(answer, last=False))
                classes = classify(matroid, answer.status == "exists", engine)
                answer = answer._replace(**classes._asdict())
    except TooLarge as error:
        # More time would not help, so no time limit is to blame.
        if answer.status == "unknown":
            answer = answer._replace(method=method_of(error))
    except OutOfTime:
        answer = answer._replace(timeout=question.timeout)
    except InputError as error:
        return Stage(answer, last=True, bad=str(error).removeprefix("line 1, "))
    return Stage(answer, last=True)


def _finding(sought: Sought, line: Line, question: Question) -> Stage:
    try:
        return Stage(find(sought, Finding(*line), question), last=True)
    except InputError as error:
        return Stage(Finding(*line), last=True, bad=str(error).removeprefix("line 1, "))


def _serve(receive: Callable[[], tuple[list[Line], Task]], send: Callable[[object], None]) -> None:
    while True:
        _work(*receive(), send)


def main() -> None:
    serve(_serve)
