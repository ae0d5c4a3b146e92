"""Benchmark cases, and running each in its own process."""

import json
import subprocess
import sys
from pathlib import Path
from random import Random
from time import perf_counter
from typing import Any, NamedTuple

from cyclesystems.bench.commands import WHOLE_PROCESS
from cyclesystems.census import codes
from cyclesystems.formats import is_file, shipped
from cyclesystems.formats.source import Options, located

METHODS = ("paper", "plain", "lemma3", "lemma1", "sat", "cpsat", "auto", *WHOLE_PROCESS)
DEFAULT_METHODS = ("paper", "plain", "sat", "cpsat", "auto")
ANSWERS = ("exists", "none", "answered")
START_UP_SECONDS = 20


class Case(NamedTuple):
    name: str
    code: str
    expected: str | None
    command: str = "solve"
    """What the method "command" runs, with its flags."""
    gives: dict[str, Any] | None = None
    """Some keys of that command's JSON, with their known values."""
    input: str | None = None
    """The instance's name, if the command can be given that in place of a file."""


class Run(NamedTuple):
    instance: str
    method: str
    status: str
    """One of `ANSWERS`; "unknown" if a limit was reached; "wrong" or "crashed"."""
    seconds: float
    process_seconds: float
    megabytes: float | None = None
    limit: str | None = None
    processor_seconds: float | None = None


def suites() -> dict[str, Path]:
    return {path.stem: path for path in sorted((shipped.folder() / "suites").glob("*.json"))}


def cases(name: str, options: Options) -> list[Case]:
    """Those of a named suite, or of any INPUT."""
    if name in suites() and not is_file(name):
        return [
            _case(entry) for entry in json.loads(suites()[name].read_text("utf-8"))["instances"]
        ]
    with codes.of_input(name, options) as lines:
        found = list(lines)
        for number, code in found:
            with located(f"line {number}"):
                codes.decode(code)
    return [Case(name if len(found) == 1 else f"{name}:{n}", code, None) for n, code in found]


def _case(entry: dict[str, Any]) -> Case:
    if "generate" in entry:
        name, code = entry["generate"], json.dumps(_generated(*entry["generate"].split()))
    else:
        with codes.of_input(entry["input"], Options()) as lines:
            name, code = entry["input"], next(lines).text
    if "command" not in entry:
        return Case(name, code, entry["status"])
    command = entry["command"]
    return Case(f"{command}: {name}", code, None, command, entry.get("gives"), entry.get("input"))


def _generated(kind: str, size: str, seed: str = "0", order: str = "shuffled") -> dict[str, object]:
    """From the words of a suite's entry. A graph's `order` may be "natural"."""
    from cyclesystems.bench.generators import generate
    from cyclesystems.bench.planted_matroids import MATROIDS

    if kind in MATROIDS:
        return {"matrix": MATROIDS[kind](int(size), Random(int(seed))), "field": 2}
    return {"edges": generate(kind, int(size), int(seed), natural=order == "natural")}


def run_case(case: Case, method: str, timeout: float, memory: int, python: str = "") -> Run:
    """A whole-process method runs the release that is installed for `python`, if that is given."""
    settings = {"method": method, "timeout": timeout, "memory": memory, "python": python}
    request = json.dumps(case._asdict() | settings)
    commands = 2 if method == "check" else 1
    method += " beside" * bool(python)
    start = perf_counter()
    try:
        done = subprocess.run(
            [sys.executable, "-m", "cyclesystems.bench.trial"],
            input=request,
            capture_output=True,
            text=True,
            timeout=timeout * commands + START_UP_SECONDS,
        )
    except subprocess.TimeoutExpired:
        return Run(case.name, method, "unknown", timeout, perf_counter() - start, None, "time")
    elapsed = perf_counter() - start
    if not done.returncode:
        return Run(case.name, method, process_seconds=elapsed, **json.loads(done.stdout))
    # A solver that cannot get memory aborts; how long it had run is then not known.
    if any(sign in done.stderr for sign in ("bad_alloc", "MemoryError", "can't start new thread")):
        return Run(case.name, method, "unknown", 0, elapsed, None, "memory")
    return Run(case.name, method, "crashed", 0, elapsed)


def faults(case: Case, runs: list[Run]) -> list[str]:
    """Wrong answers and crashes. Without a known answer, the methods must agree."""
    answers = {run.status for run in runs} & {"exists", "none"}
    words = {"crashed": "crashed", "wrong": f"did not give {json.dumps(case.gives)}"}
    found = [
        f"{case.name}: {run.method} {words[run.status]}" for run in runs if run.status in words
    ]
    if len(answers | ({case.expected} if case.expected else set())) > 1:
        said = ", ".join(f"{run.method} says {run.status}" for run in runs if run.status in answers)
        found.append(f"{case.name}: {said}; the known answer is {case.expected or 'not given'}")
    return found
