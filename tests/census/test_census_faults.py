"""After a fault nothing stored is lost, the message is short, and the same command finishes."""

import os
import shutil
import sqlite3
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing
from pathlib import Path

import networkx as nx
import pytest

from censuses import COMMAND, at_start_up, before_deciding, query, totals
from cyclesystems.census import database, store
from cyclesystems.census.answers import Answer, Question, Search, is_settled

STORED = Path(__file__).parents[1] / "stored"
# K4, K3,3, a triangle and K5: 6, 9, 3 and 10 edges.
FOUR = "C~\nEFz_\nBw\nD~{\n"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "s.db"


@pytest.fixture
def census(run, write, path):
    four = write("g.g6", FOUR)
    return lambda *flags: run("census", four, "--store", path, "--jobs", 1, "--json", *flags)


@pytest.fixture
def six(run, path):
    """The command for a store of version 1, which has the classified graphs on 6 vertices."""
    shutil.copy(STORED / "census-v1.db", path)
    return lambda *flags: run("census", "--vertices", 6, "--store", path, "--jobs", 1, *flags)


def outcomes(path):
    return query(path, "SELECT status, method FROM answers ORDER BY position")


def test_an_engine_searches_all_that_is_stored_and_only_once(six, path, tmp_path):
    facts = "SELECT position, code, status, minimal, fundamental, matroid_class FROM answers"
    before = query(path, facts)
    query(path, "UPDATE answers SET method = 'lookup' WHERE status = 'none'")
    assert six().status == 0
    assert query(path, "PRAGMA user_version") == [(1,)]
    log = tmp_path / "asked"
    spy = f"print(engine, fundamental, file=open({str(log)!r}, 'a'))"
    with at_start_up(tmp_path, before_deciding(spy)):
        done = six("--engine", "sat", "--json")
        assert (done.status, done.record["searched"], done.record["disagreements"]) == (0, 112, 0)
        # The three graphs without a system have 9, 10 and 11 edges to contract.
        assert log.read_text().splitlines() == ["sat False"] * (1 + 112 + 30)
        log.write_text("")
        assert "112 of 112" in six("--engine", "sat").out
        assert log.read_text() == ""
        assert six("--engine", "sat", "--classify").status == 0
        assert log.read_text().count("sat True") == 109
        assert "auto" not in log.read_text()
    assert query(path, facts) == before
    assert {method for _, method in outcomes(path)} == {"sat", "series-parallel", "components"}


def test_each_disagreement_is_reported_every_time_and_the_store_keeps_its_answer(census, path):
    assert census("--classify").status == 0
    changes = "status = 'none', minimal = 1", "minimal = 0", "fundamental = 0"
    for position, change in enumerate(changes, 1):
        query(path, f"UPDATE answers SET {change} WHERE position = {position}")
    before = query(path, "SELECT * FROM answers WHERE position < 4")
    for _ in range(2):
        done = census("--engine", "sat", "--classify")
        assert (done.status, done.record["searched"], done.record["disagreements"]) == (1, 1, 3)
        status, minimal, fundamental = done.err.splitlines()
        assert "line 1: by sat, the status is exists, but the store has none" in status
        assert "line 2: by sat, minimal is true" in minimal
        assert "line 3: by sat, fundamental is true" in fundamental
        assert query(path, "SELECT * FROM answers WHERE position < 4") == before


def test_a_cross_check_that_runs_out_of_time_confirms_nothing_and_loses_nothing(six, path):
    before = query(path, "SELECT * FROM answers")
    done = six("--engine", "sat", "--timeout", 0, "--json")
    assert (done.status, done.record["searched"]) == (3, 0)
    assert query(path, "SELECT * FROM answers") == before
    done = six("--engine", "sat", "--json")
    assert (done.status, done.record["searched"]) == (0, 112)


def test_what_one_engine_did_settles_nothing_for_another():
    late, known = Answer(1, "C~", "unknown", "timeout", 5), Answer(1, "C~", "exists", "cone")
    for answer, searches, engine, timeout, settled in [
        (late, [], "auto", 5, True),
        (late, [], "auto", 6, False),
        (late, [], "sat", 5, False),
        (late, [Search("sat", False, 5)], "sat", 5, True),
        (late, [Search("sat", False, 5)], "sat", None, False),
        (late, [Search("sat", False, 5)], "auto", 5, False),
        (known, [Search("sat", True, 5)], "sat", 5, False),
        (known, [Search("sat", True, None)], "sat", 5, True),
        (known, [Search("sat", True, None)], "cpsat", 5, False),
    ]:
        assert is_settled(answer, searches, Question(False, False, timeout, engine)) == settled


def test_the_searches_of_a_store_of_version_2_still_count(run, path):
    shutil.copy(STORED / "census-v2.db", path)
    done = run("census", "--vertices", 6, "--store", path, "--engine", "sat", "--timeout", 0)
    assert (done.status, "112 of 112" in done.out) == (0, True)


@pytest.mark.parametrize(
    ("fault", "method", "cause"),
    [
        ("bytearray(2**60)", "memory", "out of memory"),
        ("os.kill(os.getpid(), 9)", "crash", "killed, perhaps for lack of memory"),
        pytest.param(
            "raise AssertionError('a bug')",
            "crash",
            "AssertionError('a bug')",
            marks=pytest.mark.slow,
        ),
    ],
)
@pytest.mark.slow
def test_a_line_that_kills_its_worker_costs_only_its_own_answer(
    census, path, tmp_path, fault, method, cause
):
    with at_start_up(tmp_path, before_deciding(f"if len(matroid) == 3: {fault}")):
        done = census()
    assert (done.status, totals(done.record)) == (3, (4, 2, 1, 1))
    assert done.err == f"cyclesystems: g.g6: line 3: not finished: {cause}\n"
    assert outcomes(path)[2] == ("unknown", method)
    assert totals(census().record) == (4, 3, 1, 0)


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="needs RLIMIT_DATA")
def test_a_grid_that_does_not_fit_in_memory(write, path):
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(300, 300))
    lines = write("g.g6", b"C~\n" + nx.to_sparse6_bytes(grid, header=False) + b"EFz_\n")
    limited = "sh", "-c", 'ulimit -d 250000; OPENBLAS_NUM_THREADS=1 exec "$@"', "-"
    done = subprocess.run(
        [*limited, *COMMAND, "census", lines, "--store", path, "--jobs", "1"], capture_output=True
    )
    assert (done.returncode, done.stderr.count(b"\n"), b"line 2" in done.stderr) == (3, 1, True)
    assert [status for status, _ in outcomes(path)] == ["exists", "unknown", "none"]


@pytest.mark.slow
def test_code_that_ignores_the_clock_is_stopped_and_what_it_had_found_is_kept(
    census, path, tmp_path
):
    # Only the contractions of K3,3 have 8 edges.
    with at_start_up(tmp_path, before_deciding("if len(matroid) == 8: time.sleep(10**6)")):
        done = census("--timeout", 1)
    assert (totals(done.record), done.record["minimal"]) == ((4, 3, 1, 0), None)
    assert query(path, "SELECT position, timeout FROM answers WHERE timeout") == [(2, 1)]
    assert census().record["minimal"] == 1


@pytest.mark.slow
def test_no_line_is_blamed_for_workers_that_cannot_start(census, path, tmp_path):
    with at_start_up(tmp_path, "import sys; sys.modules['numpy'] = None"):
        done = census()
    assert (done.status, done.err.count("\n"), "numpy" in done.err) == (2, 1, True)
    assert outcomes(path) == []


def test_a_reader_that_pauses_holds_no_lock(six, path, monkeypatch):
    monkeypatch.setattr(store, "ROWS_PER_QUERY", 10)
    with store.open_store(str(path), False, print) as reader:
        answers = reader.answers(reader.families()[-1])
        assert next(answers).position == 1
        with closing(sqlite3.connect(path, timeout=0)) as writer:
            writer.execute("BEGIN EXCLUSIVE")
        assert [answer.position for answer in answers] == list(range(2, 113))


@pytest.mark.parametrize("lock", ["BEGIN; SELECT * FROM answers", "BEGIN EXCLUSIVE"])
def test_the_lock_of_another_program_is_waited_for(six, path, monkeypatch, lock):
    notes = []
    with closing(sqlite3.connect(path, isolation_level=None)) as other:
        for statement in lock.split(";"):
            other.execute(statement).fetchall()
        monkeypatch.setattr(database, "BUSY_SECONDS", 0.01)
        monkeypatch.setattr(
            "cyclesystems.cli.arguments.note", lambda note: (notes.append(note), other.rollback())
        )
        assert six().status == 0
    assert notes == [f"waiting for another program to release its lock on {path}"]


def test_a_store_that_is_made_while_it_is_being_opened(path, monkeypatch):
    """Another census gets its turn before each statement of this one, in one race each."""
    connect = sqlite3.connect
    monkeypatch.setattr(database, "BUSY_SECONDS", 0.01)

    def create(file):
        with store.open_store(file, True, print) as made:
            return made.family("g", "C~", False, None, True).id

    def race(turn):
        file, seen, rivals = f"{path}{turn}", [], []

        def pause(statement):
            seen.append(statement)
            if len(seen) == turn:
                rivals.append(threads.submit(create, file))
                wait(rivals, 0.05)

        def traced(*arguments, **options):
            sql = connect(*arguments, **options)
            if threading.current_thread() is threading.main_thread():
                sql.set_trace_callback(pause)
            return sql

        monkeypatch.setattr(sqlite3, "connect", traced)
        return create(file), rivals[0].result()

    with ThreadPoolExecutor(1) as threads:
        assert [race(turn) for turn in range(1, 13)] == [(1, 1)] * 12


def test_no_sql_needs_a_recent_sqlite(run, census, path, monkeypatch):
    connect, statements, functions = sqlite3.connect, [], set()

    def watch(action, _, name, *rest):
        if action == sqlite3.SQLITE_FUNCTION:
            functions.add(name)
        return sqlite3.SQLITE_OK

    def watched(*arguments, **options):
        sql = connect(*arguments, **options)
        sql.set_authorizer(watch)
        sql.set_trace_callback(statements.append)
        return sql

    monkeypatch.setattr(sqlite3, "connect", watched)
    assert census("--classify", "--engine", "sat").status == 0
    assert run("report", path, "--minimal").status == run("results", path).status == 0
    assert functions == {"count", "coalesce"}
    assert not [s for s in statements if "ON CONFLICT" in s or "RETURNING" in s]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_file_name_that_is_not_unicode(run, write):
    done = run("census", write(os.fsdecode(b"\xe9.g6"), "C~\n"), "--jobs", 1, "--json")
    assert (done.status, done.record["exists"]) == (0, 1)


def test_a_size_limit_is_not_stored_as_a_time_limit(run, write, tmp_path):
    store = tmp_path / "store.db"
    command = "census", write("in.g6", "EFz_\n"), "--store", store, "--timeout", 60, "--json"
    outgrow = "if len(matroid) == 9: raise solving.TooLarge('too many clauses')"
    with at_start_up(tmp_path, before_deciding(outgrow)):
        assert run(*command).status == 3
    assert query(store, "SELECT status, method, timeout FROM answers") == [
        ("unknown", "size-limit", None)
    ]
    assert totals(run(*command).record) == (1, 0, 1, 0)
