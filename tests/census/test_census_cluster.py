"""Censuses on a Dask cluster that each test starts on the loopback interface."""

import json
import subprocess
import sys
from types import SimpleNamespace

import pytest

import samples
from censuses import (
    COMMAND,
    at_start_up,
    before_deciding,
    processes,
    query,
    stored_rows,
    totals,
    wait_until,
)
from cyclesystems.formats import graph6

LOCAL = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"


@pytest.fixture
def cluster(tmp_path):
    card, store = tmp_path / "scheduler.json", tmp_path / "s.db"
    with processes() as start:

        def dask(module, *arguments):
            command = sys.executable, "-m", f"distributed.cli.{module}", *arguments, *LOCAL
            return start(*command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

        def address():
            return json.loads(card.read_text())["address"]

        def scheduler():
            card.unlink(missing_ok=True)
            process = dask("dask_scheduler", "--port", 0, "--scheduler-file", card)
            wait_until(lambda: card.exists() and card.read_text().strip().endswith("}"))
            return process

        def worker():
            flags = "--nthreads", 1, "--no-nanny", "--local-directory", tmp_path
            return dask("dask_worker", address(), *flags)

        def census(*arguments):
            flags = "--store", store, "--json", "--scheduler", address()
            return start(*COMMAND, "census", *arguments, *flags)

        yield SimpleNamespace(scheduler=scheduler, worker=worker, census=census, store=store)


@pytest.fixture
def seven(write):
    return write("g.g6", "\n".join(graph6.encode(7, g.edges) for g in samples.connected_graphs(7)))


def stalling(tmp_path):
    """The last of the graphs, K7, keeps a census from finishing."""
    return at_start_up(tmp_path, before_deciding("if len(matroid) == 21: time.sleep(10**6)"))


def ending(process):
    out, err = process.communicate(timeout=120)
    return process.returncode, out and totals(json.loads(out)), err.splitlines()


@pytest.mark.slow
def test_no_workers_then_a_lost_worker_then_a_lost_scheduler(cluster, seven, tmp_path):
    scheduler = cluster.scheduler()
    census = cluster.census(seven)
    assert "has no workers; waiting" in census.stderr.readline()
    with stalling(tmp_path):
        doomed = cluster.worker()
    wait_until(lambda: stored_rows(cluster.store) > 10)
    doomed.kill()
    assert "has no workers; waiting" in census.stderr.readline()
    kept = query(cluster.store, "SELECT * FROM answers")
    scheduler.kill()
    status, _, [message] = ending(census)
    assert (status, "lost the Dask scheduler at tcp://127.0.0.1" in message) == (2, True)
    assert query(cluster.store, "SELECT * FROM answers") == kept

    cluster.scheduler()
    cluster.worker()
    assert ending(cluster.census(seven))[:2] == (0, (853, 780, 73, 0))
    out, _ = cluster.census("K3,3", "--stanley").communicate(timeout=120)
    assert json.loads(out)["stanley"]["confirmed"] == 1


@pytest.mark.slow
def test_another_worker_takes_over(cluster, seven, tmp_path):
    cluster.scheduler()
    with stalling(tmp_path):
        doomed = cluster.worker()
    census = cluster.census(seven)
    wait_until(lambda: stored_rows(cluster.store) > 10)
    doomed.kill()
    cluster.worker()
    assert ending(census)[:2] == (0, (853, 780, 73, 0))


NO_PACKAGE = "import sys; sys.modules['cyclesystems'] = None"
OTHER_VERSION = """
    from importlib import metadata
    installed = metadata.version
    def version(name):
        return "0.0.1" if name == "cyclesystems" else installed(name)
    version.__module__ = metadata.__name__
    metadata.version = version
"""


@pytest.mark.slow
@pytest.mark.parametrize(
    ("fault", "cause"),
    [(NO_PACKAGE, "No module named"), (OTHER_VERSION, "version 0.0.1")],
    ids=["no package", "other version"],
)
def test_a_worker_without_this_release_is_named(cluster, tmp_path, fault, cause):
    with at_start_up(tmp_path, fault):
        cluster.scheduler()
        odd = cluster.worker()
    status, _, messages = ending(cluster.census("K4"))
    [message] = [line for line in messages if "no workers" not in line]
    assert (status, "worker tcp://127.0.0.1" in message, cause in message) == (2, True, True)
    odd.kill()
    cluster.worker()
    assert ending(cluster.census("K4"))[:2] == (0, (1, 1, 0, 0))


@pytest.mark.slow
def test_a_line_that_crashes_or_hangs_costs_only_its_own_answer(cluster, write, tmp_path):
    cluster.scheduler()
    faults = "len(matroid) == 3 and os._exit(9); len(matroid) == 10 and time.sleep(10**6)"
    with at_start_up(tmp_path, before_deciding(faults)):
        cluster.worker()
    census = cluster.census(write("g.g6", "Bw\nD~{\nC~\nEFz_\n"), "--timeout", 2)
    status, counts, messages = ending(census)
    assert (status, counts) == (3, (4, 1, 1, 2))
    assert messages[-1] == "cyclesystems: g.g6: line 1: not finished: exit status 9"


def test_a_missing_extra_names_the_install_command(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert '".[dask]"' in run("census", "K4", "--scheduler", "tcp://127.0.0.1:1").err
