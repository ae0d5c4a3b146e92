"""Worker processes: a new Python that is sent pickled requests, and sends pickled replies.

Nothing is forked, so it works alike on every system. Nor is `multiprocessing` used, which the
daemonic workers of Dask may not do. The pickles are only ever our own.
"""

import os
import pickle
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from typing import IO, Any, NoReturn

NO_MEMORY = "out of memory"
_SIGNS_OF_NO_MEMORY = "MemoryError", "bad_alloc", "allocate memory", "can't start new thread"


class Process:
    """Runs `main()` of a module, which is to call `serve`.

    Each reply is handed to `deliver`, in a thread of its own, and after the last `EOFError` is.
    """

    def __init__(self, module: str, deliver: Callable[[Any], object]) -> None:
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115
        self._child = subprocess.Popen(
            [sys.executable, "-Pc", f"from {module} import main; main()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"},
        )
        assert self._child.stdin and self._child.stdout
        self._requests = self._child.stdin
        _forward(self._child.stdout, deliver, lambda: deliver(EOFError))

    def send(self, request: object) -> None:
        # If the process is dead, its replies end.
        with suppress(OSError):
            pickle.dump(request, self._requests)
            self._requests.flush()

    def cause_of_death(self) -> str:
        with suppress(subprocess.TimeoutExpired):
            self._child.wait(5)
        self._errors.seek(0)
        said = self._errors.read().decode(errors="replace").strip().rpartition("\n")[2].strip()
        if any(sign in said for sign in _SIGNS_OF_NO_MEMORY):
            return NO_MEMORY
        if self._child.returncode == -9:
            return "killed, perhaps for lack of memory"
        return said[:200] or f"exit status {self._child.returncode}"

    def kill(self) -> None:
        self._child.kill()

    def close(self) -> None:
        self.kill()
        self._child.wait()
        self._errors.close()
        with suppress(OSError):
            self._requests.close()


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _forward(
    pipe: IO[bytes], deliver: Callable[[Any], object], at_end: Callable[[], object]
) -> None:
    """Deliver the pickles that come down a pipe, in a thread of its own."""

    def read() -> None:
        try:
            with pipe:
                while True:
                    deliver(pickle.load(pipe))
        except (EOFError, OSError, pickle.UnpicklingError):
            pass
        finally:
            at_end()

    threading.Thread(target=read, daemon=True).start()


def serve(work: Callable[[Callable[[], Any], Callable[[object], None]], object]) -> NoReturn:
    """Be a worker. `work` is given a function that receives and one that sends."""
    # Ctrl-C is the parent's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.set_int_max_str_digits(0)
    # The pipes move out of the reach of libraries that print, or that probe stdin as they load.
    incoming, outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)

    def send(message: object) -> None:
        pickle.dump(message, outgoing)
        outgoing.flush()

    requests: SimpleQueue[Any] = SimpleQueue()
    # A worker must not outlive a parent that is killed, even in the middle of a search.
    _forward(incoming, requests.put, lambda: os._exit(1))
    try:
        work(requests.get, send)
    except MemoryError:
        # There may be no room for a traceback.
        os.write(2, b"\nMemoryError\n")
    except Exception as error:
        os.write(2, f"\n{error!r}\n".encode(errors="replace"))
    finally:
        os._exit(1)
