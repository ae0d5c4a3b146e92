"""Whole answers, against the brute force and the reference values."""

import json
import pickle
import subprocess
import sys
from collections import Counter
from itertools import permutations

import networkx as nx
import pytest

import cyclesystems as cs
import samples
from cyclesystems.formats import shipped

ENGINES = ["auto", "sat", "cpsat"]


def assert_agrees(matroid, brute, encodings=("tuned",)):
    expected = brute.systems()
    fundamental = brute.has_fundamental_system()
    for encoding in encodings:
        for engine in ENGINES[encoding == "plain" :]:
            how = {"engine": engine, "encoding": encoding}
            result = cs.solve(matroid, **how)
            assert result.status == ("exists" if expected else "none")
            assert not expected or samples.as_sets(result.system) in expected
            assert Counter(map(samples.as_sets, cs.systems(matroid, **how))) == Counter(expected)
            status = cs.solve(matroid, fundamental=True, **how).status
            assert status == ("exists" if fundamental else "none")
    assert cs.count(matroid) == len(expected)


def by_corank(least, most):
    graphs = samples.biconnected_graphs(3, 4, 5, 6)
    return [g for g in graphs if least <= g.size() - len(g) + 1 <= most]


@pytest.mark.parametrize(
    "graph",
    by_corank(1, 5) + [pytest.param(g, marks=pytest.mark.slow) for g in by_corank(6, 7)],
    ids=lambda g: g.name,
)
def test_two_connected_graphs(graph):
    small = graph.size() - len(graph) < 3
    assert_agrees(*samples.of_edges(graph.edges), ("tuned", "plain") if small else ("tuned",))


@pytest.mark.parametrize("seed", range(150))
def test_random_multigraphs_and_matroids(seed):
    matroid, brute = samples.any_kind(seed)
    assert_agrees(matroid, brute, ("tuned", "plain") if len(brute.circuits()) < 9 else ("tuned",))


@pytest.mark.parametrize("engine", ENGINES[1:])
@pytest.mark.parametrize("name", ["K3,3", "F7", "F7*", "U2,5"])
def test_the_plain_model_confirms_none(name, engine):
    assert cs.solve(name, encoding="plain", engine=engine).status == "none"


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize(("order", "exists", "fundamental"), [(6, 109, 106), (7, 780, 724)])
@pytest.mark.slow
def test_all_connected_graphs(order, exists, fundamental, engine):
    graphs = samples.connected_graphs(order)
    for flag, expected in (False, exists), (True, fundamental):
        found = Counter(cs.solve(g, engine=engine, fundamental=flag).status for g in graphs)
        assert found == {"exists": expected, "none": len(graphs) - expected}


@pytest.mark.parametrize(
    ("order", "total"), [(4, 8), (5, 74), (6, 1256), pytest.param(7, 27582, marks=pytest.mark.slow)]
)
def test_total_counts(order, total):
    assert sum(map(cs.count, samples.biconnected_graphs(order))) == total


def test_counts_of_families():
    assert [cs.count(f"K{n}") for n in range(3, 8)] == [1, 4, 5, 6, 7]
    assert [cs.count(f"book{n}") for n in range(3, 9)] == [1, 3, 16, 125, 1296, 16807]
    assert [cs.count(name) for name in ("K3,3*", "K5*")] == [6, 5]


@pytest.mark.parametrize("seed", range(60))
def test_counts_up_to_symmetry(seed):
    matroid, brute = samples.any_kind(seed)
    if brute.size > 7:
        matroid, brute = samples.of_edges(samples.biconnected_graphs(4, 5)[seed % 7].edges)
    circuits = set(brute.circuits())

    def moved(sets, image):
        return frozenset(frozenset(image[e] for e in s) for s in sets)

    group = [p for p in permutations(range(brute.size)) if moved(circuits, p) == circuits]
    remaining, orbits = brute.systems(), 0
    while remaining:
        system = next(iter(remaining))
        remaining -= {moved(system, image) for image in group}
        orbits += 1
    assert cs.count(matroid, up_to_symmetry=True) == orbits


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("name", ["K2,2,3", "K2,2,2,2", "K2,2,2,3", "K4,4,4", "K3,3,3,3", "F7*"])
def test_hard_graphs(name, engine):
    assert cs.solve(name, engine=engine).status == "none"


@pytest.mark.parametrize(
    "path", sorted(shipped.folder().glob("*.json")), ids=lambda path: path.stem
)
def test_shipped_answers(path):
    known = json.loads(path.read_text())["known"]
    for engine in ENGINES:
        assert cs.solve(path.stem, engine=engine).status == known["status"]
    if "fundamental" in known:
        assert cs.solve(path, fundamental=True).status == known["fundamental"]
    if "count" in known:
        assert cs.count(path) == known["count"]
    if "system" in known:
        assert frozenset(map(frozenset, known["system"])) in map(samples.as_sets, cs.systems(path))


def test_more_than_64_elements():
    graph = nx.complete_multipartite_graph(2, 2, 3)
    for u, v in list(graph.edges):
        graph.remove_edge(u, v)
        nx.add_path(graph, [u, *((u, v, i) for i in range(6)), v])
    assert cs.solve(graph, engine="sat").status == "none"
    assert len(cs.solve("book40", engine="sat").system) == 38


def test_a_time_limit_gives_unknown_and_never_none():
    assert cs.solve("K3,3", timeout=0).status == "unknown"
    for engine in ENGINES[1:]:
        assert (
            cs.solve("K2,2,2,2", engine=engine, encoding="plain", timeout=0.3).status == "unknown"
        )
    with pytest.raises(cs.OutOfTime):
        cs.count("book60", up_to_symmetry=True, timeout=0.1)


def test_a_result_has_no_truth_value():
    with pytest.raises(TypeError, match="status"):
        bool(cs.solve("K3,3"))


def test_a_mistyped_option_is_refused():
    with pytest.raises(cs.InputError, match="cpsat"):
        cs.solve("K4", engine="cp-sat")


@pytest.mark.parametrize(
    "name",
    [
        pytest.param(
            path.stem, marks=[pytest.mark.slow] * (path.stem in ("minimal-9", "minimal-10"))
        )
        for path in sorted(shipped.folder().glob("*.g6"))
    ],
)
def test_shipped_lists(name, run):
    (entry,) = [record for record in run("instances", "--json").records if record["name"] == name]
    found = {cs.solve(matroid, engine="sat").status for matroid in cs.read(name)}
    assert found == {entry["known"]["status"]}


@pytest.mark.parametrize("engine", ["sat", "cpsat"])
@pytest.mark.parametrize("preload", [False, True])
@pytest.mark.slow
def test_a_solve_in_a_thread_that_outlives_the_main_thread(engine, preload):
    script = (
        "import threading, cyclesystems as cs\n"
        f"if {preload}: cs.solve('K2,2,3', engine={engine!r})\n"
        "def late():\n"
        "    threading.main_thread().join()\n"
        f"    result = cs.solve('K2,2,3', engine={engine!r})\n"
        "    print(cs.check('K2,2,3', result.certificate()).status)\n"
        "threading.Thread(target=late).start()"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("none\n", "")


@pytest.mark.parametrize("engine", ENGINES)
def test_a_result_can_come_back_from_another_process(engine):
    result = pickle.loads(pickle.dumps(cs.solve("K2,2,3", engine=engine)))
    assert cs.check("K2,2,3", result.certificate()).status == "none"


def test_a_size_limit_is_not_reported_as_time(run, monkeypatch):
    monkeypatch.setattr("cyclesystems.limits.COUNTER_SIZE", 1)
    result = cs.solve("K2,2,3", engine="sat")
    assert (result.status, result.method) == ("unknown", "size-limit")
    assert "time" not in result.reason
    monkeypatch.setattr("cyclesystems.limits.MONOMIALS", 1)
    assert run("stanley", "K3,3", "--search", "--json").record["method"] == "size-limit"
