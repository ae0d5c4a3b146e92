"""`--jobs`: worker processes take the turns of a stream, and this one prints them in order.

This process reads the input, and hands a batch of turns to each idle worker. A worker replies with
*events*: text for stdout or stderr, something to keep, an exception, or the end of the batch. They
are played here once all earlier batches have been, so the output is that of a single job.
"""

import argparse
import io
import sys
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import ExitStack, redirect_stderr
from queue import Empty, SimpleQueue
from time import sleep
from typing import Any

from cyclesystems.census.processes import Process, cores
from cyclesystems.cli import job_worker
from cyclesystems.cli.job_worker import Event, Reply
from cyclesystems.cli.turns import Action, Turn
from cyclesystems.errors import OutOfTime

SECONDS_PER_BATCH = 0.1
LARGEST_BATCH = 1024
MOST_HELD = 2**25
"""A worker that is this many characters ahead of the output is made to wait."""


class _Worker:
    def __init__(self, inbox: SimpleQueue[tuple["_Worker", Any]]) -> None:
        self.batch: _Batch | None = None
        self.received = self.played = 0
        self._inbox, self._is_closed = inbox, False
        self.process = Process(job_worker.__name__, self._deliver)

    def _deliver(self, reply: Any) -> None:
        self._inbox.put((self, reply))
        if isinstance(reply, Reply):
            self.received += reply.size
        while self.received - self.played > MOST_HELD and not self._is_closed:
            sleep(job_worker.SECONDS_BETWEEN_REPLIES)

    def close(self) -> None:
        self._is_closed = True
        self.process.close()


class _Batch:
    def __init__(self, worker: _Worker, size: int) -> None:
        self.worker, self.size = worker, size
        self.replies: deque[Reply] = deque()


def in_parallel(
    args: argparse.Namespace,
    step: Action,
    turns: Iterator[Turn],
    keep: Callable[[Any], object] | None,
) -> int:
    inbox: SimpleQueue[tuple[_Worker, Any]] = SimpleQueue()
    idle: list[_Worker] = []
    batches: deque[_Batch] = deque()
    unstarted, size, worst = args.jobs or cores(), 1, 0
    with ExitStack() as stack:
        # The next batch is read while the workers are busy.
        ahead = _next_batch(turns, size)
        while ahead or batches:
            if ahead and (idle or unstarted):
                if not idle:
                    idle.append(_Worker(inbox))
                    stack.callback(idle[-1].close)
                    idle[-1].process.send((args, step))
                    unstarted -= 1
                worker = idle.pop()
                worker.batch = _Batch(worker, len(ahead))
                batches.append(worker.batch)
                worker.process.send(ahead)
                ahead = _next_batch(turns, size)
                continue
            try:
                # On Windows, Ctrl-C does not end a wait.
                worker, reply = inbox.get(timeout=1)
            except Empty:
                continue
            if reply is EOFError:
                reply = _last_words(worker)
                if worker in idle:
                    idle.remove(worker)
                    batches.append(_Batch(worker, 0))
                    worker.batch = batches[-1]
            assert worker.batch
            worker.batch.replies.append(reply)
            if reply.seconds is not None:
                fitting = SECONDS_PER_BATCH * worker.batch.size / max(reply.seconds, 1e-6)
                size = max(min(int(fitting), 2 * size, LARGEST_BATCH), 1)
                idle.append(worker)
            worst = max(worst, _play(batches, keep))
    return worst


def _next_batch(turns: Iterator[Turn], size: int) -> list[tuple[str, Turn]]:
    """Each turn with the notes that reading it gave, which are to be shown in their place."""
    batch: list[tuple[str, Turn]] = []
    notes, shown = io.StringIO(), 0
    with redirect_stderr(notes):
        while len(batch) < size and (turn := next(turns, None)):
            batch.append((notes.getvalue()[shown:], turn))
            shown = notes.tell()
    sys.stderr.write(notes.getvalue()[shown:])
    return batch


def _last_words(worker: _Worker) -> Reply:
    cause = worker.process.cause_of_death()
    lost = OutOfTime(f"a worker was lost ({cause}), so the rest of the input is not answered")
    return Reply([(Event.RAISE, lost)], 0, 0, None)


def _play(batches: deque[_Batch], keep: Callable[[Any], object] | None) -> int:
    """Play the replies whose turn has come, and return their worst exit status."""
    worst = 0
    while batches and batches[0].replies:
        reply = batches[0].replies.popleft()
        for event, value in reply.events:
            if event == Event.OUT:
                sys.stdout.write(value)
            elif event == Event.ERR:
                sys.stdout.flush()
                sys.stderr.write(value)
            elif event == Event.RAISE:
                sys.stdout.flush()
                raise value
            elif keep:
                keep(value)
        sys.stdout.flush()
        batches[0].worker.played += reply.size
        worst = max(worst, reply.status)
        if reply.seconds is not None:
            batches.popleft()
    return worst
