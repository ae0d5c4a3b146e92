import csv
import io
import json
import os
import shutil
import signal
import sqlite3
from contextlib import closing
from itertools import combinations
from pathlib import Path

import networkx as nx
import numpy as np
import psutil
import pytest

import cyclesystems as cs
import samples
from censuses import COMMAND, has_ended, processes, stored_rows, totals, wait_until
from cyclesystems.census import classify, graphs, lookup
from cyclesystems.formats import graph6

STORED = Path(__file__).parents[1] / "stored"


def codes(order):
    return [graph6.encode(order, g.edges) for g in samples.connected_graphs(order)]


@pytest.fixture
def no_geng(monkeypatch):
    monkeypatch.setattr(graphs, "geng", lambda: None)


def test_the_papers_table_for_seven_vertices(run, tmp_path, no_geng):
    store = tmp_path / "s.db"
    done = run("census", "--vertices", 7, "--classify", "--store", store, "--jobs", 1, "--json")
    assert (done.status, totals(done.record)) == (0, (853, 780, 73, 0))
    six, seven = run("report", store, "--vertices", 6, 7, "--json", "--minimal").records
    assert [len(r["minimal"]) for r in (six, seven)] == [3, 17]
    keys = "planar", "coned", "planar_coned_or_k33_free", "fundamental"
    assert [seven["instances"][key] for key in keys] == [646, 156, 739, 724]
    assert totals(seven["matroid_classes"]) == (533, 463, 70, 0)
    assert "| with no system | 73 |" in run("report", store, "--style", "markdown").out
    assert r"with no system & 73 \\" in run("report", store, "--style", "latex").out

    none = run("results", store, "--as", "graph6", "--status", "none").out.split()
    assert len(none) == 73
    assert all(cs.solve(f"g6:{code}", engine="sat").status == "none" for code in none)
    assert len(list(csv.DictReader(io.StringIO(run("results", store).out)))) == 853
    assert {r["minimal"] for r in run("results", store, "--json", "--minimal").records} == {True}


@pytest.mark.slow
def test_eight_vertices_without_geng(run, no_geng):
    assert totals(run("census", "--vertices", 8, "--json").record) == (11117, 8347, 2770, 0)
    assert "geng" in run("census", "--vertices", 9).err


@pytest.mark.slow
def test_eight_vertices_in_full(run, tmp_path):
    store = tmp_path / "s.db"
    record = run("census", "--vertices", 8, "--classify", "--store", store, "--json").record
    assert (record["fundamental"], record["minimal"]) == (6991, 28)
    assert run("report", store, "--json").record["matroid_classes"]["total"] == 7303
    searched = run("census", "--vertices", 8, "--engine", "sat", "--store", tmp_path / "t.db")
    assert searched.status == 0
    none = run("results", store, "--as", "graph6", "--status", "none").out
    assert run("results", tmp_path / "t.db", "--as", "graph6", "--status", "none").out == none
    for code in none.split():
        verdict = cs.check(f"g6:{code}", cs.solve(f"g6:{code}").certificate())
        assert (verdict.status, "four-connected" in verdict.rules) == ("none", False)


def test_a_generator_that_fails_is_not_taken_for_finished(run, write, monkeypatch):
    program = write("geng", "#!/bin/sh\necho Bw\nexit 1\n")
    program.chmod(0o755)
    monkeypatch.setattr(graphs, "geng", lambda: str(program))
    assert "stopped with status 1" in run("census", "--vertices", 3, "--jobs", 1).err


def test_keys_are_equal_only_for_isomorphic_graphs_and_lookups_are_never_wrong():
    seven, valid = lookup.adjacency(codes(7), 7)
    assert valid.all()
    assert len(set(lookup.keys(seven))) == 853
    shuffle = np.random.default_rng(0).permutation(7)
    assert (lookup.keys(seven[:, shuffle][:, :, shuffle]) == lookup.keys(seven)).all()
    bad = [code for code in codes(6) if cs.solve(f"g6:{code}").status == "none"]
    known = np.sort(lookup.keys(lookup.adjacency(bad, 6)[0]))
    for order, count in (7, 40), (9, 60):
        sample = [
            graph6.encode(order, nx.gnp_random_graph(order, 0.6, s).edges) for s in range(400)
        ]
        hits = lookup.refuted(lookup.adjacency(sample, order)[0], known, 6)
        assert hits.sum() > count // 2
        assert {cs.solve(f"g6:{sample[i]}").status for i in np.flatnonzero(hits)} == {"none"}


def test_matroid_classes_are_isomorphism_classes():
    def incidence(matroid):
        graph = nx.Graph((("circuit", c), e) for c in matroid.circuits() for e in c)
        nx.set_node_attributes(graph, {v: v[0] == "circuit" for v in graph}, "kind")
        return graph

    found = [cs.Matroid.from_graph(g) for g in samples.biconnected_graphs(6) if g.size() <= 8]
    names = [classify.classify(matroid, True).matroid_class for matroid in found]
    assert len(set(names)) < len(names)
    for (a, one), (b, other) in combinations(zip(names, map(incidence, found), strict=True), 2):
        assert (a == b) == nx.vf2pp_is_isomorphic(one, other, node_label="kind")


def test_a_bad_line_is_reported_and_the_rest_is_done(run, write):
    done = run("census", write("g.g6", "C~\nB7\nEFz_\nZoë\n"), "--jobs", 1, "--json")
    assert (done.status, totals(done.record)) == (2, (2, 1, 1, 0))
    assert "g.g6: line 2: '7'" in done.err
    assert "line 4" in done.err
    lines = '{"circuits": [[1, 2]]}\n{"circuits": [[1, 2], [2, 3]]}\n{"edges": []}\n'
    done = run("census", write("m.jsonl", lines), "--jobs", 1, "--json")
    assert (totals(done.record), "line 2: not a matroid" in done.err) == ((2, 2, 0, 0), True)


def test_a_long_stream_is_refuted_by_lookup(run, write, tmp_path):
    sample = [graph6.encode(8, nx.gnp_random_graph(8, 0.6, s).edges) for s in range(2100)]
    path, store = write("g.g6", "\n".join([*sample, "G?????7"])), tmp_path / "s.db"
    assert "line 2101" in run("census", path, "--store", store, "--jobs", 1).err
    records = run("results", store, "--json").records
    assert sum(record["method"] == "lookup" for record in records) > 100
    assert [r["status"] for r in records[::5]] == [cs.solve(f"g6:{c}").status for c in sample[::5]]


@pytest.mark.slow
def test_other_inputs(run, write):
    revlex = write("m.txt", "0*****\n******\n")
    flags = "--jobs", 1, "--json", "--classify"
    assert totals(run("census", revlex, "--size", 4, "--rank", 2, *flags).record) == (2, 1, 1, 0)
    assert totals(run("census", "--vertices", 6, "--dual", *flags).record) == (112, 112, 0, 0)
    for name, exists in ("F7", 0), ("vamos", 0), ("U2,4", 0), ("K3,3*", 1), ("paper-fan", 1):
        assert run("census", name, *flags).record["exists"] == exists


def test_a_time_out_is_stored_and_retried_with_more_time(run, write, tmp_path):
    command = (
        "census",
        write("g.g6", "C~\nEFz_\n"),
        "--store",
        tmp_path / "s.db",
        "--jobs",
        1,
        "--json",
    )
    for _ in range(2):
        done = run(*command, "--timeout", 0)
        assert (done.status, totals(done.record)) == (3, (2, 0, 0, 2))
    assert totals(run(*command, "--timeout", 60).record) == (2, 1, 1, 0)
    assert totals(run(*command, "--timeout", 0, "--classify").record) == (2, 1, 1, 0)


def test_a_store_is_not_mixed_up_or_overwritten(run, write, tmp_path):
    store = tmp_path / "s.db"
    for text, status in ("C~\nBw\n", 0), ("C~\nBw\nEFz_\n", 0), ("C~\nEFz_\n", 2), ("C~\n", 2):
        assert run("census", write("g.g6", text), "--store", store, "--jobs", 1).status == status
    assert stored_rows(store) == 3
    other = write("notes.txt", "precious " * 100)
    assert run("census", "K4", "--store", other).status == 2
    assert other.read_text() == "precious " * 100
    with closing(sqlite3.connect(store)) as sql:
        sql.execute("PRAGMA user_version = 99")
    assert "upgrade" in run("report", store).err


def test_text_stays_text(run, write, tmp_path):
    store = tmp_path / "s.db"
    run("census", write("=x'; DROP TABLE answers;$_.g6", "@\n"), "--store", store, "--jobs", 1)
    assert (
        run("results", store).out.splitlines()[1].startswith("'=x'; DROP TABLE answers;$_.g6,1,'@,")
    )
    assert r"\$\_" in run("report", store, "--style", "latex").out


@pytest.mark.parametrize("path", sorted(STORED.glob("census-v*.db")), ids=lambda path: path.name)
def test_stores_of_released_versions_still_open(run, tmp_path, path):
    store = shutil.copy(path, tmp_path)
    assert totals(run("report", store, "--json").record["instances"]) == (112, 109, 3, 0)
    resumed = run(
        "census", "--vertices", 6, "--store", store, "--timeout", 0, "--jobs", 1, "--json"
    )
    assert totals(resumed.record) == (112, 109, 3, 0)


@pytest.fixture
def spawn():
    with processes() as start:
        yield start


@pytest.fixture
def long_census(write, tmp_path):
    store = tmp_path / "s.db"
    return store, [
        *COMMAND,
        "census",
        write("g.g6", "\n".join(codes(7) * 6)),
        "--store",
        store,
        "--json",
    ]


def assert_finishes(process):
    out, err = process.communicate()
    assert (process.returncode, totals(json.loads(out))) == (0, (853 * 6, 780 * 6, 73 * 6, 0)), err


@pytest.mark.parametrize("blow", ["ctrl-c", "kill", "worker"])
@pytest.mark.slow
def test_nothing_is_lost_or_counted_twice(spawn, long_census, blow):
    store, command = long_census
    process = spawn(*command, "--jobs", 2)
    wait_until(lambda: stored_rows(store) > 50)
    workers = psutil.Process(process.pid).children()
    assert len(workers) == 2
    if blow == "worker":
        workers[0].kill()
    else:
        if blow == "kill":
            process.kill()
        else:
            os.killpg(process.pid, signal.SIGINT)
        err = process.communicate()[1]
        assert process.returncode == (-signal.SIGKILL if blow == "kill" else 130)
        assert "Traceback" not in err
        assert 50 < stored_rows(store) < 853 * 6
        wait_until(lambda: all(map(has_ended, workers)))
        process = spawn(*command, "--jobs", 2)
    assert_finishes(process)
