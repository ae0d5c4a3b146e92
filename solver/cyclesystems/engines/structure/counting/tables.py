"""Sums of products of tables, by eliminating one variable after another.

A table gives a weight to each way of putting its variables into states. When two tables are
multiplied, a variable that both have merges its two states, by a rule of its own. Once only one
table has a variable, it is summed out. Taking first the variable with the fewest neighbours keeps
the tables small.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from cyclesystems import limits
from cyclesystems.clock import tick
from cyclesystems.engines.structure.counting.chance import Weight

MOST_ENTRIES = 2_000_000
LONG = 16
"""From this many entries on, a convolution is quicker than taking them pair by pair."""

State = tuple[int, int]
"""Each kind of variable says what the two numbers mean."""
States = tuple[State, ...]
BLANK = (0, 0)
"""Every variable's state while nothing has happened to it."""


class Variable:
    can_convolve = False

    def shared(self, state: State) -> int:
        """The part of a state that must be the same in two states for them to merge."""
        return 0

    def merged(self, first: State, second: State) -> tuple[State, int]:
        """The joint state, and in how many ways it arises: 0 if the two clash."""
        raise NotImplementedError

    def convolved(self, first: dict[State, int], second: dict[State, int]) -> dict[State, int]:
        """The product of two tables of this variable alone, if `can_convolve`."""
        raise NotImplementedError

    def final_weight(self, state: State) -> int:
        """The factor for this state when the variable is summed out."""
        raise NotImplementedError


class Table(NamedTuple):
    variables: tuple[Variable, ...]
    entries: dict[States, Weight]

    def add(self, states: States, weight: Weight) -> None:
        if weight:
            known = self.entries.get(states)
            self.entries[states] = weight if known is None else known + weight


def single(variable: Variable, state: State, weight: Weight = 1) -> Table:
    table = Table((variable,), {})
    table.add((state,), weight)
    return table


def product(first: Table, second: Table) -> Table:
    """Its variables are those of the first table, and then the further ones of the second."""
    if first.variables == second.variables and (a := _long(first)) and (b := _long(second)):
        weights = first.variables[0].convolved(a, b)
        return Table(first.variables, {(state,): w for state, w in weights.items() if w})
    place = {variable: i for i, variable in enumerate(first.variables)}
    common = [(v, place[v], j) for j, v in enumerate(second.variables) if v in place]
    further = [j for j, v in enumerate(second.variables) if v not in place]
    partners: dict[tuple[int, ...], list[tuple[States, list[State], Weight]]] = {}
    for states, weight in second.entries.items():
        key = tuple([v.shared(states[j]) for v, _, j in common])
        partners.setdefault(key, []).append((states, [states[j] for j in further], weight))
    result = Table((*first.variables, *[second.variables[j] for j in further]), {})
    for states, weight in first.entries.items():
        tick()
        limits.give_up_past(len(result.entries), MOST_ENTRIES, "entries in one table")
        key = tuple([v.shared(states[i]) for v, i, _ in common])
        for others, further_states, other_weight in partners.get(key, ()):
            joint, ways = [*states, *further_states], 1
            for variable, i, j in common:
                joint[i], factor = variable.merged(states[i], others[j])
                if not (ways := ways * factor):
                    break
            else:
                result.add(tuple(joint), weight * other_weight * ways)
    return result


def _long(table: Table) -> dict[State, int] | None:
    """The entries of a long table of plain numbers, if it has one variable that can convolve."""
    if len(table.entries) < LONG or [v.can_convolve for v in table.variables] != [True]:
        return None
    numbers = {state: w for (state,), w in table.entries.items() if isinstance(w, int)}
    return numbers if len(numbers) == len(table.entries) else None


def summed_out(table: Table, variable: Variable, factor: Callable[[State], int]) -> Table:
    i = table.variables.index(variable)
    result = Table(table.variables[:i] + table.variables[i + 1 :], {})
    for states, weight in table.entries.items():
        result.add(states[:i] + states[i + 1 :], weight * factor(states[i]))
    return result


def eliminated(tables: Iterable[Table], kept: Sequence[Variable]) -> Table:
    """The product of the tables, with only these variables left, in this order."""
    waiting = dict(enumerate(tables))
    holders: dict[Variable, set[int]] = {}
    for number, table in waiting.items():
        for variable in table.variables:
            holders.setdefault(variable, set()).add(number)

    def neighbours(variable: Variable) -> int:
        return len({v for number in holders[variable] for v in waiting[number].variables})

    # Ties go by position, so that a seed gives the same draws in every run.
    variables = [variable for variable in holders if variable not in kept]
    position = {variable: i for i, variable in enumerate(variables)}
    queue = [(neighbours(variable), i) for i, variable in enumerate(variables)]
    heapify(queue)
    while queue:
        claimed, i = heappop(queue)
        if (variable := variables[i]) not in holders or claimed != neighbours(variable):
            continue
        numbers = sorted(holders.pop(variable))
        table = _product_of([waiting.pop(number) for number in numbers])
        table = waiting[numbers[0]] = summed_out(table, variable, variable.final_weight)
        if not table.entries:
            return Table(tuple(kept), {})
        for other in table.variables:
            holders[other].difference_update(numbers)
            holders[other].add(numbers[0])
            if other in position:
                heappush(queue, (neighbours(other), position[other]))
    return _arranged(_product_of(list(waiting.values())), kept)


def _product_of(tables: list[Table]) -> Table:
    return reduce(product, sorted(tables, key=lambda table: len(table.entries)))


def _arranged(table: Table, variables: Sequence[Variable]) -> Table:
    order = [table.variables.index(variable) for variable in variables]
    entries = {tuple([states[i] for i in order]): w for states, w in table.entries.items()}
    return Table(tuple(variables), entries)
