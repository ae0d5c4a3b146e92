"""A worker of `--jobs`. What its turns would print, it sends to the process that started it.

A thread of its own does the sending. So a result does not wait for a slow instance after it, and
the alarm of a time limit cannot cut a message in two.
"""

import io
import os
import sys
import threading
import traceback
from collections import deque
from collections.abc import Callable
from enum import IntEnum
from itertools import groupby
from operator import itemgetter
from time import monotonic, sleep
from typing import Any, NamedTuple

from cyclesystems.census.processes import serve
from cyclesystems.errors import InputError, OutOfTime

SECONDS_BETWEEN_REPLIES = 0.05
MOST_WAITING = 2**16
SIZE_OF_OTHER_EVENTS = 256


class Event(IntEnum):
    OUT = 0
    ERR = 1
    KEEP = 2
    RAISE = 3


class Reply(NamedTuple):
    events: list[tuple[Event, Any]]
    size: int
    """About how much room they take."""
    status: int
    seconds: float | None
    """What the batch took, if this is its last reply."""


class _Outbox:
    def __init__(self, send: Callable[[object], None]) -> None:
        self._send, self._lock = send, threading.Lock()
        self._events: deque[tuple[Event, Any]] = deque()
        threading.Thread(target=self._send_now_and_then, daemon=True).start()

    def add(self, event: Event, value: Any) -> None:
        self._events.append((event, value))
        while len(self._events) > MOST_WAITING:
            sleep(SECONDS_BETWEEN_REPLIES / 10)

    def send(self, status: int = 0, seconds: float | None = None) -> None:
        with self._lock:
            taken = [self._events.popleft() for _ in range(len(self._events))]
            events: list[tuple[Event, Any]] = []
            for event, run in groupby(taken, itemgetter(0)):
                values = [value for _, value in run]
                if event in (Event.OUT, Event.ERR):
                    values = ["".join(values)]
                events += [(event, value) for value in values]
            size = sum(len(v) if isinstance(v, str) else SIZE_OF_OTHER_EVENTS for _, v in events)
            if events or seconds is not None:
                self._send(Reply(events, size, status, seconds))

    def _send_now_and_then(self) -> None:
        try:
            while True:
                sleep(SECONDS_BETWEEN_REPLIES)
                self.send()
        except BaseException as error:
            # To go on would leave a gap in the output.
            os.write(2, f"\n{error!r}\n".encode(errors="replace"))
        finally:
            os._exit(1)


class _Text(io.TextIOBase):
    def __init__(self, outbox: _Outbox, event: Event) -> None:
        self._outbox, self._event = outbox, event

    def write(self, text: str) -> int:
        self._outbox.add(self._event, text)
        return len(text)


def _work(receive: Callable[[], Any], send: Callable[[object], None]) -> None:
    args, step = receive()
    outbox = _Outbox(send)
    sys.stdout, sys.stderr = _Text(outbox, Event.OUT), _Text(outbox, Event.ERR)
    args.keep = lambda value: outbox.add(Event.KEEP, value)
    while True:
        batch, start, worst = receive(), monotonic(), 0
        try:
            for notes, turn in batch:
                if notes:
                    sys.stderr.write(notes)
                worst = max(worst, step(args, turn))
        except (InputError, OutOfTime, MemoryError, OSError) as error:
            outbox.add(Event.RAISE, error)
        except Exception:
            outbox.add(Event.RAISE, RuntimeError(f"in a worker:\n{traceback.format_exc()}"))
        outbox.send(worst, monotonic() - start)


def main() -> None:
    serve(_work)
