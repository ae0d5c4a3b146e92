"""Running without what macOS or Windows lacks. This is a simulation, on whatever runs the tests."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from censuses import COMMAND, at_start_up, totals

BARE = """
    import os, signal, subprocess, sys
    import psutil  # The tests use it, and on Linux it needs `resource`.
    sys.modules["resource"] = None
    for name in "SIGALRM", "alarm", "setitimer", "getitimer", "ITIMER_REAL", "pthread_sigmask":
        vars(signal).pop(name, None)
    for name in "fork", "forkpty", "sched_getaffinity":
        vars(os).pop(name, None)
    # Each Python that starts afresh leaves a trace. A forked one would not.
    with open(os.path.join(os.path.dirname(__file__), "started"), "a") as log:
        print(sys.orig_argv[-1], file=log)
"""


@pytest.fixture
def bare(tmp_path):
    with at_start_up(tmp_path, BARE):
        for probe in "import signal; signal.SIGALRM", "import os; os.fork":
            done = subprocess.run([sys.executable, "-c", probe], capture_output=True)
            assert b"AttributeError" in done.stderr
        yield tmp_path / "site" / "started"


def command(*arguments):
    done = subprocess.run([*COMMAND, *arguments, "--json"], capture_output=True, text=True)
    assert done.stderr == ""
    return done.returncode, [json.loads(line) for line in done.stdout.splitlines()]


def test_census_bench_and_time_limits(bare):
    status, [record] = command("census", "--vertices", "6", "--jobs", "2", "--timeout", "60")
    assert (status, totals(record)) == (0, (112, 109, 3, 0))
    assert "census.worker" in bare.read_text()
    status, records = command("bench", "K2,2,2,2", "--methods", "paper,auto", "--timeout", "0.5")
    assert (status, [record["status"] for record in records]) == (0, ["unknown", "none"])
    status, [record] = command("solve", "K2,2,2,2", "--encoding", "plain", "--timeout", "0.3")
    assert (status, record["status"]) == (3, "unknown")


def test_jobs_run_in_fresh_processes(bare, write):
    graphs = write("in.g6", "C~\nEFz_\nD~{\n")
    status, records = command("solve", graphs, "--jobs", "2", "--timeout", "60")
    assert (status, [record["status"] for record in records]) == (0, ["exists", "none", "exists"])
    assert bare.read_text().count("cli.job_worker") == 2


@pytest.mark.slow
@pytest.mark.parametrize(
    "selection",
    [
        "census/test_census.py census/test_census_faults.py",
        # The memory limit of `bench` is the one thing that needs `resource`.
        "bench/test_bench.py -k not(memory)",
        ". -k (time_limit)or(timeout)",
    ],
)
def test_the_tests_of_census_bench_and_time_limits(bare, selection):
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", *selection.split()],
        cwd=Path(__file__).parent,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout
