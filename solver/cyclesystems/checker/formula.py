"""A core's formula, rebuilt from its description in docs/certificates.md, and its proof checked."""

from collections.abc import Iterator, Sequence

from cyclesystems.bits import members
from cyclesystems.checker.goals import Rejected, require
from cyclesystems.clock import tick

CHARACTERS_AT_ONCE = 100_000


class Formula:
    def __init__(self, variables: int) -> None:
        self.variables = variables
        self.clauses: list[list[int]] = []

    def fresh(self, how_many: int) -> list[int]:
        self.variables += how_many
        return list(range(self.variables - how_many + 1, self.variables + 1))

    def at_most(self, literals: list[int], k: int, unless: Sequence[int] = ()) -> None:
        spare = len(literals) - k
        if k < 0:
            self.clauses.append([*unless])
        elif spare > k:
            self.clauses.append([*unless, -self._tally(literals, k + 1, True)[k]])
        elif spare > 0:
            self.clauses.append([*unless, self._tally([-x for x in literals], spare, False)[-1]])

    def _tally(self, literals: list[int], cap: int, upwards: bool) -> list[int]:
        """Variables for "at least 1, 2, ... of the literals hold". Given those meanings, every
        clause is true, so the clauses rule out nothing."""
        if len(literals) == 1:
            return literals
        middle = len(literals) // 2
        a = self._tally(literals[:middle], cap, upwards)
        b = self._tally(literals[middle:], cap, upwards)
        out = self.fresh(min(len(literals), cap))
        for total, output in enumerate(out):
            tick()
            # Upwards, i and j from the halves make i + j; downwards, i + j + 1 needs one more.
            share = total + upwards
            for i in range(max(0, share - len(b)), min(share, len(a)) + 1):
                j = share - i
                if upwards:
                    self.clauses.append([output, *(-x for x in a[i - 1 : i] + b[j - 1 : j])])
                else:
                    self.clauses.append([-output, *a[i : i + 1], *b[j : j + 1]])
        return out


def build_formula(
    candidates: list[int],
    corank: int,
    exposed: list[int],
    fundamental: bool,
    stopping: list[int],
    forbidden: Sequence[Sequence[int]] = (),
) -> Formula:
    formula = Formula(len(candidates))
    numbered = list(enumerate(candidates, 1))

    def holding(e: int) -> list[int]:
        return [x for x, candidate in numbered if candidate >> e & 1]

    formula.at_most([x for x, _ in numbered], corank)
    for e in exposed:
        formula.at_most(holding(e), 1)
    if fundamental:
        covered = sorted({e for candidate in candidates for e in members(candidate)})
        alone = dict(zip(covered, formula.fresh(len(covered)), strict=True))
        for e in covered:
            formula.at_most(holding(e), 1, [-alone[e]])
        formula.clauses += ([-x, *(alone[e] for e in members(c))] for x, c in numbered)
    for elements in stopping:
        tick()
        formula.clauses.append([x for x, c in numbered if (c & elements).bit_count() == 1])
    if forbidden:
        formula.at_most([-x for x, _ in numbered], len(candidates) - corank)
        formula.clauses += ([-i - 1 for i in rows] for rows in forbidden)
    return formula


def _steps(proof: str, variables: int) -> Iterator[tuple[str, Sequence[int]]]:
    """The proof is parsed a stretch at a time, so that the time limit holds for a long one."""
    import dratify

    start = 0
    while start < len(proof):
        end = proof.find(" 0\n", start + CHARACTERS_AT_ONCE)
        end = len(proof) if end < 0 else end + len(" 0\n")
        try:
            steps = list(dratify.parse_proof(proof[start:end]))
        except ValueError as error:
            before = proof.count("\n", 0, start)
            raise ValueError(
                f"after its first {before} lines, {error}" if start else error
            ) from None
        for kind, literals in steps:
            tick()
            # The checker makes room for every variable up to the largest.
            largest = abs(dratify.to_dimacs(max(literals, default=0)))
            require(largest <= variables + len(proof), "the DRAT proof has too large a variable")
            yield kind, literals
        start = end


def check_drat(variables: int, clauses: list[list[int]], proof: object) -> None:
    import dratify

    if not isinstance(proof, str):
        raise Rejected("the DRAT proof is missing")
    cnf = dratify.CNF(variables)
    for clause in clauses:
        tick()
        cnf.add(map(dratify.from_dimacs, clause))
    try:
        # With RAT steps, dratify 0.1.10 accepts false proofs: it keeps what a deleted clause
        # implied. Unit propagation alone derives only consequences, and CaDiCaL needs no more.
        outcome = dratify.DRATChecker(cnf, check_rat=False).check(_steps(proof, variables))
    except ValueError as error:
        raise Rejected(f"the DRAT proof cannot be read: {error}") from None
    require(outcome.ok and outcome.reached_empty, f"the DRAT proof fails: {outcome.reason}")
    require(proof.split()[-1:] == ["0"], "the DRAT proof is cut off")
