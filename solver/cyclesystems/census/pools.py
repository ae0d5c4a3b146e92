"""Where batches run: in this process, on local cores, or on a Dask cluster."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from typing import Any

from cyclesystems.census.worker import Batch, Task, work
from cyclesystems.errors import InputError
from cyclesystems.formats.source import Line

CONNECT_SECONDS = 10


class Pool:
    """Runs each batch at once, in this process."""

    in_flight = 1
    """How many batches to keep under way, so that no worker waits."""

    def submit(self, lines: list[Line], task: Task) -> Future[Batch]:
        future: Future[Batch] = Future()
        future.set_result(work(lines, task))
        return future

    def close(self) -> None:
        """Stop all work."""


def _start_worker() -> None:
    # Ctrl-C is the parent's to handle, and a worker must not outlive a parent that is killed.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if parent := multiprocessing.parent_process():

        def follow() -> None:
            parent.join()
            os._exit(1)

        threading.Thread(target=follow, daemon=True).start()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker that starts here inherits the mask, so Ctrl-C cannot catch it while it loads."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


class LocalPool(Pool):
    def __init__(self, jobs: int) -> None:
        self._jobs, self.in_flight = jobs, 2 * jobs
        self._executor = self._start()

    def _start(self) -> ProcessPoolExecutor:
        return ProcessPoolExecutor(self._jobs, multiprocessing.get_context("spawn"), _start_worker)

    def submit(self, lines: list[Line], task: Task) -> Future[Batch]:
        with _interrupts_held():
            try:
                return self._executor.submit(work, lines, task)
            except BrokenExecutor:
                self.close()
                self._executor = self._start()
                return self._executor.submit(work, lines, task)

    def close(self) -> None:
        for process in multiprocessing.active_children():
            process.kill()
        self._executor.shutdown(cancel_futures=True)


class DaskPool(Pool):
    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise InputError('--scheduler needs Dask: pip install ".[dask]" in a clone') from None
        connect: Any = distributed.Client
        try:
            self._client = connect(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None
        self._executor = self._client.get_executor(pure=False)

    def submit(self, lines: list[Line], task: Task) -> Future[Batch]:
        # Workers come and go, so the number of batches to keep in flight follows them.
        self.in_flight = 2 * max(sum(self._client.nthreads().values()), 1)
        future: Future[Batch] = self._executor.submit(_work_packed, _Packed(lines, task))
        return future

    def close(self) -> None:
        self._client.close()


class _Packed:
    """Dask looks inside lists and tuples for task names; it leaves this alone."""

    def __init__(self, lines: list[Line], task: Task) -> None:
        self.lines, self.task = lines, task


def _work_packed(packed: _Packed) -> Batch:
    return work(packed.lines, packed.task)


def local_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def open_pool(jobs: int | None, scheduler: str | None) -> Iterator[Pool]:
    jobs = jobs or local_cores()
    pool = DaskPool(scheduler) if scheduler else LocalPool(jobs) if jobs > 1 else Pool()
    try:
        yield pool
    finally:
        pool.close()
