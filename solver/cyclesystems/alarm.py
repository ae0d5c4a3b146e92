"""Stopping code that never looks at the clock: by SIGALRM where there is one, and by Ctrl-C.

Neither stops an import. A library that is half loaded turns the exception into another, or is left
broken for the next instance. So a signal that comes during an import is put off until after it.
"""

import _thread
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from types import FrameType

from cyclesystems.clock import deadline_after, until
from cyclesystems.errors import OutOfTime

GRACE_SECONDS = 0.4
RETRY_SECONDS = 0.02


def _import_depth(frame: FrameType | None) -> int:
    """The caller may itself be running inside an import, so only a rise in this counts."""
    depth = 0
    while frame is not None:
        depth += frame.f_code.co_filename.startswith("<frozen importlib")
        frame = frame.f_back
    return depth


def _is_main_thread() -> bool:
    return threading.current_thread() is threading.main_thread()


@contextmanager
def interruptible() -> Iterator[None]:
    """Within the block, Ctrl-C waits for the end of an import."""
    depth = _import_depth(sys._getframe())

    def interrupt(_: int, frame: FrameType | None) -> None:
        if _import_depth(frame) <= depth:
            raise KeyboardInterrupt
        threading.Timer(RETRY_SECONDS, _thread.interrupt_main).start()

    with ExitStack() as stack:
        if _is_main_thread() and signal.getsignal(signal.SIGINT) is signal.default_int_handler:
            stack.callback(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, interrupt))
        yield


def disarm() -> None:
    """Call off the alarm, so that it cannot cut an answer short while that is being written."""
    if hasattr(signal, "SIGALRM"):
        signal.setitimer(signal.ITIMER_REAL, 0)


@contextmanager
def time_limit(seconds: float | None) -> Iterator[None]:
    """A deadline, backed by an alarm for code that cannot check the clock, such as networkx."""
    depth = 0 if seconds is None else _import_depth(sys._getframe())

    def ring(_: int, frame: FrameType | None) -> None:
        if _import_depth(frame) <= depth:
            raise OutOfTime("the time limit ran out")
        signal.setitimer(signal.ITIMER_REAL, RETRY_SECONDS)

    with ExitStack() as stack:
        stack.enter_context(until(deadline_after(seconds)))
        if (
            seconds is not None
            and seconds < 1e8
            and hasattr(signal, "SIGALRM")
            and _is_main_thread()
        ):
            stack.callback(signal.signal, signal.SIGALRM, signal.signal(signal.SIGALRM, ring))
            stack.callback(disarm)
            signal.setitimer(signal.ITIMER_REAL, seconds + GRACE_SECONDS)
        yield
