"""Running batches in worker processes, so that a line can cost no more than its own answer.

A line may exhaust memory, crash a solver, or stay in code that never looks at the clock. The worker
then dies or is killed, which needs no signal handler and works from any thread.
"""

import threading
from collections import deque
from contextlib import suppress
from math import inf
from queue import Empty, SimpleQueue
from time import monotonic
from typing import Any, NamedTuple

from cyclesystems.alarm import GRACE_SECONDS
from cyclesystems.census import worker
from cyclesystems.census.answers import Answer
from cyclesystems.census.findings import Finding
from cyclesystems.census.processes import NO_MEMORY, Process
from cyclesystems.census.worker import Task, blank
from cyclesystems.clock import deadline_after
from cyclesystems.formats.source import Line


class Batch(NamedTuple):
    answers: list[Answer | Finding]
    bad: list[Line]
    """Line numbers, each with what is wrong there."""
    failed: list[Line]
    """Line numbers, each with why its worker died."""
    unfinished: list[Line]


class WorkerLost(Exception):
    """The message says why. Out of `Supervisor.work`, it means that no line is to blame."""


class _Process(Process):
    def __init__(self) -> None:
        self._replies: SimpleQueue[Any] = SimpleQueue()
        super().__init__(worker.__name__, self._replies.put)

    def receive(self, deadline: float = inf) -> Any:
        """Raises `Empty` at the deadline, and `WorkerLost` if the process has died."""
        left = max(deadline - monotonic(), 0)
        reply = self._replies.get(timeout=left if left < threading.TIMEOUT_MAX / 2 else None)
        if reply is EOFError:
            raise WorkerLost(self.cause_of_death())
        return reply


def _follow(process: _Process, waiting: deque[Line], task: Task, batch: Batch) -> bool:
    """Move lines from `waiting` into the batch. False if the process is of no more use."""
    limit = task.question.timeout
    while waiting:
        answer = blank(waiting[0], task)
        deadline = deadline_after(limit) + GRACE_SECONDS
        try:
            while (step := process.receive(deadline)) and not step.last:
                answer = step.answer
        except Empty:
            waiting.popleft()
            batch.answers.append(answer._replace(timeout=limit))
            return False
        except WorkerLost as death:
            if answer.status == "unknown":
                answer = answer._replace(method="memory" if str(death) == NO_MEMORY else "crash")
            batch.answers.append(answer)
            batch.failed.append(Line(waiting.popleft().number, str(death)))
            return False
        if step is None:
            return True
        waiting.popleft()
        if step.bad:
            batch.bad.append(Line(answer.position, step.bad))
        else:
            batch.answers.append(step.answer)
    with suppress(WorkerLost):
        return process.receive() is None
    return False


class Supervisor:
    """Keeps a worker process for each thread that is in `work` at the same time."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._idle: list[_Process] = []
        self._busy: set[_Process] = set()
        self._closed = False

    def work(self, lines: list[Line], task: Task) -> Batch:
        """Answer at least one of the lines."""
        batch = self._attempt(lines, task)
        if not batch.failed or batch.failed[0].text == NO_MEMORY:
            return batch
        # The blow may have come from outside, so the line gets a second chance.
        *answers, cut_short = batch.answers
        again = self._attempt([Line(cut_short.position, cut_short.code)], task)
        return Batch(answers + again.answers, batch.bad + again.bad, again.failed, batch.unfinished)

    def _attempt(self, lines: list[Line], task: Task) -> Batch:
        process, healthy = self._take(), False
        try:
            process.send((lines, task))
            batch = Batch(process.receive(), [], [], [])
            ready = {answer.position for answer in batch.answers}
            waiting = deque(line for line in lines if line.number not in ready)
            healthy = _follow(process, waiting, task, batch)
        finally:
            self._give_back(process, healthy)
        return batch._replace(unfinished=list(waiting))

    def _take(self) -> _Process:
        with self._lock:
            if self._closed:
                raise WorkerLost("the census has stopped")
            process = self._idle.pop() if self._idle else _Process()
            self._busy.add(process)
            return process

    def _give_back(self, process: _Process, healthy: bool) -> None:
        with self._lock:
            self._busy.remove(process)
            if healthy and not self._closed:
                self._idle.append(process)
                return
        process.close()

    def close(self) -> None:
        """Stop all work."""
        with self._lock:
            self._closed = True
            for process in self._busy:
                process.kill()
            while self._idle:
                self._idle.pop().close()
