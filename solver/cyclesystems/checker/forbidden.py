"""The sets of candidates that a core says are not all rows: bad subfamilies, and clashes.

A bad subfamily has an independent unique union, which the definition of a system forbids.

A clash is three candidates, and five connected, pairwise adjacent parts of the graph. Contract each
part, with all the candidates' edges inside it, and let other vertices join adjacent parts. If those
edges form a forest, and the candidates' other edges join distinct pairs of parts, then by P1, P3
and Lemma 4 three such rows would be rows of a system of K5. In each of those the rows are triangles
with a common vertex (Lemma 20), so triangles without one are forbidden.
"""

from itertools import combinations

from cyclesystems.bits import exactly_once, mask_of, members, reach
from cyclesystems.checker.goals import keyed, listed, numbers, require
from cyclesystems.checker.graphs import read_ends
from cyclesystems.checker.steps import Unchecked
from cyclesystems.clock import tick
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.representation import Binary

_PAIRS = list(combinations(range(5), 2))


def forbidden_sets(matroid: Binary, candidates: list[int], step: Unchecked) -> list[list[int]]:
    """Positions in `candidates`. The step's graph, if it has one, must have been checked."""
    forbidden = []
    for value in listed(step.get("bad_subfamilies", []), "'bad_subfamilies'"):
        tick()
        rows = numbers(value, len(candidates), "a bad subfamily")
        require(
            rows and matroid.is_independent(members(exactly_once(candidates, rows))),
            f"the subfamily {rows} is not bad",
        )
        forbidden.append(rows)
    if clashes := listed(step.get("clashes", []), "'clashes'"):
        require("graph" in step, "clashes need a graph")
        ends = read_ends(step["graph"])
        graph = Graphic(1 + max(map(max, ends)), ends)
        for value in clashes:
            tick()
            clash = keyed(value, "a clash is not an object")
            rows = numbers(clash.get("rows"), len(candidates), "a clash")
            _check_clash(graph, [candidates[i] for i in rows], _parts(graph, clash.get("parts")))
            forbidden.append(rows)
    return forbidden


def _parts(graph: Graphic, value: object) -> dict[int, int]:
    """The number of the part of each vertex that is in one."""
    parts = [numbers(part, graph.order, "a part") for part in listed(value, "'parts'")]
    part_of = {v: i for i, part in enumerate(parts) for v in part}
    require(
        len(parts) == 5 and all(parts) and len(part_of) == sum(map(len, parts)),
        "a clash does not have five disjoint parts",
    )
    masks, neighbours = [mask_of(part) for part in parts], graph.neighbours
    require(
        all(reach(neighbours, mask & -mask, mask) == mask for mask in masks)
        and all(any(neighbours[v] & masks[j] for v in parts[i]) for i, j in _PAIRS),
        "the parts of a clash do not contract to K5",
    )
    return part_of


def _check_clash(graph: Graphic, rows: list[int], part_of: dict[int, int]) -> None:
    joins = {
        e: frozenset(part_of.get(v, -1) for v in graph.ends[e])
        for row in rows
        for e in members(row)
    }
    between = {e: pair for e, pair in joins.items() if len(pair) == 2}
    require(not any(-1 in pair for pair in joins.values()), "a row of a clash leaves its parts")
    require(
        graph.is_independent([e for e in joins if e not in between])
        and len(set(between.values())) == len(between),
        "the rows of a clash contract to a loop or to parallel edges",
    )
    common = set(range(5))
    for row in rows:
        sides = [between[e] for e in members(row) if e in between]
        corners = {part for side in sides for part in side}
        require(len(sides) == len(corners) == 3, "a row of a clash does not contract to a triangle")
        common &= corners
    require(not common, "the rows of a clash all meet one part")
