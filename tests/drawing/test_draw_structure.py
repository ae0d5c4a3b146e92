"""The pictures of "none" and of the decomposition say only what is true."""

import re
from copy import deepcopy
from itertools import combinations
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
from cyclesystems.bench.generators import generate
from cyclesystems.drawing.scene import ACCENT, HUES, Box, Stroke, Text
from cyclesystems.engines.structure import tree
from cyclesystems.public.diagnosis import Diagnosis


def graph_of(matroid):
    return nx.Graph(matroid.on_indices.ends)


def status(graph, **options):
    return cs.solve(nx.Graph(graph), **options).status


def texts(picture):
    return [shape for shape in picture._scene.shapes if isinstance(shape, Text)]


def prose(picture):
    return " ".join(text.text for text in texts(picture))


def random_sum(seed):
    """Small graphs glued at one, two or three vertices, with some edges gone or doubled."""
    random, edges, last = Random(seed), [(0, 1), (1, 2), (2, 0)], [0, 1, 2]
    for step in range(1, random.randint(3, 5)):
        shared = random.sample(last, random.choice([1, 2, 2, 2, 3]))
        last = shared + [10 * step + i for i in range(random.randint(4, 7) - len(shared))]
        edges += [pair for pair in combinations(last, 2) if random.random() < 0.72]
    return cs.Matroid.from_edges(edges)


def named(name):
    return next(cs.read(name))


def unwilling_sides(*cuts):
    """At each pair of vertices, a side that has no system with the marker in a single row."""
    side = [*nx.complete_bipartite_graph(3, 3).edges, (3, 5), (4, 5)]
    side.remove((0, 5))
    return [
        tuple({0: u, 5: v}.get(w, 10 * i + w) for w in edge)
        for i, (u, v) in enumerate(cuts, 1)
        for edge in side
    ]


IN_SERIES = cs.Matroid.from_edges(unwilling_sides((0, 1), (1, 2), (2, 0)))
IN_PARALLEL = cs.Matroid.from_edges(unwilling_sides(*[(0, 1)] * 3))
SUMS = [IN_SERIES, IN_PARALLEL, *map(random_sum, range(120))]
NONE = [
    *map(named, ["petersen", "K3,3", "K2,2,3", "two-sum-without-system", "heawood"]),
    *cs.read("minimal-8"),
    cs.Matroid.from_edges(generate("cubic", 30, 0)),
    *(matroid for matroid in SUMS if cs.solve(matroid).status == "none"),
]
LARGE = [
    cs.Matroid.from_edges(generate(kind, 100, seed))
    for kind in ("planted", "nudged", "k33-minor-free")
    for seed in range(2)
]


def test_the_marks_are_what_the_words_name():
    for matroid in NONE:
        reason = cs.solve(matroid)._engine_reason
        blame = next(c for c in Diagnosis(matroid, False).components if c.fault).blame()
        marked = [{v for edge in blame.edges for v in edge[:2]}, *blame.cuts]
        marked = [{str(matroid._vertices[v]) for v in vertices} for vertices in marked]
        for listed in re.findall(r"\{([\d, ]+)\}", reason):
            assert set(listed.split(", ")) in marked
        block = nx.Graph(matroid.on_indices.ends[e] for e in blame.block)
        assert not any(nx.is_connected(nx.restricted_view(block, cut, [])) for cut in blame.cuts)


@pytest.mark.parametrize("fundamental", [False, True])
def test_the_reason_is_that_of_solve(fundamental):
    for matroid in [*SUMS, *map(named, ["F7", "R12", "octahedron", "K5*"])]:
        result = cs.solve(matroid, fundamental=fundamental)
        expected = [result._engine_reason] if result.status == "none" else []
        assert Diagnosis(matroid, fundamental).reasons[:1] == expected


def test_the_petersen_graph_is_drawn_beside_its_contraction():
    picture = cs.draw("petersen")
    boxes = [shape for shape in picture._scene.shapes if isinstance(shape, Box)]
    name = {text.at: text.text for text in texts(picture)}
    sets = [[name[box.at] for box in boxes if box.fill == fill] for _, fill in HUES]
    # The first vertex of each colour is the one that the others become.
    sets = [(members[1:], members[0]) for members in sets if members]
    assert sets and all(sorted(members) == merged.split(",") for members, merged in sets)
    assert cs.solve("petersen").reason in prose(picture)
    assert cs.solve("petersen", engine="sat")._repr_svg_() == picture.svg()


def test_a_minor_is_blamed_in_its_own_labels():
    path = [("x", "y"), ("y", "z")]
    matroid = cs.Matroid.from_edges([*path, *nx.complete_bipartite_graph("abc", "def").edges])
    result = cs.solve(matroid.delete(path))
    cut = re.search(r"3-cut \{(.), (.), (.)\}", result.reason).groups()
    assert "".join(cut) in ("abc", "def")
    picture = cs.draw(result)
    squares = {s.at for s in picture._scene.shapes if isinstance(s, Box) and s.fill == ACCENT}
    assert {text.text for text in texts(picture) if text.at in squares} == set(cut)


@pytest.mark.parametrize("name", ["F7", "R10", "vamos", "U2,5"])
@pytest.mark.parametrize("kind", ["system", "decomposition"])
def test_a_matroid_without_a_graph_shows_its_reason(name, kind):
    result = cs.solve(name)
    reason = result.reason if kind == "system" else result._engine_reason
    assert reason in prose(cs.draw(name, kind=kind))


@pytest.mark.parametrize(("name", "strokes", "ones"), [("F7", 0, 12), ("R12", 10, 0)])
def test_a_matroid_shows_its_obstruction(name, strokes, ones):
    shapes = cs.draw(name)._scene.shapes
    assert sum(isinstance(shape, Stroke) for shape in shapes) == strokes
    assert sum(isinstance(shape, Box) and shape.fill == ACCENT for shape in shapes) == ones


def test_no_contraction_is_offered_against_fundamental_systems():
    result = cs.solve("octahedron", fundamental=True)
    assert "ontract" not in prose(cs.draw(result))
    assert "no fundamental cycle system" in prose(cs.draw(result, kind="decomposition"))


def test_a_graph_too_large_to_lay_out_shows_its_obstruction():
    graph = nx.complete_bipartite_graph(3, 3)
    nx.add_path(graph, [0, *range(6, 120)])
    assert "The obstruction: K3,3" in prose(cs.draw(graph))
    assert "Not shown: 114 bridges." in prose(cs.draw(graph, kind="decomposition"))
    assert "The obstruction" in prose(cs.draw(cs.Matroid.from_edges(generate("nudged", 300, 0))))


def test_each_item_is_what_it_is_called():
    for matroid in SUMS + LARGE:
        outline = Diagnosis(matroid, False).outline()
        for part in outline.parts():
            graph = nx.MultiGraph(edge[:2] for edge in part.edges)
            is_cone = any(len(graph[v]) == len(graph) - 1 for v in graph)
            if len(graph) == 2 or len(graph) == graph.size():
                assert part.kind == ("parallel" if len(graph) == 2 else "series")
            elif nx.is_planar(graph):
                assert part.kind == "planar"
            else:
                assert part.kind == ("cone" if is_cone else "neither")


def test_shortening_keeps_a_tree_of_cuts_and_its_faults():
    for matroid in SUMS + LARGE:
        outline, graph = Diagnosis(matroid, False).outline(), graph_of(matroid)
        vertices = {v for part in outline.parts() for v in part.members}
        at_fault = {v for item in outline.walk() if item.at_fault for v in item.members}
        assert bool(at_fault) == (cs.solve(matroid).status == "none")
        outline.shorten()
        assert vertices == {v for part in outline.parts() for v in part.members}
        assert at_fault == {v for item in outline.walk() if item.at_fault for v in item.members}
        for part in outline.parts():
            if part.kind == "planar" and part.sides == 1:
                assert nx.is_planar(graph.subgraph(part.members))
            for cut in part.children:
                assert len(cut.members) == int(cut.kind[0])
                assert all(side.members & part.members == cut.members for side in cut.children)


@pytest.mark.parametrize("matroid", [*LARGE, *SUMS[:6], named("book100"), named("K3,97")])
def test_a_decomposition_can_be_read(matroid):
    picture = cs.draw(matroid, kind="decomposition")
    assert picture._scene.size.real < 850 and picture._scene.size.imag < 1500
    assert min(text.size for text in texts(picture)) >= 9
    for (a, b), (c, d) in combinations((text.extremes() for text in texts(picture)), 2):
        assert b.real <= c.real or d.real <= a.real or b.imag <= c.imag or d.imag <= a.imag


def test_the_command_draws_a_decomposition(run):
    svg = cs.draw("K3,3", kind="decomposition").svg()
    assert run("draw", "K3,3", "--kind", "decomposition").out == svg
    assert "3-cut {3, 4, 5}: at fault" in svg


@pytest.mark.parametrize("engine", ["auto", "sat"])
def test_a_none_is_decomposed_once(monkeypatch, engine):
    matroid, sizes = cs.Matroid.from_edges(generate("cubic", 30, 0)), []
    decompose = tree.decompose
    monkeypatch.setattr(tree, "decompose", lambda m: sizes.append(m.size) or decompose(m))
    result = cs.solve(matroid, engine=engine)
    picture = cs.draw(result)
    assert sizes.count(len(matroid)) == 1
    assert cs.draw(deepcopy(result)).svg() == picture.svg()
