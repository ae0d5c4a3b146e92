"""Systems along 2-separations (Lemma 8).

Root the tree of parts. A branch, with the marker above it kept as an element, either has a system
that exposes the marker or has not. One that has can be glued into any system of the part above.
One that has not can be glued in only where that part exposes the marker, and this is necessary.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from cyclesystems.clock import tick
from cyclesystems.matroids.decomposition import Part
from cyclesystems.search.problem import Core, Found, Outcome, Piece, Refuted, Step

SolvePart = Callable[[Piece, Sequence[int]], Outcome]


@dataclass(eq=False)
class _Node:
    part: Part
    up: int | None = None
    """The position of the marker that leads to the root."""
    children: dict[int, "_Node"] = field(default_factory=dict)
    names: list[int] = field(default_factory=list)
    """Input elements: for a marker, one that lies beyond it, which makes the part a minor."""
    through: list[list[int]] = field(default_factory=list)
    """The rows of the branch's system that hold the marker above, without it."""
    obstacle: Refuted | None = None
    """For a 3-connected part, why it cannot expose what it was asked to."""

    @property
    def demands(self) -> list[int]:
        return [i for i, child in self.children.items() if len(child.through) != 1]

    @property
    def below(self) -> list[int]:
        return [i for i in range(len(self.names)) if i != self.up]


def glue(piece: Piece, parts: list[Part], solve_part: SolvePart) -> Outcome:
    nodes = _rooted(piece, parts)
    rows: list[list[int]] = []
    for node in reversed(nodes):
        tick()
        local = _local_system(node, solve_part)
        if local is None:
            return _refutation(piece, node)
        _compose(node, local, rows)
    reason = f"it is glued along 2-separations from {len(parts)} parts whose systems fit together"
    return Found(rows, "gluing", reason)


def _rooted(piece: Piece, parts: list[Part]) -> list[_Node]:
    """The nodes, parents first. The largest part is the root, which has no marker to expose."""
    size = piece.matroid.size
    nodes = [_Node(part) for part in parts]
    holders: dict[int, list[tuple[_Node, int]]] = {}
    for node in nodes:
        for i, e in enumerate(node.part.elements):
            if e >= size:
                holders.setdefault(e, []).append((node, i))
    order = [max(nodes, key=lambda node: node.part.matroid.rank)]
    for node in order:
        for i, e in enumerate(node.part.elements):
            if e >= size and i != node.up:
                child, up = next(pair for pair in holders[e] if pair[0] is not node)
                child.up = up
                node.children[i] = child
                order.append(child)
    for node in reversed(order):
        node.names = [piece.names[e] if e < size else -1 for e in node.part.elements]
        for i, child in node.children.items():
            node.names[i] = max(child.names)
    for node in order:
        below = node.below
        # Looking up, a child sees its next sibling; the last sees the one before.
        for i, sibling in zip(below, [*below[1:], below[-2]], strict=True):
            if (found := node.children.get(i)) and found.up is not None:
                found.names[found.up] = node.names[sibling]
    return order


def _local_system(node: _Node, solve_part: SolvePart) -> list[list[int]] | None:
    """Rows of the part alone that expose its demands and, if they can, the marker above."""
    matroid, demands = node.part.matroid, node.demands
    if matroid.rank == 1:
        demanded = set(demands)
        centre = next((i for i in node.below if i not in demanded), node.up)
        if centre is None:
            return None
        return [[centre, i] for i in range(matroid.size) if i != centre]
    if matroid.corank == 1:
        return [list(range(matroid.size))] if len(demands) <= 1 else None
    position = {name: i for i, name in enumerate(node.names)}
    for exposed in [demands] if node.up is None else [[*demands, node.up], demands]:
        outcome = solve_part(Piece(matroid, node.names), exposed)
        if isinstance(outcome, Found):
            return [[position[name] for name in row] for row in outcome.rows]
        node.obstacle = outcome
    return None


def _compose(node: _Node, local: list[list[int]], finished: list[list[int]]) -> None:
    """Glue the branches into the part's rows, by the paper's construction for 2-sums."""
    for row in local:
        tick()
        path: list[int] = []
        copies: list[list[int]] = [[]]
        for i in row:
            if i in node.children:
                through = node.children[i].through
                if len(through) == 1:
                    path += through[0]
                else:
                    copies = through
            elif i != node.up:
                path.append(node.names[i])
        (node.through if node.up in row else finished).extend(path + copy for copy in copies)


def _refutation(piece: Piece, failed: _Node) -> Refuted:
    steps: list[Step | Core] = []
    if failed.up is not None:
        inside = set(_elements(failed))
        side = [name for name in piece.names if name not in inside]
        steps.append({"rule": "collapse", "side": side, "marker": failed.names[failed.up]})
    # Each node stands for the steps that refute its branch, spliced in without recursion.
    stack = [_steps(failed, exposing=False)]
    while stack:
        tick()
        item = next(stack[-1], None)
        if item is None:
            stack.pop()
        elif isinstance(item, _Node):
            stack.append(_steps(item, exposing=True))
        else:
            steps.append(item)
    if failed.obstacle is not None and not failed.demands:
        why = failed.obstacle
        return Refuted(why.method, f"in one of its 3-connected parts, {why.reason}", steps)
    reason = (
        "a 2-sum has a system only if one side has a system with the shared element in a single "
        "row, and its 2-separations cannot all be served so"
    )
    return Refuted("gluing", reason, steps)


def _steps(node: _Node, exposing: bool) -> Iterator[Step | Core | _Node]:
    """Show that the branch has no system or, if `exposing`, none that exposes the marker above."""
    matroid, names, demands = node.part.matroid, node.names, node.demands

    def split(i: int) -> Iterator[Step | _Node]:
        child = node.children[i]
        assert child.up is not None
        side, other = _elements(child), child.names[child.up]
        yield {"rule": "split", "side": side, "marker": names[i], "other_marker": other}
        yield child

    if matroid.rank == 1:
        exposed = node.up
        for i in demands[:-1]:
            if exposed is not None:
                yield {"rule": "delete", "element": names[exposed]}
            yield from split(i)
            exposed = i
        yield node.children[demands[-1]]
        return
    is_circuit = matroid.corank == 1
    splitting = demands[: not exposing] if is_circuit else demands
    last = demands[-1] if is_circuit else None
    for i, child in node.children.items():
        if i not in splitting and i != last:
            yield {"rule": "collapse", "side": _elements(child), "marker": names[i]}
    for i in splitting:
        yield from split(i)
    if last is None:
        assert node.obstacle is not None
        yield from node.obstacle.steps
        return
    child = node.children[last]
    assert child.up is not None
    kept = child.names[child.up]
    pairs = [[name, kept] for i, name in enumerate(names) if i != last and name != kept]
    yield {"rule": "series", "pairs": pairs}
    yield child


def _elements(node: _Node) -> list[int]:
    """The input elements in a branch."""
    found, queue = [], [node]
    for member in queue:
        queue += member.children.values()
        found += [member.names[i] for i in member.below if i not in member.children]
    return sorted(found)
