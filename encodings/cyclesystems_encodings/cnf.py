"""Formulas as plain clauses, with cardinality by a totalizer.

A totalizer is a binary tree over the literals. Each node has outputs "at least 1", "at least 2",
..., cut off at the count that matters. Its clauses either push counts up from its two children,
for an upper bound, or demand them of the children, for a lower one.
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
        elif 2 * bound < len(literals):
            self.add_clause([*unless, -self._counter(literals, bound + 1, True)[bound]])
        elif bound < len(literals):
            # It is cheaper to count the false ones.
            false = self._counter([-x for x in literals], len(literals) - bound, False)
            self.add_clause([*unless, false[-1]])

    def _counter(self, literals: Sequence[int], most: int, upwards: bool) -> list[int]:
        if len(literals) == 1:
            return list(literals)
        half = len(literals) // 2
        left = self._counter(literals[:half], most, upwards)
        right = self._counter(literals[half:], most, upwards)
        outputs = [self.new_variable() for _ in range(min(len(literals), most))]
        for i in range(len(left) + 1):
            self.poll()
            for j in range(min(len(right), len(outputs) - i) + 1):
                if upwards and i + j:
                    given = [-side[k - 1] for side, k in ((left, i), (right, j)) if k]
                    self.add_clause([*given, outputs[i + j - 1]])
                elif not upwards and i + j < len(outputs):
                    self.add_clause([*left[i : i + 1], *right[j : j + 1], -outputs[i + j]])
        return outputs

    def dimacs(self, comments: Sequence[str] = ()) -> str:
        lines = [f"c {comment}" for comment in comments]
        lines.append(f"p cnf {self.variables} {len(self.clauses)}")
        lines += (" ".join(map(str, [*clause, 0])) for clause in self.clauses)
        return "\n".join(lines) + "\n"
