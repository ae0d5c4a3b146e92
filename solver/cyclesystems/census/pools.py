"""Where batches run: what a census needs of a pool, and the pool of local cores."""

from abc import ABC, abstractmethod
from concurrent.futures import Future, ThreadPoolExecutor

from cyclesystems.census.processes import cores
from cyclesystems.census.supervisor import Batch, Supervisor
from cyclesystems.census.worker import Task
from cyclesystems.formats.source import Line

RESUMES = "what is stored is kept, and the same command resumes"


class Pool(ABC):
    in_flight: int
    """How many batches to keep under way, so that no worker waits."""

    @abstractmethod
    def submit(self, lines: list[Line], task: Task) -> Future[Batch]: ...

    def result(self, future: Future[Batch]) -> Batch:
        """Of a finished batch. Raises `WorkerLost` if it should be submitted again."""
        return future.result()

    def check(self) -> None:  # noqa: B027
        """Called now and then while there is work, to notice what would hold it up."""

    @abstractmethod
    def close(self) -> None:
        """Stop all work."""


class LocalPool(Pool):
    def __init__(self, jobs: int | None) -> None:
        jobs = jobs or cores()
        self.in_flight = 2 * jobs
        self._threads, self._supervisor = ThreadPoolExecutor(jobs), Supervisor()

    def submit(self, lines: list[Line], task: Task) -> Future[Batch]:
        return self._threads.submit(self._supervisor.work, lines, task)

    def close(self) -> None:
        self._supervisor.close()
        self._threads.shutdown(cancel_futures=True)
