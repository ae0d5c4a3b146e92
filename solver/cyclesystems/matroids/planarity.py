"""Is a multigraph planar, and what are its faces? The left-right test, without recursion.

networkx has the same test, on dictionaries of dictionaries. This one works on lists of integers and
is many times as fast, which decides the speed of a stream of small graphs and of one huge
graph alike. The checker keeps to networkx's, so a certificate does not rest on this file.

A depth-first search directs each edge: down if it is a tree edge, and up if it is a back edge. The
graph is planar exactly when each back edge can be put to the left or to the right of the tree so
that none cross. A second search, which takes the branches that reach highest first, keeps the back
edges that are still open on a stack of *pairs*. A pair is two runs of back edges: each run must
stay on one side, and the two on opposite sides. The test fails when a run would have to be on both.
A third search reads off the order of the edges around each vertex. See U. Brandes, "The left-right
planarity test" (2009), on the criterion of H. de Fraysseix and P. Rosenstiehl.

Edge e is the two *darts* 2e, from its first end to its second, and 2e + 1, back. Apart from sorting
the darts at each vertex, the time is linear.
"""

from collections.abc import Sequence

from cyclesystems.clock import tick

Ends = Sequence[tuple[int, int]]
NONE = -1
# A pair is a list: the lowest and the highest back edge of its left run, then of its right run.
# A back edge is higher if it returns to a vertex that is further from the root.
Pair = list[int]
TICK_EVERY = 1024


def is_planar(order: int, ends: Ends) -> bool:
    return not _is_too_dense(order, ends) and _Search(order, ends).finds_sides()


def faces(order: int, ends: Ends) -> list[list[int]] | None:
    """The darts around each face of a drawing, or None if there is no drawing.

    Each connected component is drawn by itself, and so has an outer face of its own.

    >>> faces(3, [(0, 1), (1, 2), (2, 0)])
    [[0, 2, 4], [1, 5, 3]]
    """
    if _is_too_dense(order, ends):
        return None
    search = _Search(order, ends)
    return faces_of(search.rotation()) if search.finds_sides() else None


def faces_of(rotation: Sequence[int]) -> list[list[int]]:
    """The faces of a drawing that gives, for each dart, the next one out of the same vertex."""
    found, is_seen = [], [False] * len(rotation)
    for dart, seen in enumerate(is_seen):
        if not seen:
            face = []
            while not is_seen[dart]:
                is_seen[dart] = True
                face.append(dart)
                dart = rotation[dart ^ 1]
            found.append(face)
    return found


def _is_too_dense(order: int, ends: Ends) -> bool:
    """By Euler's formula, a simple plane graph on n >= 3 vertices has at most 3n - 6 edges."""
    most = 3 * max(order - 2, 1)
    return len(ends) > most and len({(u, v) if u < v else (v, u) for u, v in ends if u != v}) > most


class _Search:
    """Making one runs the first search. From then on, an edge is known by its directed dart."""

    def __init__(self, order: int, ends: Ends) -> None:
        self.head = [w for u, v in ends for w in (v, u)]
        darts = len(self.head)
        self.depth = [NONE] * order
        self.entry = [NONE] * order
        """The tree edge that leads to each vertex."""
        self.out: list[list[int]] = [[] for _ in range(order)]
        self.roots: list[int] = []
        self.loops: list[int] = []
        self.low = [0] * darts
        """The least depth to which an edge, or a back edge below it, returns."""
        self.nesting = [0] * darts
        """Twice that, plus one if it also returns to a second vertex above its tail."""
        # An edge is on the same side as the one that it refers to, unless it is flipped. The spare
        # entry at the end takes what is written for NONE.
        self.refers = [NONE] * (darts + 1)
        self.flipped = [False] * (darts + 1)
        around: list[list[int]] = [[] for _ in range(order)]
        for e, (u, v) in enumerate(ends):
            if u == v:
                self.loops.append(2 * e)
            else:
                around[u].append(2 * e)
                around[v].append(2 * e + 1)
        for root, leaving in enumerate(around):
            if leaving and self.depth[root] == NONE:
                self.roots.append(root)
                self._direct(root, around)

    def _direct(self, root: int, around: list[list[int]]) -> None:
        head, depth, entry, out = self.head, self.depth, self.entry, self.out
        low, nesting = self.low, self.nesting
        # `least` and `second` are the two least depths to which the branch of v returns.
        v, darts, least, second = root, iter(around[root]), 0, 0
        depth[root] = here = 0
        stack = []
        while True:
            for dart in darts:
                w = head[dart]
                if (there := depth[w]) == NONE:
                    if not w % TICK_EVERY:
                        tick()
                    out[v].append(dart)
                    stack.append((v, darts, least, second))
                    v, darts, least, second = w, iter(around[w]), here, here
                    entry[w] = dart
                    depth[w] = here = here + 1
                    break
                if there < here and dart ^ 1 != entry[v]:
                    out[v].append(dart)
                    low[dart], nesting[dart] = there, 2 * there
                    if there < least:
                        least, second = there, least
                    elif least < there < second:
                        second = there
            else:
                out[v].sort(key=nesting.__getitem__)
                if not stack:
                    return
                here -= 1
                low[entry[v]], nesting[entry[v]] = least, 2 * least + (second < here)
                below, next_below = least, second
                v, darts, least, second = stack.pop()
                if below < least:
                    least, second = below, min(least, next_below)
                else:
                    second = min(second, next_below if below == least else below)

    def finds_sides(self) -> bool:
        """The second search. Can each back edge be given a side?"""
        head, depth, entry, out, low = self.head, self.depth, self.entry, self.out, self.low
        pairs: list[Pair] = []
        # For each edge, how many pairs there were before it, and its lowest back edge.
        bottom, lowest = [0] * len(head), list(range(len(head)))
        # A tree edge is met twice: on the way down, and as ~dart once its branch is done.
        stack = [dart for root in self.roots for dart in reversed(out[root])]
        while stack:
            if (dart := stack.pop()) < 0:
                dart = ~dart
                v = head[dart ^ 1]
                if not v % TICK_EVERY:
                    tick()
                self._close(pairs, dart, depth[v])
                if low[dart] >= depth[v]:
                    continue
            else:
                bottom[dart] = len(pairs)
                if entry[head[dart]] == dart:
                    stack.append(~dart)
                    stack += out[head[dart]][::-1]
                    continue
                v = head[dart ^ 1]
                pairs.append([NONE, NONE, dart, dart])
            if dart == out[v][0]:
                lowest[entry[v]] = lowest[dart]
            elif not self._merge(pairs, bottom[dart], low[dart], lowest[entry[v]]):
                return False
        return True

    def _merge(self, pairs: list[Pair], bottom: int, reach: int, lowest: int) -> bool:
        """Fit the back edges of a branch, `pairs[bottom:]`, beside those of its elder siblings.

        The branch returns up to the depth `reach`, and `lowest` is the eldest's lowest back edge.
        """
        low, refers = self.low, self.refers
        left_low = left_high = right_low = right_high = NONE
        # The branch's own back edges must all be on one side, which we call the right.
        while len(pairs) > bottom:
            other, _, first, last = pair = pairs.pop()
            if other != NONE:
                if first != NONE:
                    return False
                first, last = pair[:2]
            if low[first] <= low[lowest]:
                refers[first] = lowest
                continue
            if right_high == NONE:
                right_high = last
            refers[right_low], right_low = last, first
        # Those of the siblings that end below its reach must go to the left.
        while pairs:
            first, last, other_first, other_last = pairs[-1]
            if other_last != NONE and low[other_last] > reach:
                if last != NONE and low[last] > reach:
                    return False
                first, last, other_first, other_last = other_first, other_last, first, last
            elif last == NONE or low[last] <= reach:
                break
            pairs.pop()
            if other_first != NONE:
                if right_high == NONE:
                    right_high = other_last
                refers[right_low], right_low = other_last, other_first
            if left_high == NONE:
                left_high = last
            refers[left_low], left_low = last, first
        if left_high != NONE or right_high != NONE:
            pairs.append([left_low, left_high, right_low, right_high])
        return True

    def _close(self, pairs: list[Pair], tree_edge: int, depth: int) -> None:
        """Leave a branch: drop the back edges that end at its top, which has the given depth."""
        low, refers = self.low, self.refers
        while pairs:
            left_low, left, right_low, right = pair = pairs[-1]
            while left != NONE and low[left] == depth:
                left = refers[left]
            while right != NONE and low[right] == depth:
                right = refers[right]
            if left == NONE and left_low != NONE:
                self.flipped[left_low] = True
                if right != NONE:
                    refers[left_low] = right_low
                pair[0] = NONE
            if right == NONE and right_low != NONE:
                if left != NONE:
                    refers[right_low], self.flipped[right_low] = left_low, True
                pair[2] = NONE
            if left != NONE or right != NONE:
                pair[1], pair[3] = left, right
                if low[tree_edge] < depth:
                    # A tree edge takes the side of its highest back edge.
                    is_left = right == NONE or (left != NONE and low[left] > low[right])
                    refers[tree_edge] = left if is_left else right
                return
            pairs.pop()

    def _settle_sides(self) -> None:
        """Follow the references, so that `flipped` says which edges are on the left."""
        refers, flipped = self.refers, self.flipped
        refers[NONE] = NONE
        for dart, other in enumerate(refers):
            if other != NONE:
                chain = []
                while refers[dart] != NONE:
                    chain.append(dart)
                    dart = refers[dart]
                for earlier in reversed(chain):
                    flipped[earlier] ^= flipped[dart]
                    refers[earlier], dart = NONE, earlier

    def rotation(self) -> list[int]:
        """The third search. For each dart, the next one clockwise around its tail."""
        self._settle_sides()
        head, entry, flipped = self.head, self.entry, self.flipped
        after, before = list(range(len(head))), list(range(len(head)))

        def insert(dart: int, previous: int) -> None:
            following = after[dart] = after[previous]
            after[previous] = before[following] = dart
            before[dart] = previous

        # At each vertex, the dart of the branch that is being searched, and the leftmost beside it.
        branch, leftmost = [NONE] * len(entry), [NONE] * len(entry)
        stack: list[int] = []

        def enter(v: int, first: int) -> None:
            """Put the edges out of v in order: the left ones inside out, then the right ones."""
            darts = self.out[v]
            if len(darts) > 1:
                left = [dart for dart in darts if flipped[dart]]
                darts = [dart for dart in reversed(darts) if not flipped[dart]] + left
            for dart in darts:
                if first != dart:
                    insert(dart, first)
            stack.extend(darts)

        for root in self.roots:
            # No branch returns above a root, so its edges are all on the right.
            enter(root, self.out[root][0])
            while stack:
                dart = stack.pop()
                w = head[dart]
                if entry[w] == dart:
                    if not w % TICK_EVERY:
                        tick()
                    branch[head[dart ^ 1]] = leftmost[head[dart ^ 1]] = dart
                    enter(w, dart ^ 1)
                elif flipped[dart]:
                    insert(dart ^ 1, before[leftmost[w]])
                    leftmost[w] = dart ^ 1
                else:
                    insert(dart ^ 1, branch[w])
        for dart in self.loops:
            v = head[dart]
            if branch[v] == NONE:
                branch[v] = dart if entry[v] == NONE else entry[v] ^ 1
            if branch[v] != dart:
                insert(dart, branch[v])
            insert(dart ^ 1, dart)
        return after
