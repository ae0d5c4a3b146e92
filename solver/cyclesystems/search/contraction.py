"""Refuting a large piece through a small contraction (Lemma 4).

The contractions are chosen by chance and rules of thumb. Each is then decided exactly, so a poor
choice costs time and nothing else.
"""

from collections.abc import Callable, Iterator
from random import Random

from cyclesystems.bits import members
from cyclesystems.clock import report
from cyclesystems.matroids.graphic import Graphic
from cyclesystems.matroids.matroid import Matroid
from cyclesystems.matroids.representation import Representation
from cyclesystems.search.constructions import apexes
from cyclesystems.search.problem import Outcome, Piece, Refuted, Step
from cyclesystems.search.reduction import parallel_pairs
from cyclesystems.search.structure import as_graph, constructed

SMALL_GRAPH_RANK = 8
SMALL_RANK = 5
TRIES = 150
SHRINKINGS = 4


def is_large(matroid: Representation) -> bool:
    if isinstance(matroid, Graphic):
        return matroid.rank > SMALL_GRAPH_RANK
    return matroid.rank > 3 and matroid.size > 14


def refute_by_contraction(
    matroid: Matroid, piece: Piece, decide_small: Callable[[Piece], Outcome], seed: int
) -> Refuted | None:
    rep, random = piece.matroid, Random(seed)
    choices = _graph_choices(rep, random) if isinstance(rep, Graphic) else _choices(piece, random)
    best = None
    for attempt, contract in enumerate(choices):
        report(f"looking for a small contraction: try {attempt + 1}")
        small, steps = simplified(piece, contract)
        # Only a smaller core is worth deciding once one is known, and K3,3 is the smallest.
        if best and (attempt > best[0] + TRIES // 5 or best[1] <= 9):
            break
        if best and small.matroid.size >= best[1]:
            continue
        if isinstance(small.matroid, Graphic) and apexes(small.matroid):
            continue
        if isinstance(outcome := decide_small(small), Refuted):
            reason = (
                f"contracting {matroid._show(sorted(piece.named(contract)), 10)} gives "
                f"{_described(small.matroid)}, which has no system"
            )
            found = Refuted("contraction", reason, [*steps, *outcome.steps])
            best = attempt, small.matroid.size, found
    return best[2] if best else None


def simplified(piece: Piece, contract: list[int]) -> tuple[Piece, list[Step]]:
    """The contraction without its loops and parallel copies."""
    steps: list[Step] = [{"rule": "contract", "elements": sorted(piece.named(contract))}]
    minor = piece.minor(contract, piece.matroid.complement(contract))
    proper = [e for e, column in enumerate(minor.matroid.shadow.columns) if column]
    minor = minor.minor([], proper)
    steps.append({"rule": "component", "elements": sorted(minor.names)})
    pairs = parallel_pairs(minor.matroid)
    steps.append({"rule": "parallel", "pairs": [minor.named(pair) for pair in pairs]})
    return minor.minor([], minor.matroid.complement(e for e, _ in pairs)), steps


def _described(small: Representation) -> str:
    if not isinstance(small, Graphic):
        if (small.size, small.rank) in ((7, 3), (7, 4)):
            return "F7" + "*" * (small.rank == 4)
        return f"a matroid of rank {small.rank} on {small.size} elements"
    if small.order == 6:
        return ("K3,3", "K3,3 plus an edge", "K3,3 plus two edges")[small.size - 9]
    return f"a graph with {small.order} vertices and {small.size} edges"


def _graph_choices(graph: Graphic, random: Random) -> Iterator[list[int]]:
    """Keep a few vertices as they are, and grow a few parts over the rest."""
    neighbours = graph.neighbours
    # Just past the small sizes, a search costs no more than a few tries.
    for attempt in range(min(TRIES, 8 * (graph.rank - SMALL_GRAPH_RANK) ** 2)):
        order = random.choice([6, 6, 7, 8])
        if attempt % 3:
            # Vertices of low degree, and near each other, are the likeliest to stay apart.
            first = min(
                random.choices(range(graph.order), k=3), key=lambda v: len(graph.incident[v])
            )
            seeds = [first]
            while len(seeds) < order:
                v = random.choice(members(neighbours[random.choice(seeds)]))
                seeds += [v] * (v not in seeds)
        else:
            seeds = random.sample(range(graph.order), order)
        kept = random.sample(seeds, random.randrange(order - 2))
        tree, reached = [], set(seeds)
        for growing in [v for v in seeds if v not in kept], kept:
            for u in growing:
                for v, e in random.sample(graph.incident[u], len(graph.incident[u])):
                    if v not in reached:
                        reached.add(v)
                        growing.append(v)
                        tree.append(e)
        yield tree


def _choices(piece: Piece, random: Random) -> Iterator[list[int]]:
    matroid = piece.matroid

    def random_basis(rep: Representation) -> list[int]:
        return rep.greedy(random.sample(range(rep.size), rep.size))

    for attempt in range(TRIES // 5):
        yield random_basis(matroid)[min(3 + attempt % 3, matroid.rank - 1) :]
    # What is wrong may be in one corner. Contract whatever leaves no construction that applies.
    position = {name: e for e, name in enumerate(piece.names)}
    for _ in range(SHRINKINGS):
        small, contract = piece, []
        batch, failures = matroid.rank // 2, 0
        while failures < 3 * min(small.matroid.rank, 10) and small.matroid.rank > 3:
            chosen = random_basis(small.matroid)[: max(min(batch, small.matroid.rank - 3), 1)]
            trial = simplified(small, chosen)[0]
            if isinstance(as_graph(trial).matroid, Graphic) or constructed(trial):
                batch, failures = batch * 2 // 3, failures + 1
            else:
                contract += [position[name] for name in small.named(chosen)]
                small, batch, failures = trial, batch + 1, 0
        if contract and small.matroid.rank <= 2 * SMALL_RANK:
            yield contract
