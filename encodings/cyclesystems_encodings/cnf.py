"""Formulas as plain clauses, with cardinality by a totalizer.

A totalizer is a binary tree over the literals. Each node has outputs "at least 1", "at least 2",
..., cut off just past the bound, and clauses that push counts up from its two children.
Certificates depend on the numbering of variables here, so it must not change.
"""

from collections.abc import Sequence

from cyclesystems_encodings.backend import Poll


class Cnf:
    def __init__(self, poll: Poll) -> None:
        self.poll = poll
        self.variables = 0
        self.clauses: list[list[int]] = []

    def new_variable(self) -> int:
        self.variables += 1
        return self.variables

    def add_clause(self, literals: Sequence[int]) -> None:
        self.clauses.append(list(literals))

    def at_most(self, literals: Sequence[int], bound: int, guard: int | None = None) -> None:
        unless = [] if guard is None else [-guard]
        if bound < 0:
            self.add_clause(unless)
        elif bound < len(literals):
            self.add_clause([*unless, -self._counter(literals, bound + 1)[bound]])

    def _counter(self, literals: Sequence[int], most: int) -> list[int]:
        if len(literals) == 1:
            return list(literals)
        half = len(literals) // 2
        left, right = self._counter(literals[:half], most), self._counter(literals[half:], most)
        outputs = [self.new_variable() for _ in range(min(len(literals), most))]
        for i in range(len(left) + 1):
            self.poll()
            given = [-left[i - 1]] if i else []
            if i:
                self.add_clause([*given, outputs[i - 1]])
            for j in range(1, min(len(right), len(outputs) - i) + 1):
                self.add_clause([*given, -right[j - 1], outputs[i + j - 1]])
        return outputs
