"""The HTML page in Chromium. What it shows a reader is compared with Python's answers."""

import re
import shutil
from random import Random

import networkx as nx
import pytest

import cyclesystems as cs
from brute import unique_union
from cyclesystems.bench.generators import generate
from cyclesystems.bench.planted_matroids import planted
from samples import as_matrix

pytestmark = pytest.mark.browser

OFFLINE = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def generated(kind, order):
    return cs.Matroid.from_edges(generate(kind, order))


MULTIGRAPH = [(0, 1), (1, 0), (0, 1), (1, 2), (2, 0), (2, 2), (2, 2), (2, 3), (3, 4), (4, 3)]
WITH_SYSTEM = {
    "multigraph": lambda: cs.Matroid.from_edges(MULTIGRAPH),
    "planted": lambda: generated("planted", 30),
    "two-summed": lambda: generated("two-summed", 30),
    "dual": lambda: generated("cubic", 12).dual(),
    "matrix": lambda: cs.Matroid.from_matrix(planted(36, Random(1)), field=2),
    "ternary": lambda: as_matrix(cs.solve("K5").matroid, 0, field=3),
}


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    chromium = shutil.which("chromium")
    assert chromium, "these tests need chromium on the PATH"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=OFFLINE)


@pytest.fixture
def visit(browser, tmp_path):
    """Open a page. The test fails if the page logs anything, throws, or asks for another file."""
    page = browser.new_page(reduced_motion="reduce")
    page.set_default_timeout(20_000)
    path, trouble = tmp_path / "page.html", []
    page.on("pageerror", trouble.append)
    page.on("console", trouble.append)
    page.on("request", lambda request: request.url == path.as_uri() or trouble.append(request))

    def opened(thing=None, *, html=None, **options):
        path.write_text(html or cs.draw(thing, format="html", **options).html())
        page.goto(path.as_uri())
        return page

    yield opened
    page.close()
    assert trouble == []


def facts(page):
    pairs = "all => all.map(fact => [fact.dataset.fact, fact.textContent])"
    return dict(page.eval_on_selector_all("[data-fact]", pairs))


def drawn(page, selector):
    """The lines of some paths, once the figure has been drawn."""
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    paths = page.eval_on_selector_all(selector, "all => all.map(path => path.getAttribute('d'))")
    return "".join(paths).split("M")[1:]


def elements(matroid, text):
    """The labels in a set as the page writes it."""
    by_name = {matroid._name(e): label for e, label in enumerate(matroid.elements)}
    return {by_name[name] for name in text[1:-1].split(", ") if name}


def rows_in(text):
    return tuple(int(number) - 1 for number in re.findall(r"C(\d+)", text))


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def tab_to(page, name, key="Tab"):
    for _ in range(20):
        page.keyboard.press(key)
        if page.evaluate("document.activeElement.id") == name:
            return
    raise AssertionError(f"the keyboard does not reach {name}")


def check_union(page, system, picked):
    matroid, shown = system.matroid, facts(page)
    union, circuit = (elements(matroid, shown[term]) for term in ("Unique union", "Circuit"))
    assert union == set(unique_union([set(system[i]) for i in picked]))
    assert circuit <= union and matroid.rank(circuit) == len(circuit) - 1
    assert all(matroid.rank(circuit - {e}) == len(circuit) - 1 for e in circuit)
    assert len(drawn(page, "#ground .bold")) == len(circuit)
    assert len(drawn(page, "#ground .medium")) == len(union)


def check_burning(page, system, vector):
    """At the end of the test."""
    shown, burning = facts(page), system.burn(vector)
    assert rows_in(shown["Burnt"]) == burning.order
    assert rows_in(shown.get("Blocking", "")) == burning.blocking
    if burning:
        assert elements(system.matroid, shown["Basis"]) == set(system.to_basis(vector))
    else:
        assert "Basis" not in shown


@pytest.mark.parametrize("name", WITH_SYSTEM)
def test_unique_unions_and_their_circuits(visit, name):
    system = cs.solve(WITH_SYSTEM[name]()).system
    page, random, picked = visit(system), Random(0), set()
    page.focus("#list")
    for i in range(min(len(system), 10)):
        if i == 0 or random.random() < 0.7:
            press(page, "Space")
            picked.add(i)
            check_union(page, system, picked)
        press(page, "ArrowDown")
    page.click("#pick-all")
    check_union(page, system, range(len(system)))


@pytest.mark.parametrize("name", WITH_SYSTEM)
def test_burning_and_bases(visit, name):
    system = cs.solve(WITH_SYSTEM[name]()).system
    page, random = visit(system), Random(0)
    page.click("#tab-burning")
    vectors = list(system.coparking_functions(sample=4))
    vectors += [[entry + (random.random() < 0.3) for entry in vector] for vector in vectors]
    assert {system.is_coparking(vector) for vector in vectors} == {True, False}
    for vector in vectors:
        page.fill("#vector", str(vector))
        page.press("#finish", "Enter")
        check_burning(page, system, vector)
    page.click("#random")
    vector = list(map(int, page.input_value("#vector").split()))
    assert system.is_coparking(vector) and sum(vector) == len(system.degree_sequence()) - 1


def test_each_step_of_the_burning_test(visit):
    system = cs.solve("paper-unique").system
    vector = next(system.coparking_functions(sample=1))
    page, order = visit(system), system.burn(vector).order
    page.click("#tab-burning")
    page.fill("#vector", " ".join(map(str, vector)))
    for step, i in enumerate(order):
        exposed = set(unique_union([set(system[j]) for j in order[step:]]))
        assert facts(page)[f"Step {step + 1}:"].startswith(f"C{i + 1} burns")
        assert len(drawn(page, "#ground .medium")) == len(exposed)
        assert len(drawn(page, "#ground .bold")) == len(exposed & set(system[i]))
        page.click("#forward")
    check_burning(page, system, vector)
    page.click("#back")
    assert rows_in(facts(page)["Burnt"]) == order[:-1]
    for typed, words in ("1 2", "needs 7 entries, and has 2"), ("0 -1", "entry 2 must be"):
        page.fill("#vector", typed)
        assert words in facts(page)["Not a vector:"]


def test_pointing_and_clicking(visit):
    system = cs.solve("paper-unique").system
    page = visit(system)
    page.hover("#line-2")
    meeting = tuple(i for i, row in enumerate(system) if i != 2 and set(row) & set(system[2]))
    assert rows_in(page.inner_text("#pointed")) == (2, *meeting)
    assert rows_in(" ".join(page.locator(".related").all_inner_texts())) == meeting
    page.mouse.move(0, 0)
    box = page.locator("#figure").bounding_box()
    x, y, far_x, far_y = map(float, re.split("[L ]", drawn(page, "#ground .plain")[0]))
    page.mouse.click(box["x"] + 0.7 * x + 0.3 * far_x, box["y"] + 0.7 * y + 0.3 * far_y)
    words = page.inner_text("#pointed")
    (edge,) = elements(system.matroid, f"{{{words.split()[2]}}}")
    holding = tuple(i for i, row in enumerate(system) if edge in row)
    assert rows_in(words) == rows_in(facts(page)["Picked"]) == holding and len(holding) > 1


@pytest.mark.parametrize("name", ["multigraph", "planted", "two-summed", "dual", "matrix"])
def test_each_part_and_piece(visit, name):
    matroid = WITH_SYSTEM[name]()
    page, found = visit(matroid, kind="decomposition"), cs.decompose(matroid)
    listing = []
    for i, part in enumerate(found["parts"]):
        listing += [
            (f"part {i}", part),
            *((f"piece {k}", found["pieces"][k]) for k in part["pieces"]),
        ]
    page.focus("#list")
    for title, entry in listing:
        press(page, "Enter", "ArrowDown")
        shown = facts(page)
        assert shown[title] == entry["kind"]
        assert elements(matroid, shown.get("Edges") or shown["Elements"]) == set(entry["elements"])
        assert len(drawn(page, "#ground .bold")) == len(entry["elements"])
        if entry["vertices"]:
            assert set(map(int, shown["Vertices"][1:-1].split(", "))) == set(entry["vertices"])
            assert len(drawn(page, "#ground .dashed")) == len(entry["added"])
        noun, number = title.split()
        cuts = [cut for cut in found["cuts"] if (cut["kind"] == "2-cut") == (noun == "part")]
        sides = [k for cut in cuts if int(number) in cut["sides"] for k in cut["sides"]]
        across = [f"{noun} {k}" for k in sides if k != int(number)]
        assert page.locator("#facts button").all_inner_texts() == across


@pytest.mark.parametrize("thing", ["petersen", "K3,3", "R10", "F7", "U3,6", "large"])
def test_the_obstruction(visit, thing):
    result = cs.solve(generated("blown-up-k33", 60) if thing == "large" else thing)
    page, found, matroid = visit(result), result.obstruction, result.matroid
    assert elements(matroid, facts(page)["Contracted"]) == set(found.contracted)
    assert elements(matroid, facts(page)["Kept"]) == set(found.matroid.elements)
    assert page.is_visible("#inset svg") and not page.is_visible("#tab-rows")
    if thing == "U3,6":
        assert "Four points on a line" in page.text_content("#inset")
    if found.graph6 and found.vertex_sets:
        tab_to(page, "contract")
        press(page, "Enter")
        ends = [(line.split("L")) for line in drawn(page, "#ground .plain, #ground .bold")]
        on_screen = nx.Graph((a, b) for a, b in ends if a != b)
        assert nx.is_isomorphic(on_screen, nx.from_graph6_bytes(found.graph6.encode()))
        letters = page.locator("#top text").all_text_contents()
        assert sorted(letters) == list("ABCDEFGHIJ"[: len(found.vertex_sets)])


def test_with_the_keyboard_alone(visit):
    system = cs.solve("paper-unique").system
    page = visit(system)
    tab_to(page, "list")
    press(page, "Space", "End", "Space")
    check_union(page, system, [0, 6])
    assert page.get_by_role("option", selected=True).count() == 2
    assert page.get_attribute("#list", "aria-activedescendant") == "line-6"
    assert page.inner_text("#pointed").startswith("C7 = ")

    tab_to(page, "tab-rows", "Shift+Tab")
    press(page, "ArrowRight")
    tab_to(page, "list")
    press(page, "ArrowRight", "ArrowRight", "ArrowLeft", "ArrowDown", "ArrowLeft", "ArrowDown", "+")
    tab_to(page, "step", "Shift+Tab")
    press(page, "End")
    check_burning(page, system, [1, 0, 1, 0, 0, 0, 0])

    tab_to(page, "tab-burning", "Shift+Tab")
    press(page, "End")
    assert page.get_by_role("tab", selected=True).inner_text() == "Edges"
    tab_to(page, "find")
    page.keyboard.type(system.matroid._name(5))
    tab_to(page, "list")
    holding = tuple(i for i, row in enumerate(system.indices) if 5 in row)
    assert rows_in(page.inner_text("#pointed")) == holding

    tab_to(page, "figure")
    whole = drawn(page, "#ground path")
    for key in "+", "-", "ArrowLeft", "ArrowUp":
        press(page, key)
        assert drawn(page, "#ground path") != whole
        press(page, "0")
        assert drawn(page, "#ground path") == whole


def test_dragging_and_the_wheel(visit):
    def first_edge():
        x, y, far_x, far_y = map(float, re.split("[L ]", drawn(page, "#ground path")[0]))
        return complex(x, y), abs(complex(far_x - x, far_y - y))

    page = visit("K4")
    start, length = first_edge()
    page.mouse.move(800, 400)
    page.mouse.down()
    page.mouse.move(830, 380)
    page.mouse.up()
    assert first_edge()[0] == pytest.approx(start + 30 - 20j, abs=0.2)
    assert facts(page)["Picked"] == "no row"
    page.mouse.wheel(0, 300)
    assert first_edge()[1] == pytest.approx(length / 2, abs=0.3)


@pytest.mark.parametrize("name", ["K4", "K3,3"])
def test_labels_stay_text(visit, name):
    labels = [
        "</script><b>",
        "<!--<script>",
        "\"'`${x}&lt;",
        "a\u2028b",
        "<img src=x>",
        "__proto__",
    ]
    edges = [(labels[u], labels[v]) for u, v in cs.solve(name).matroid.elements]
    page = visit(cs.Matroid.from_edges(edges))
    for tab in page.get_by_role("tab").all():
        tab.click()
        page.click("#line-0")
        assert page.locator("script").count() == 2 and not page.locator("img, b b, span b").count()
    drawn(page, "#top path")
    shown = {label.replace("\u2028", "\\u2028") for edge in edges for label in edge}
    assert set(page.locator("#top text").all_text_contents()) == shown


@pytest.mark.parametrize("edges", [[], [(0, 1)], [(0, 0)]])
def test_the_smallest_graphs(visit, edges):
    page = visit(cs.Matroid.from_edges(edges))
    for tab in page.get_by_role("tab").all():
        tab.click()
        assert len(set(drawn(page, "#ground path"))) == len(edges)


def test_two_pages_in_a_notebook(visit):
    system = cs.solve("K4").system
    notebook = visit(html=2 * cs.draw(system, format="html")._repr_html_())
    first, second = notebook.main_frame.child_frames
    first.click("#line-1")
    check_union(first, system, [1])
    assert facts(second)["Picked"] == "no row"


def test_a_thousand_vertices(visit):
    system = cs.solve(generated("planted", 1000)).system
    page = visit(system)
    page.click("#pick-all")
    check_union(page, system, range(len(system)))
    page.click("#tab-burning")
    page.click("#random")
    page.click("#finish")
    check_burning(page, system, list(map(int, page.input_value("#vector").split())))
    # What keeps it quick: neither the list nor the figure has a node for each element.
    assert page.locator("*").count() < 1000
