"""One timed run, in a process of its own: a JSON request on stdin, and a JSON reply on stdout."""

import json
import sys
from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module
from time import perf_counter
from typing import Any

from cyclesystems.bench.commands import WHOLE_PROCESS, whole_command
from cyclesystems.bench.levels import level_systems
from cyclesystems.census.codes import decode
from cyclesystems.clock import deadline_after, until
from cyclesystems.engines.problem import Settings
from cyclesystems.engines.reduction import binary_form
from cyclesystems.engines.sat.candidates import all_circuits, find_candidates
from cyclesystems.engines.sat.cegar import Cegar
from cyclesystems.engines.sat.plain import plain_systems
from cyclesystems.errors import InputError, OutOfTime
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.solving import solve
from cyclesystems.public.system import CycleSystem


def _systems(matroid: Matroid, method: str) -> Iterator[list[list[int]]]:
    rep = matroid.on_indices
    if method == "paper":
        return level_systems(rep)
    if rep.line:
        return iter(())
    # The search takes no coloops, which lie in no row anyway.
    cyclic = [e for part in rep.components() for e in part if len(part) > 1 or not rep.greedy(part)]
    minor = binary_form(rep).minor([], sorted(cyclic))
    rep = minor.matroid
    if method == "lemma1":
        found = Cegar(rep, all_circuits(rep), Settings("sat")).systems()
    else:
        found = plain_systems(rep, Settings("sat"), find_candidates(rep).circuits)
    return ([minor.named(row) for row in rows] for rows in found)


def decide(matroid: Matroid, method: str) -> str:
    if method in ("auto", "sat", "cpsat"):
        return solve(matroid, engine=method).status
    if method == "plain":
        return solve(matroid, engine="sat", encoding="plain").status
    for rows in _systems(matroid, method):
        CycleSystem._found(matroid, rows)
        return "exists"
    return "none"


def _peak_megabytes() -> float | None:
    with suppress(OSError), open("/proc/self/status") as status:
        # Unlike getrusage, this does not start from the parent's figure.
        return next(int(line.split()[1]) / 1024 for line in status if line.startswith("VmHWM"))
    return None


def _limit_memory(megabytes: int) -> None:
    with suppress(ImportError, ValueError):
        resource = import_module("resource")
        resource.setrlimit(resource.RLIMIT_DATA, (megabytes * 2**20,) * 2)


def run(request: dict[str, Any]) -> dict[str, Any]:
    if request["method"] in WHOLE_PROCESS:
        _limit_memory(request["memory"])
        return whole_command(request)
    # Loading libraries and reading the instance are no part of the solve time.
    backend = "cpsat" if request["method"] == "cpsat" else "sat"
    import_module(f"cyclesystems_encodings.{backend}")
    solve("K2,2,2")
    matroid = decode(request["code"])
    _limit_memory(request["memory"])
    start, limit = perf_counter(), "time"
    try:
        with until(deadline_after(request["timeout"])):
            status = decide(matroid, request["method"])
    except (OutOfTime, InputError):
        status = "unknown"
    except MemoryError:
        status, limit = "unknown", "memory"
    seconds = perf_counter() - start
    if status == "unknown" and seconds < request["timeout"]:
        limit = "memory"
    return {
        "status": status,
        "seconds": seconds,
        "megabytes": _peak_megabytes(),
        "limit": limit if status == "unknown" else None,
    }


if __name__ == "__main__":
    json.dump(run(json.load(sys.stdin)), sys.stdout)
