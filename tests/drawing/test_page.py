"""The HTML page as a file: its data, its escaping, and the ways to ask for it."""

import base64
import hashlib
import json
import os
import pickle
import subprocess
import sys
from html.parser import HTMLParser

import networkx as nx
import pytest

import cyclesystems as cs
from brute import matrix_rank, subsets
from cyclesystems.bench.generators import generate
from samples import any_kind


class Parsed(HTMLParser):
    """The tags of a page, and the text inside each kind."""

    def __init__(self, page):
        super().__init__()
        self.tags, self.texts = [], {}
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_endtag(self, tag):
        self.lasttag = None

    def handle_data(self, text):
        self.texts.setdefault(self.lasttag, []).append(text)


def page_of(thing, **options):
    return cs.draw(thing, format="html", **options).html()


def data_of(thing, **options):
    return json.loads(Parsed(page_of(thing, **options)).texts["script"][0])


@pytest.mark.parametrize("seed", range(30))
def test_the_rows_and_the_matrix_are_the_inputs(seed):
    result = cs.solve(any_kind(seed)[0])
    matroid, data = result.matroid, data_of(result)
    assert len(data["elements"]) == len(data["figure"]["ends"]) == len(matroid)
    if result.system is None:
        assert data["rows"] is None
        kept = [matroid.elements[e] for e in data["obstruction"]["kept"]]
        assert set(kept) == set(result.obstruction.matroid.elements)
        return
    assert data["rows"] == list(map(list, result.system.indices))
    if data["rows"]:
        height = 1 + max((k for column in data["columns"] for k in column), default=0)
        columns = [[int(k in column) for k in range(height)] for column in data["columns"]]
        for chosen in subsets(range(min(len(matroid), 7))):
            rank = matroid.rank([matroid.elements[e] for e in chosen])
            assert matrix_rank([columns[e] for e in chosen], 2) == rank


@pytest.mark.parametrize("length", [3, 40])
def test_no_two_edges_share_a_curve(length):
    extra = [(0, 1), (1, 0), (1, 0), (2, 2), (2, 2)]
    figure = data_of(cs.Matroid.from_edges([*nx.cycle_graph(length).edges, *extra]))["figure"]
    middles = set()
    for e, (u, v) in enumerate(figure["ends"]):
        bend = figure["bends"].get(str(e), [0] * 4)
        a, b = figure["points"][u], figure["points"][v]
        middles.add(tuple(round(a[k] + b[k] + 0.75 * (bend[k] + bend[k + 2]), 1) for k in (0, 1)))
    assert len(middles) == length + len(extra)


@pytest.mark.parametrize("name", ["K4", "K3,3"])
@pytest.mark.parametrize("as_matrix", [False, True])
def test_labels_add_no_markup(name, as_matrix):
    def page(label):
        matroid = cs.solve(name).matroid
        if as_matrix:
            circuits = [[f"{label}{u}{v}" for u, v in circuit] for circuit in matroid.circuits()]
            return page_of(cs.Matroid.from_circuits(circuits))
        return page_of(
            cs.Matroid.from_edges([(f"{label}{u}", f"{label}{v}") for u, v in matroid.elements])
        )

    label = "</script><!--<b a='\"$data&lt;\u2028\ud800é"
    hostile, plain = Parsed(text := page(label)), Parsed(page("x"))
    assert [tag for tag, _ in hostile.tags] == [tag for tag, _ in plain.tags]
    assert text.isascii()
    first = json.loads(hostile.texts["script"][0])["elements"][0]
    assert first.startswith("</script><!--<b a='\"$data&lt;\\u2028\\ud800é")


def test_the_policy_allows_only_the_pages_own_script_and_style():
    page = Parsed(page_of("petersen"))
    script, style = (
        base64.b64encode(hashlib.sha256(page.texts[tag][-1].encode()).digest()).decode()
        for tag in ("script", "style")
    )
    (policy,) = (tag["content"] for _, tag in page.tags if "http-equiv" in tag)
    assert policy == (
        f"default-src 'none'; script-src 'sha256-{script}'; style-src 'sha256-{style}'; "
        "base-uri 'none'; form-action 'none'"
    )
    assert not [tag for _, tag in page.tags if {"src", "href", "style"} & set(tag)]


def test_the_same_bytes_in_another_process(write):
    edges = generate("blown-up-k33", 40)
    path = write("graph.txt", "".join(f"v{u} v{v}\n" for u, v in edges))
    command = [sys.executable, "-m", "cyclesystems", "draw", path, "--as", "html"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert done.stdout == page_of(path).encode()


def test_the_limits_of_still_pictures_do_not_apply(tmp_path):
    picture = cs.draw("K25", tmp_path / "k25.html", kind="decomposition")
    assert (tmp_path / "k25.html").read_text() == picture.html()
    assert len(data_of("K25")["rows"]) == 276


def test_slow_pieces_are_left_out_unless_asked_for(monkeypatch):
    monkeypatch.setattr("cyclesystems.public.page_data.QUICK_TO_DECOMPOSE", 9)
    dual = cs.solve("K5").matroid.dual()
    assert data_of(dual)["pieces"] == [] and "draw the kind decomposition" in page_of(dual)
    assert data_of(dual, kind="decomposition")["pieces"] and data_of("K5")["pieces"]


@pytest.mark.parametrize(
    ("name", "options", "title"),
    [
        ("Q3", {"fundamental": True}, "There is no fundamental cycle system"),
        ("petersen", {"timeout": 1e-9}, "It is not known whether there is a cycle system"),
    ],
)
def test_answers_without_a_system_or_an_obstruction(name, options, title):
    result = cs.solve(name, **options)
    data = data_of(result)
    assert Parsed(page_of(result)).texts["h1"] == [title]
    assert data["rows"] is data["obstruction"] is None


def test_a_notebook_shows_the_page_only_when_asked():
    still, page = cs.draw("K4"), cs.draw("K4", format="html")
    assert (still._repr_html_(), page._repr_svg_()) == (None, None)
    ((tag, frame),) = Parsed(page._repr_html_()).tags
    assert (tag, frame["sandbox"], frame["srcdoc"]) == ("iframe", "allow-scripts", still.html())
    assert page.svg() == still._repr_svg_() == pickle.loads(pickle.dumps(page)).svg()


def test_the_command(run, write, tmp_path):
    path = tmp_path / "page.html"
    assert run("draw", "petersen", "-o", path, "--json").record["format"] == "html"
    assert path.read_text() == page_of("petersen")
    system = write("system.json", '[["c", "d"], ["a", "b", "d"]]')
    assert run("draw", "paper-dc-tree", "--system", system, "-o", path).status == 0
    assert json.loads(Parsed(path.read_text()).texts["script"][0])["rows"] == [[2, 3], [0, 1, 3]]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["K4", "--kind", "poset"], "draw the poset as SVG"),
        (["K4", "--kind", "tree"], "draw the tree as SVG"),
        (["C5001"], "5,001 vertices, and the limit is 5,000"),
    ],
)
def test_refusals(run, tmp_path, arguments, message):
    done = run("draw", *arguments, "-o", tmp_path / "page.html")
    assert (done.status, list(tmp_path.iterdir())) == (2, [])
    assert message in done.err
