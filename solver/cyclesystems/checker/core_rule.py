"""The `core` rule: candidates for the rows, clauses on them, and a DRAT proof that none fit."""

from collections.abc import Iterator
from itertools import combinations

import networkx as nx

from cyclesystems.bits import mask_of, members
from cyclesystems.checker.circuits import circuits_of
from cyclesystems.checker.forbidden import forbidden_sets
from cyclesystems.checker.formula import build_formula, check_drat
from cyclesystems.checker.goals import Goal, Rejected, listed, numbers, require
from cyclesystems.checker.graphs import is_connected, read_ends, read_graph, require_same
from cyclesystems.checker.steps import Unchecked
from cyclesystems.clock import report, tick
from cyclesystems.matroids.representation import Binary


def as_listed(goal: Goal, step: Unchecked) -> Goal:
    """The goal with its elements in the step's order, to which the step's numbers refer."""
    order = goal.find(step.get("elements"), "'elements'")
    require(len(order) == goal.matroid.size, "the reductions do not lead to this core")
    return goal.minor([], order, goal.exposed)


def claimed_graph(matroid: Binary, value: object, connectivity: int) -> "nx.Graph[int]":
    """The graph that the step claims for the matroid. Each edge has its number as `element`."""
    graphic = read_graph(value)
    require_same(graphic, matroid)
    require(graphic.is_simple, "the graph is not simple")
    require(is_connected(graphic, connectivity), f"the graph is not {connectivity}-connected")
    graph: nx.Graph[int] = nx.Graph()
    graph.add_edges_from((u, v, {"element": e}) for e, (u, v) in enumerate(read_ends(value)))
    return graph


def check_core(goal: Goal, step: Unchecked, fundamental: bool) -> None:
    goal = as_listed(goal, step)
    matroid = goal.matroid.shadow
    exposed = sorted(numbers(step.get("exposed"), matroid.size, "'exposed'"))
    require(goal.exposed >= {goal.names[e] for e in exposed}, "an element need not be exposed")

    def sets(value: object, what: str) -> list[int]:
        return [mask_of(numbers(s, matroid.size, what)) for s in listed(value, what)]

    candidates = sets(step.get("candidates"), "a candidate")
    accounted = set(candidates)
    for cross in listed(step.get("crosses"), "'crosses'"):
        tick()
        accounted.add(_crossed(matroid, sets(cross, "a cross")))
    report("checking that no candidate is left out")
    graph = claimed_graph(matroid, step["graph"], 3) if "graph" in step else None
    chordless = step.get("chordless", False)
    if not isinstance(chordless, bool):
        raise Rejected("'chordless' is not true or false")
    if graph is not None and not chordless:
        _check_induced_cycles(graph, accounted)
    elif "pins" in step and not chordless:
        _check_pins(matroid, listed(step["pins"], "'pins'"), accounted)
    else:
        for circuit in circuits_of(matroid, chordless=chordless):
            require(circuit in accounted, f"the circuit {members(circuit)} is left out")
    stopping_sets = sets(step.get("stopping_sets"), "a stopping set")
    dual = matroid.dual()
    for elements in stopping_sets:
        tick()
        require(
            elements and dual.is_independent(members(elements)),
            f"the stopping set {members(elements)} is not a nonempty coindependent set",
        )
    forbidden = forbidden_sets(matroid, candidates, step)
    report("checking the DRAT proof")
    formula = build_formula(
        candidates, matroid.corank, exposed, fundamental, stopping_sets, forbidden
    )
    check_drat(formula.variables, formula.clauses, step.get("drat"))


def _crossed(matroid: Binary, cross: list[int]) -> int:
    """The first of three cycles, if it is the 4-circuit of the subdivided M(K4) that they span."""
    require(len(cross) == 3, "a cross does not have three cycles")
    row, first, second = cross
    union = members(row | first | second)
    classes = {(row >> e & 1, first >> e & 1, second >> e & 1) for e in union}
    require(
        all(matroid.sums_to_zero(members(cycle)) for cycle in cross)
        and len(union) - matroid.rank_of(union) == 3
        and classes == {(1, 0, 0), (1, 0, 1), (1, 1, 0), (1, 1, 1), (0, 1, 0), (0, 0, 1)},
        f"the cross on {members(row)} is not one",
    )
    return row


def _check_induced_cycles(graph: "nx.Graph[int]", accounted: set[int]) -> None:
    """Lemma 6: each triangle, and the cycle that each induced path pins, is accounted for."""
    ends = {data["element"]: (u, v) for u, v, data in graph.edges(data=True)}
    pinned = set()
    for edges in accounted:
        tick()
        cycle = nx.Graph(ends[e] for e in members(edges))
        if (
            len(cycle) > 3
            and nx.is_connected(cycle)
            and all(len(cycle[v]) == 2 == len(cycle.nodes & graph[v].keys()) for v in cycle)
        ):
            regions = list(nx.connected_components(graph.subgraph(graph.nodes - cycle.nodes)))
            for y in cycle:
                if not any(region.isdisjoint(graph[y]) for region in regions):
                    pinned.add((y, frozenset(cycle[y])))
    for y in graph:
        tick()
        far = graph.subgraph(graph.nodes - graph[y].keys() - {y})
        region_of = {v: i for i, region in enumerate(nx.connected_components(far)) for v in region}
        touched = {x: {region_of[v] for v in graph[x] if v in region_of} for x in graph[y]}
        for x, z in combinations(graph[y], 2):
            if graph.has_edge(x, z):
                triangle = mask_of(graph.edges[e]["element"] for e in ((x, y), (y, z), (x, z)))
                require(triangle in accounted, f"the triangle {members(triangle)} is left out")
            elif touched[x] & touched[z]:
                complaint = f"a circuit through the vertices {x}, {y}, {z} is left out"
                require((y, frozenset((x, z))) in pinned, complaint)


def _check_pins(matroid: Binary, pins: list[object], accounted: set[int]) -> None:
    """Lemma 6: every row holds the first element of a pin and another, which pin some circuit."""
    cocircuits = [numbers(pin, matroid.size, "a pin") for pin in pins]
    dual = matroid.dual()
    require(all(pin and dual.sums_to_zero(pin) for pin in cocircuits), "a pin is not a cocycle")
    unpinned = matroid.complement(pin[0] for pin in cocircuits)
    require(matroid.is_independent(unpinned), "a circuit misses the first elements of the pins")
    pinned = {pair for circuit in accounted for pair in _pinning_pairs(matroid, members(circuit))}
    for e, *others in cocircuits:
        for f in others:
            require((min(e, f), max(e, f)) in pinned, f"a circuit through {e} and {f} is left out")


def _pinning_pairs(matroid: Binary, circuit: list[int]) -> Iterator[tuple[int, int]]:
    """The pairs of a circuit's elements that each bridge parts: with it, they are not in series."""
    tick()
    if matroid.sums_to_zero(circuit) and matroid.rank_of(circuit) == len(circuit) - 1:
        rest = matroid.complement(circuit)
        bridges = matroid.minor(circuit, rest).components()
        sides = [matroid.minor([], circuit + [rest[i] for i in b]).dual().columns for b in bridges]
        for i, j in combinations(range(len(circuit)), 2):
            if all(columns[i] != columns[j] for columns in sides):
                yield circuit[i], circuit[j]
