"""`census --stanley`: an h-vector for each instance, and one witness for each h-vector."""

import json
import shutil
import zlib
from pathlib import Path

import pytest

import cyclesystems as cs
from censuses import COMMAND, at_start_up, processes, query, wait_until

STORED = Path(__file__).parents[1] / "stored"
# K4, K3,3, a triangle, a triangle with a pendant edge, and one vertex.
FIVE = "C~\nEFz_\nBw\nCx\n@\n"
K33 = [1, 4, 10, 20, 26, 20]


@pytest.fixture
def path(tmp_path):
    return tmp_path / "s.db"


@pytest.fixture
def command(write, path):
    return "census", write("g.g6", FIVE), "--store", path, "--jobs", 1, "--stanley"


def before_searching(folder, statement):
    source = f"""
        import os, sys, time
        if "census.worker" in sys.orig_argv[-1]:
            from cyclesystems import errors
            from cyclesystems.public import stanley
            check = stanley.search_for
            def faulty(matroid, **options):
                {statement}
                return check(matroid, **options)
            stanley.search_for = faulty
    """
    return at_start_up(folder, source)


def test_a_store_of_version_1_gets_witnesses_that_check(run, write, path, tmp_path):
    shutil.copy(STORED / "census-v1.db", path)
    before, plain = query(path, "SELECT * FROM answers"), run("report", path, "--json").record
    assert "stanley" not in plain
    assert "Stanley" not in run("report", path).out
    refused = run("results", path, "--as", "witnesses")
    assert (refused.status, "census --stanley" in refused.err) == (2, True)
    assert query(path, "PRAGMA user_version") == [(1,)]

    done = run("census", "--vertices", 6, "--store", path, "--jobs", 1, "--stanley", "--json")
    vectors = [[n for n in cs.h_vector(f"g6:{row[2]}") if n] for row in before]
    assert [json.loads(h) for (h,) in query(path, "SELECT h_vector FROM h_vectors")] == vectors
    figures, distinct = done.record["stanley"], len(set(map(tuple, vectors)))
    assert (done.status, figures["confirmed"], figures["resisted"]) == (0, 112, [])
    assert figures["h_vectors"] == sum(figures["methods"].values()) == distinct
    assert query(path, "SELECT * FROM answers") == before
    assert run("report", path, "--json").record == plain | {"stanley": figures}

    saved, graphs = tmp_path / "w.jsonl", write("six.g6", "\n".join(row[2] for row in before))
    assert run("results", path, "--as", "witnesses", "-o", saved).status == 0
    assert len(saved.read_text().splitlines()) == distinct
    checked = run("stanley", graphs, "--witness", saved, "--json")
    assert [record["confirmed"] for record in checked.records] == [True] * 112
    assert len(run("results", path, "--as", "witnesses", "--status", "none").records) == 3


def test_each_h_vector_is_searched_once_across_families(run, command, path, tmp_path):
    log = tmp_path / "asked"
    with before_searching(tmp_path, f"print(len(matroid), file=open({str(log)!r}, 'a'))"):
        assert run(*command).status == 0
        assert sorted(map(int, log.read_text().split())) == [0, 3, 6, 9]
        log.write_text("")
        assert run(*command, "--dual").status == 0
        # K4 and the single vertex are their own duals.
        assert sorted(map(int, log.read_text().split())) == [3, 9]
    table = run("report", path, "--style", "markdown").out
    assert "| instances confirmed | 5 | 5 | 10 |" in table
    assert "| distinct h-vectors | 4 | 4 | 6 |" in table
    assert len(run("results", path, "--as", "witnesses").records) == 6


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("raise errors.OutOfTime", "gave-up"),
        pytest.param("time.sleep(10**6)", "timeout", marks=pytest.mark.slow),
    ],
)
def test_what_resists_is_unknown_until_there_is_more_time(
    run, command, path, tmp_path, fault, cause
):
    with before_searching(tmp_path, f"if len(matroid) == 9: {fault}"):
        done = run(*command, "--timeout", 5)
    assert (done.status, done.out.splitlines()[-1].split()[-2:]) == (3, ["1", cause])
    assert "(1, 4, 10, 20, 26, 20)" in run("report", path).out
    again = run(*command, "--timeout", 5, "--json")
    resisted = {"h_vector": K33, "instances": 1, "method": cause, "timeout": 5}
    assert (again.status, again.record["stanley"]["resisted"]) == (3, [resisted])
    partial = run("results", path, "--as", "witnesses")
    assert (len(partial.records), "1 of 5" in partial.err) == (3, True)
    done = run(*command, "--timeout", 60, "--json")
    assert (done.status, done.record["stanley"]["confirmed"]) == (0, 5)


def test_a_run_that_is_killed_keeps_its_witnesses(run, command, path, tmp_path):
    stall = before_searching(tmp_path, "if len(matroid) == 9: time.sleep(10**6)")
    with stall, processes() as start:
        start(*COMMAND, *command)

        def searched():
            records = run("report", path, "--json").records
            return records and records[0].get("stanley", {}).get("confirmed") == 4

        wait_until(searched)
    assert run("report", path, "--json").record["stanley"]["pending"] == 1
    assert "not yet searched" in run("report", path).out
    kept = query(path, "SELECT * FROM witnesses")
    assert run(*command).status == 0
    assert query(path, "SELECT * FROM witnesses")[:-1] == kept


def test_stored_witnesses_are_read_and_damage_is_named(run, path):
    shutil.copy(STORED / "census-v2.db", path)
    assert run("report", path, "--json").record["stanley"]["confirmed"] == 112
    packed = query(path, "SELECT witness FROM witnesses")
    lines = run("results", path, "--as", "witnesses").out.splitlines()
    assert sorted(lines) == sorted(zlib.decompress(blob).decode() for (blob,) in packed)
    query(path, "UPDATE witnesses SET witness = x'00'")
    done = run("results", path, "--as", "witnesses")
    assert (done.status, "damaged witness" in done.err) == (2, True)


def test_a_system_too_large_to_list_is_confirmed_by_the_theorem(run, write, path):
    k4_and_k12 = write("large.g6", "C~\nK~~~~~~~~~~~\n")
    done = run("census", k4_and_k12, "--store", path, "--jobs", 1, "--stanley", "--json")
    figures = done.record["stanley"]
    assert (done.status, figures["confirmed"], figures["resisted"]) == (0, 2, [])
    assert (figures["methods"]["system"], figures["methods"]["theorem"]) == (1, 1)
    assert "by theorem" in run("report", path).out
    exported = run("results", path, "--as", "witnesses")
    assert [record["h_vector"] for record in exported.records] == [[1, 3, 6, 6]]
    assert "without a witness: 1 of 2" in exported.err
