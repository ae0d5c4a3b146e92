"""Pictures, checked by reading back what was drawn."""

import json
import os
import re
import subprocess
import sys
import xml.etree.ElementTree as ET
from io import BytesIO
from itertools import combinations
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
from cyclesystems.drawing.scene import ACCENT, FAINT, Stroke
from cyclesystems.public.pictures import draw

HOSTILE = ["<b>&amp;]]>", r"$\frac{$", "\\input{x}%", "a\x00\x1b\n\ud800", "#_^~|\"'`--", "Ж é"]
SHOWN = [*HOSTILE[:3], r"a\x00\x1b\n\ud800", *HOSTILE[4:]]
MULTIGRAPH = [(0, 1)] * 3 + [(1, 2), (2, 0), (2, 2), (2, 2), (0, 0), (2, 3), (3, 1), (1, 3), (4, 4)]


class Drawing:
    """An SVG as a reader sees it."""

    def __init__(self, svg):
        root = ET.fromstring(svg)
        self.size = [float(x) for x in root.get("viewBox").split()[2:]]
        self.texts = [
            (text.text or "", complex(float(text.get("x")), float(text.get("y"))))
            for text in root.findall("{*}text")
        ]
        self.words = [word for word, _ in self.texts]
        self.paths = [
            (
                path.get("stroke")[1:],
                tuple(
                    complex(float(x), float(y))
                    for x, y in re.findall(r"([-\d.]+),([-\d.]+)", path.get("d"))
                ),
            )
            for path in root.findall("{*}path")
        ]

    def word_at(self, point):
        return min(self.texts, key=lambda text: abs(text[1] - point))[0]

    def ends(self, points):
        return frozenset(map(self.word_at, (points[0], points[-1])))


def drawn(thing, **options):
    return Drawing(draw(thing, **options).svg())


def crossings(curves):
    def segments(curve):
        # Stop short of the vertices, where edges may meet.
        steps = 12 if curve[2:] else 1
        points = [Stroke(curve).along(0.03 + 0.94 * k / steps) for k in range(steps + 1)]
        return [(points[k], points[k + 1]) for k in range(steps)]

    def straddles(a, b, c, d):
        return ((c - a) / (b - a)).imag * ((d - a) / (b - a)).imag < -1e-12

    return sum(
        any(straddles(*s, *t) and straddles(*t, *s) for s in first for t in second)
        for first, second in combinations(map(segments, curves), 2)
    )


@pytest.mark.parametrize("name", ["paper-unique", "K5", "K3,3*", "grid3x4", "Q3"])
def test_each_panel_marks_its_row(name):
    system = cs.solve(name).system
    drawing, size = drawn(system), len(system.matroid)
    assert len(drawing.paths) == size * len(system)
    for i, row in enumerate(system):
        panel = drawing.paths[i * size : (i + 1) * size]
        marked = {drawing.ends(points) for colour, points in panel if colour == ACCENT}
        assert marked == {frozenset(map(str, edge)) for edge in row}
        assert f"C{i + 1}" in drawing.words
    assert ("dual" in " ".join(drawing.words)) == name.endswith("*")


def random_plane_multigraph(seed):
    random, graph = Random(seed), nx.Graph()
    for _ in range(random.randrange(4, 30)):
        graph.add_edge(*(edge := random.sample(range(10), 2)))
        if not nx.is_planar(graph):
            graph.remove_edge(*edge)
    loops = [(v, v) for v in random.choices(range(10), k=2)]
    return [*graph.edges, *random.choices(list(graph.edges), k=3), *loops]


@pytest.mark.parametrize(
    "edges",
    [
        MULTIGRAPH,
        nx.icosahedral_graph().edges,
        nx.dodecahedral_graph().edges,
        nx.complete_bipartite_graph(2, 7).edges,
        *map(random_plane_multigraph, range(10)),
    ],
)
def test_a_planar_graph_has_no_crossing(edges):
    drawing = Drawing(cs.Matroid.from_edges(edges)._repr_svg_())
    curves = [points for _, points in drawing.paths]
    assert [drawing.ends(curve) for curve in curves] == [frozenset(map(str, e)) for e in edges]
    assert len({Stroke(curve).along(0.5) for curve in curves}) == len(edges)
    assert crossings(curves) == 0


def test_a_minimal_graph_without_a_system_is_drawn_once():
    drawing = drawn("K3,3")
    assert "There is no cycle system" in drawing.words
    assert len(drawing.paths) == 9
    assert crossings([points for _, points in drawing.paths]) > 0


def test_the_caption_claims_no_more_than_the_result():
    result = cs.solve("paper-unique", fundamental=True)
    assert "There is no fundamental cycle system" in drawn(result).words
    late = cs.Result("unknown", None, "out of time", "timeout", 0, result.matroid, False)
    assert "It is not known whether there is a cycle system" in drawn(late).words


def test_a_matroid_without_a_graph_is_a_table():
    system = cs.CycleSystem(cs.Matroid.from_circuits(["abc", "cd", "abd"]), ["abc", "cd"])
    svg = draw(system).svg()
    texts = Drawing(svg).texts
    marks = {
        (
            min(texts[4:], key=lambda text: abs(text[1].imag - float(mark.get("y")) - 5))[0],
            min(texts[:4], key=lambda text: abs(text[1].real - float(mark.get("x")) - 5))[0],
        )
        for mark in ET.fromstring(svg).findall(f"{{*}}rect[@fill='#{ACCENT}']")
    }
    assert marks == {("C1", "a"), ("C1", "b"), ("C1", "c"), ("C2", "c"), ("C2", "d")}


def test_the_poset_is_the_hasse_diagram():
    system = cs.solve("paper-fan").system
    drawing = drawn(system, kind="poset")
    arcs = [points for colour, points in drawing.paths if colour == FAINT]
    assert all(below.imag > above.imag for below, above in arcs)
    assert sorted(tuple(map(drawing.word_at, arc)) for arc in arcs) == sorted(
        tuple(str(v).replace(" ", "") for v in arc) for arc in system.poset().edges
    )


def test_the_tree_is_the_figure_of_the_paper():
    system = cs.CycleSystem("paper-dc-tree", ["abc", "cd"])
    words = drawn(system.dc_tree()).words
    assert sorted(w for w in words if re.fullmatch(r"\(., C.\)", w)) == [
        "(b, C1)",
        "(b, C1)",
        "(c, C1)",
        "(d, C2)",
    ]
    leaves = [f"{words[i - 1]} {w}" for i, w in enumerate(words) if w.startswith("{")]
    assert leaves == [
        "(0,0) {a, b}",
        "(1,0) {a, c}",
        "(2,0) {b, c}",
        "(0,1) {a, d}",
        "(1,1) {b, d}",
    ]
    reordered = draw(system, kind="tree", order="dcba").svg()
    assert "(a, C1)" in Drawing(reordered).words
    assert draw(system.dc_tree(), order="dcba").svg() == reordered


def test_a_large_tree_has_a_line_for_each_leaf():
    lines = [at.imag for word, at in drawn("K5", kind="tree").texts if word.startswith("{")]
    assert len(set(lines)) == 125


def test_a_stuck_tree_says_so():
    assert "stuck" in drawn(cs.DCTree("paper-dc-tree", ["abc", "abc"])).words


@pytest.mark.parametrize("kind", ["system", "poset", "tree", "decomposition"])
@pytest.mark.parametrize(
    "thing",
    [
        nx.Graph(),
        nx.empty_graph(3),
        nx.path_graph(3),
        nx.Graph([(0, 0)]),
        cs.Matroid.from_edges(MULTIGRAPH),
        cs.Matroid.from_graph(nx.wheel_graph(5)).contract([(0, 1)]),
        cs.Matroid.from_graph(nx.complete_graph(4)).dual().delete([(0, 1)]),
        "U0,2",
        "U2,2",
        "U1,4",
    ],
)
def test_odd_shapes_stay_on_the_page(thing, kind):
    drawing = drawn(thing, kind=kind)
    points = [at for _, at in drawing.texts] + [Stroke(p).along(0.5) for _, p in drawing.paths]
    assert points
    assert all(0 < p.real < drawing.size[0] and 0 < p.imag < drawing.size[1] for p in points)


@pytest.mark.parametrize(
    ("matroid", "kind"),
    [
        (nx.cycle_graph(HOSTILE), "system"),
        (cs.Matroid.from_edges(nx.cycle_graph(6).edges, HOSTILE), "system"),
        (cs.Matroid.from_edges(nx.cycle_graph(6).edges, HOSTILE), "tree"),
        (cs.Matroid.from_circuits([HOSTILE]), "system"),
        (nx.cycle_graph(HOSTILE), "decomposition"),
        (nx.relabel_nodes(nx.petersen_graph(), dict(enumerate(HOSTILE))), "system"),
    ],
)
def test_labels_stay_text(matroid, kind):
    picture = draw(matroid, kind=kind)
    assert set(SHOWN) <= set(Drawing(picture.svg()).words)
    tikz = picture.tikz()
    assert r"{\textbackslash{}input\{x\}\%};" in tikz
    assert r"{\$\textbackslash{}frac\{\$};" in tikz
    assert not re.search(r"(?<!\\)[#$%&_]|[\x00-\x09\x0b-\x1f^~<>|\"`]", tikz)
    # As mathtext, the second label would be a syntax error.
    assert picture.png().startswith(b"\x89PNG")


def test_a_long_label_keeps_both_ends():
    words = drawn(nx.cycle_graph(["x" * 10_000 + end for end in "abc"])).words
    assert [word[-1] for word in words if "..." in word and len(word) == 24] == ["a", "b", "c"]


def test_the_png_shows_the_marked_edges():
    from matplotlib import image, rc_context

    picture = draw("K4")
    with rc_context({"text.usetex": True, "savefig.bbox": "tight"}):
        pixels = image.imread(BytesIO(picture.png()))
    for colour, (a, b) in Drawing(picture.svg()).paths:
        middle = a + b  # There are two pixels to a point.
        found = bytes(round(255 * c) for c in pixels[int(middle.imag), int(middle.real), :3])
        assert (found == bytes.fromhex(ACCENT)) == (colour == ACCENT)


def test_the_png_warns_of_a_character_that_it_cannot_show():
    with pytest.warns(UserWarning, match="font lacks 京"):
        draw(nx.cycle_graph("京ab")).png()


def test_only_png_needs_matplotlib(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    for name in "a.svg", "a.tex":
        draw("K4", tmp_path / name)
    with pytest.raises(cs.InputError, match=re.escape('pip install ".[plot]"')):
        draw("K4", tmp_path / "a.png")
    assert sorted(os.listdir(tmp_path)) == ["a.svg", "a.tex"]


@pytest.mark.parametrize(
    ("thing", "options", "message"),
    [
        ("K40", {"kind": "poset"}, "780 elements"),
        ("K13", {"kind": "tree"}, "66 cycles"),
        ("grid7x7", {"kind": "poset"}, "over 400 bases.*coparking --list"),
        ("K10", {"kind": "tree"}, "over 200 bases.*dctree"),
        ("K4", {"kind": "hasse"}, "system, overview, poset"),
        ("K4", {"order": []}, "only a tree"),
        ("K4", {"format": "svg"}, "goes with a path"),
        ("K4", {"path": "a.pdf"}, "end it in one of .svg"),
        ("K4", {"path": "a.svg", "format": "pdf"}, "svg, png, tikz"),
    ],
)
def test_refusals_come_before_the_search(monkeypatch, thing, options, message):
    monkeypatch.setattr("cyclesystems.public.pictures.solve", None)
    with pytest.raises(cs.InputError, match=message):
        draw(thing, **options)


@pytest.mark.parametrize(
    ("thing", "kind", "message"),
    [
        ("C1501", "system", "1,501 vertices"),
        (nx.complete_graph(150), "system", "11,175 elements"),
        ("C150", "tree", "limit is 6,000"),
        ("K3,3", "poset", "no cycle system"),
    ],
)
def test_other_refusals(thing, kind, message):
    with pytest.raises(cs.InputError, match=message):
        draw(thing, kind=kind)


def test_notebooks():
    result = cs.solve("K4")
    for thing in result, result.system, result.system.dc_tree():
        assert thing._repr_svg_() == draw(thing)._repr_svg_()
    assert len(Drawing(result.matroid._repr_svg_()).paths) == 6

    class Unprintable:
        def __str__(self):
            raise RuntimeError

    large, broken = cs.solve("K150"), cs.Matroid.from_edges([(Unprintable(), 1)])
    for thing in large, large.system, large.matroid, cs.Matroid.uniform(2, 4), broken:
        assert thing._repr_svg_() is None


@pytest.mark.slow
def test_every_run_draws_the_same():
    script = (
        "import hashlib\n"
        "from cyclesystems.public.pictures import draw\n"
        "print(draw('petersen').svg())\n"
        "for kind in 'system', 'poset', 'tree', 'decomposition':\n"
        "    p = draw('paper-fan-dual', kind=kind)\n"
        "    print(p.svg(), p.tikz())\n"
        "print(hashlib.sha256(draw('K4').png()).hexdigest())"
    )
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", script], env=os.environ | {"PYTHONHASHSEED": seed}, timeout=120
        )
        for seed in "12"
    )
    assert first == second


def test_the_command_writes_to_stdout(run):
    assert run("draw", "K4") == (0, draw("K4").svg(), "")
    poset = draw("K4", kind="poset").tikz()
    assert run("draw", "K4", "--kind", "poset", "--as", "tikz").out == poset
    assert "There is no cycle system" in Drawing(run("draw", "K3,3").out).words


@pytest.mark.parametrize(
    ("name", "options", "form", "start"),
    [
        ("a.SVG", [], "svg", b"<svg"),
        ("a.png", [], "png", b"\x89PNG"),
        ("a.tex", [], "tikz", b"\\begin{tikzpicture}"),
        ("a.svg", ["--as", "tikz"], "tikz", b"\\begin{tikzpicture}"),
    ],
)
def test_the_command_writes_a_file(run, tmp_path, name, options, form, start):
    path = tmp_path / name
    record = run("draw", "K4", "-o", path, "--json", *options).record
    assert record == {"name": "K4", "kind": "system", "format": form, "file": str(path)}
    assert path.read_bytes().startswith(start)


def test_the_command_takes_a_system_and_an_order(run, write):
    file = write("system.json", json.dumps({"system": [[0, 1, 2], [2, 3]]}))
    system, given = cs.CycleSystem("paper-dc-tree", ["abc", "cd"]), ("--system", file)
    assert run("draw", "paper-dc-tree", *given).out == draw(system).svg()
    tree = run("draw", "paper-dc-tree", *given, "--kind", "tree", "--order", *"dcba")
    assert tree.out == draw(system.dc_tree("dcba")).svg()


def test_a_failed_command_leaves_the_file_alone(run, write):
    path, several = write("old.svg", "old"), write("two.g6", "C~\nD~{\n")
    for status, *arguments in [
        (2, "K150"),
        (2, several),
        (2, "K4", "--order", "0"),
        (2, "K3,3", "--kind", "tree"),
        (2, "K4", "--kind", "decomposition", "--system", several),
        (3, "K6", "--timeout", "0"),
    ]:
        assert run("draw", *arguments, "-o", path).status == status
        assert run("draw", *arguments)[:2] == (status, "")
    assert path.read_text() == "old"
    assert "-o FILE" in run("draw", "K4", "--json").err
    assert "cannot write" in run("draw", "K4", "-o", path / "a.svg").err
