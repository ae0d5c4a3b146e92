import networkx as nx

from cyclesystems.checker import states
from cyclesystems.checker.completions import CheckedCompletion, read_matroid
from cyclesystems.matroids.graphic import Graphic


def test_the_checkers_table_of_the_wheel_is_as_printed():
    edges = [*nx.wheel_graph(5).edges, (1, 3)]
    name = {edges.index((0, 1)): "x", edges.index((0, 3)): "y", 8: "z"}

    def k4_without(v):
        faces = [
            [e for e, ends in enumerate(edges) if not {v, w} & {*ends}] for w in {*range(5)} - {v}
        ]
        return {"elements": [e for e, ends in enumerate(edges) if v not in ends], "stars": faces}

    def shown(state):
        return ["".join(sorted(name[e] for e in some)) or "-" for some in state[1:]]

    whole = read_matroid({"graph": [list(edge) for edge in edges]})
    tree = CheckedCompletion(Graphic.on_edges(edges[:8]), whole, [k4_without(4), k4_without(2)])
    lower, rules = tree.pieces[1], states.Rules(tree.size, states.NONE, states.NONE)
    found = []
    for state, most in rules.branch_table(lower, {}).items():
        side = rules.side(lower.above, state, 1, is_hole=False)
        found.append(["yes" if state.owns else "no", *shown(state), str(most), *shown(side)])
    lines = states.__doc__.split("then kept\n")[1].split("\n\n")[0].splitlines()
    assert sorted(found) == sorted(line.split()[-6:] for line in lines)
