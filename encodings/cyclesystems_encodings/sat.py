"""The PySAT back end: one incremental CaDiCaL instance."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from pysat.solvers import Cadical195

from cyclesystems_encodings.backend import Poll
from cyclesystems_encodings.cnf import Cnf

# CaDiCaL cannot be interrupted, so it runs in slices. A fixed length keeps runs repeatable.
CONFLICTS_PER_SLICE = 1000


class Sat(Cnf):
    def __init__(self, poll: Poll) -> None:
        super().__init__(poll)
        self._solver = Cadical195()
        # On the main thread PySAT takes over SIGINT, and jumps out of the solver when it comes,
        # which leaves the instance corrupt. On any other thread it leaves signals alone.
        self._thread = ThreadPoolExecutor(1)
        self._contradictory = False

    def add_clause(self, literals: Sequence[int]) -> None:
        if literals:
            self._solver.add_clause(literals)
        else:
            self._contradictory = True

    def prefer(self, literals: Sequence[int]) -> None:
        self._solver.set_phases(literals)

    def solve(self) -> set[int] | None:
        while not self._contradictory:
            self.poll()
            self._solver.conf_budget(CONFLICTS_PER_SLICE)
            satisfiable = self._thread.submit(self._solver.solve_limited).result()
            if satisfiable:
                return {literal for literal in self._solver.get_model() or () if literal > 0}
            self._contradictory = satisfiable is False
        return None

    def close(self) -> None:
        self._thread.shutdown()
        self._solver.delete()
