"""The systems of a connected matroid, from those of the parts in its tree of 2-sums (Theorem 9).

Each marker is an *outlet* of one of its two parts, which exposes it. For a full branch, that is the
part below; otherwise it is the part above. Each local row without an outlet starts a row of the
whole. At every marker that it meets, it goes on along a local row of the next part: the first row
to get there takes that part's own, and later ones take any of its alternatives.
"""

from collections import Counter
from collections.abc import Iterator

from cyclesystems.clock import tick
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.structure.choices import Choose, DeadEnd, outcomes
from cyclesystems.engines.structure.tree import Node, Tree


def systems(tree: Tree) -> Iterator[Rows]:
    """Each system once. The tree must have one."""
    return outcomes(lambda choose: _Builder(tree, choose).system())


class _Builder:
    def __init__(self, tree: Tree, choose: Choose) -> None:
        self.tree, self.choose = tree, choose
        self.local: dict[Node, Rows] = {}
        self.outlets: dict[Node, dict[int, list[int]]] = {}
        """For each part, its own row at each of its outlets."""
        self.entered: set[tuple[Node, int]] = set()
        self.rising: dict[Node, Rows] = {}
        """The rows that leave a branch that is not full, as far as they are known."""

    def system(self) -> Rows:
        rows: Rows = []
        # Depth first, so that a dead end shows as soon as its branch is built.
        stack = [(self.tree.root, False)]
        while stack:
            tick()
            node, is_full = stack[-1]
            if node in self.local:
                self._finish(stack.pop()[0], rows)
            else:
                self._choose_part(node, is_full)
                stack += ((c, i not in self.outlets[node]) for i, c in node.children.items())
        return rows

    def _choose_part(self, node: Node, is_full: bool) -> None:
        local = self.local[node] = self.choose(node.systems(is_full))
        required = node.demands(is_full)[0]
        times = Counter(i for row in local for i in row)
        outlets = self.outlets[node] = {}
        for row in local:
            exposed = [i for i in row if times[i] == 1]
            outlet = next((i for i in exposed if i in required), None)
            if outlet is None and (markers := [i for i in exposed if i in node.children]):
                outlet = self.choose(self._optional_outlets(node, markers))
            if outlet is not None:
                outlets[outlet] = row

    def _optional_outlets(self, node: Node, markers: list[int]) -> Iterator[int | None]:
        yield None
        yield from (i for i in markers if node.children[i] in self.tree.can_be_heavy)

    def _finish(self, node: Node, finished: Rows) -> None:
        outlets = self.outlets[node]
        started: list[tuple[list[int], list[int]]] = [
            ([], row) for row in self.local[node] if outlets.keys().isdisjoint(row)
        ]
        for i in outlets.keys() - {node.up}:
            started += ((row, self._enter(node, i)) for row in self.rising.pop(node.children[i]))
        rising = self.rising[node] = []
        for row, local in started:
            self._follow(row, node, local)
            (rising if node.up in local else finished).append(row)
        # A branch that only one row leaves is full, and is built as such.
        if len(rising) < 2 and node is not self.tree.root and node.up not in outlets:
            raise DeadEnd

    def _enter(self, node: Node, outlet: int) -> list[int]:
        """The rest of a local row through an outlet."""
        row = self.outlets[node][outlet]
        if (node, outlet) in self.entered and not node.is_circuit:
            row = self.choose(node.alternatives(self.local[node], outlet, self.outlets[node]))
        self.entered.add((node, outlet))
        return [i for i in row if i != outlet]

    def _follow(self, row: list[int], node: Node, local: list[int]) -> None:
        """Add a local row's elements to a row, and a trace for each full branch that it meets."""
        stack = [(node, local)]
        while stack:
            node, local = stack.pop()
            for i in local:
                if child := node.children.get(i):
                    stack.append((child, self._enter(child, child.up)))
                elif i != node.up:
                    row.append(node.elements[i])


def fundamental_basis(tree: Tree) -> list[int]:
    """A basis whose fundamental circuits are a system. The tree must have one."""
    basis: list[int] = []
    stack = [(tree.root, False)]
    while stack:
        tick()
        node, expose_up = stack.pop()
        inside = _local_basis(node, expose_up)
        stack += ((child, i in inside) for i, child in node.children.items())
        basis += (node.elements[i] for i in inside if node.elements[i] < tree.size)
    return basis


def _local_basis(node: Node, expose_up: bool) -> set[int]:
    exposed, covered = node.demands(expose_up)
    everything = set(range(node.matroid.size))
    if node.is_circuit:
        return everything - {min(exposed or everything - covered)}
    if node.is_bond:
        return {min(covered or everything - exposed)}
    times = Counter(i for row in next(node.systems(expose_up)) for i in row)
    return {i for i in everything if times[i] > 1}
