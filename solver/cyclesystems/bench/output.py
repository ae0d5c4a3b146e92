"""Benchmark runs as a table and as a cactus plot."""

from io import BytesIO
from typing import Any

from cyclesystems.bench.suite import ANSWERS, Run
from cyclesystems.errors import InputError


def _duration(seconds: float) -> str:
    return f"{seconds * 1000:.2g} ms" if seconds < 0.0995 else f"{seconds:.3g} s"


def _cell(run: Run, reference: Run) -> str:
    if run.status in ("crashed", "wrong") or not run.seconds:
        return run.limit or run.status
    bound = ">" if run.limit else ""
    text = bound + _duration(run.seconds) + " (memory)" * (run.limit == "memory")
    if run is reference or reference.status not in ANSWERS:
        return text
    ratio = run.seconds / reference.seconds
    return f"{text}, {bound}{ratio:.1f}x" if ratio < 10 else f"{text}, {bound}{int(ratio):,}x"


def rows(results: list[list[Run]]) -> list[list[str]]:
    """Solve times, each also as a multiple of the last method's. A limit gives a lower bound."""
    table = [["instance", "answer", *(run.method for run in results[0]), "peak MB"]]
    for runs in results:
        answers = sorted({run.status for run in runs} & set(ANSWERS))
        cells = (_cell(run, runs[-1]) for run in runs)
        peak = f"{runs[-1].megabytes:.0f}" if runs[-1].megabytes else ""
        table.append([runs[0].instance, " / ".join(answers) or "unknown", *cells, peak])
    return table


def new_figure() -> Any:
    try:
        from matplotlib.figure import Figure
    except ImportError:
        raise InputError('--plot needs matplotlib: pip install ".[plot]" in a clone') from None
    return Figure(figsize=(6.4, 4), layout="constrained")


def cactus(figure: Any, results: list[list[Run]], form: str) -> bytes:
    axes = figure.subplots()
    for runs, marker in zip(zip(*results, strict=True), "osD^vP*", strict=False):
        times = sorted(run.seconds for run in runs if run.status in ANSWERS)
        counts = range(1, len(times) + 1)
        axes.plot(
            counts, times, marker=marker, markersize=4, label=f"{runs[0].method} ({len(times)})"
        )
    axes.set(yscale="log", ylabel="seconds for the slowest of them", xlim=(0, len(results) + 1))
    axes.set_xlabel(f"instances decided, of {len(results)}")
    axes.xaxis.get_major_locator().set_params(integer=True)
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(stream := BytesIO(), format=form)
    return stream.getvalue()
