"""Solving, verifying, counting and listing, in the user's own labels."""

from __future__ import annotations

from collections.abc import Generator, Hashable, Iterable, Iterator
from contextlib import closing
from os import PathLike
from time import monotonic
from typing import Any, Literal
from warnings import warn

from cyclesystems.clock import deadline_after, tick, until
from cyclesystems.engines.constructions import Rows
from cyclesystems.engines.decide import decide
from cyclesystems.engines.problem import Refuted, Settings
from cyclesystems.engines.structure.small import decide_small
from cyclesystems.errors import InputError, OutOfTime, TooLarge, method_of
from cyclesystems.formats.source import Options
from cyclesystems.matroids.scalars import as_integer
from cyclesystems.public.input_types import MatroidLike
from cyclesystems.public.inputs import as_matroid, as_rows, matroids_in
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.open_files import OpenFile
from cyclesystems.public.result import Result
from cyclesystems.public.system import CycleSystem, Verdict, judge_family
from cyclesystems.public.unread import Unread, read_until


def solve(
    matroid: MatroidLike,
    *,
    engine: str = "auto",
    encoding: str = "tuned",
    fundamental: bool = False,
    timeout: float | None = None,
    seed: int = 0,
) -> Result:
    """Find a cycle system of a graph or matroid, or prove that there is none.

    A system is corank-many cycles such that, in each nonempty subfamily, the elements that lie in
    exactly one cycle contain a circuit.

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        engine: "auto" uses the main theorem; "sat" and "cpsat" search with a solver.
        encoding: "tuned", or "plain" for a slow search by the definition alone.
        fundamental: Accept only a system that consists of the fundamental circuits of a basis.
        timeout: The seconds after which the status is "unknown", or None for no limit.
        seed: The seed of the search's random choices.

    Raises:
        InputError: The input cannot be read, or an option is not valid.

    >>> import cyclesystems as cs
    >>> cs.solve("K5").status, cs.solve("K3,3").status
    ('exists', 'none')
    """
    fundamental = bool(fundamental)
    settings = Settings(engine, encoding, fundamental, seed)
    start, deadline = monotonic(), deadline_after(timeout)
    if not isinstance(matroid, Matroid):
        matroid = read_until(deadline, matroid)
    system = refutation = None
    status: Literal["exists", "none", "unknown"]
    try:
        with until(deadline):
            if isinstance(matroid, Unread):
                tick()
            outcome = decide_small(matroid, settings) or decide(matroid, settings)
            if isinstance(outcome, Refuted):
                status, refutation = "none", outcome
            else:
                status, system = "exists", CycleSystem._found(matroid, outcome.rows)
                if fundamental and not system.is_fundamental():
                    raise AssertionError("the search returned a system that is not fundamental")
        reason, method = outcome.reason, outcome.method
    except OutOfTime as error:
        status, system, reason, method = "unknown", None, str(error), method_of(error)
    seconds = monotonic() - start
    return Result(status, system, reason, method, seconds, matroid, fundamental, refutation)


def solve_or_raise(matroid: Matroid, *, engine: str = "auto", fundamental: bool = False) -> Result:
    """`solve` for work that cannot go on without an answer: "unknown" raises `OutOfTime`."""
    result = solve(matroid, engine=engine, fundamental=fundamental)
    if result.status == "unknown":
        raise (OutOfTime if result.method == "timeout" else TooLarge)(result.reason)
    return result


def verify(
    matroid: MatroidLike, rows: Iterable[Iterable[Hashable]], *, timeout: float | None = None
) -> Verdict:
    """Is this family of cycles a system? The answer is exact, and names the rows at fault.

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        rows: The cycles, each a collection of labels or, in a graph, a cycle's vertices in turn.
        timeout: The limit in seconds, or None for no limit.

    Raises:
        OutOfTime: The time limit or a size limit was reached.

    >>> import cyclesystems as cs
    >>> cs.verify("U2,4", [[0, 1, 2], [0, 1, 3]]).reason
    'the unique union of C1, C2 is {2, 3}, which is independent'
    """
    with until(deadline_after(timeout)):
        matroid = as_matroid(matroid)
        return judge_family(matroid, as_rows(matroid, rows))


def count(
    matroid: MatroidLike,
    *,
    up_to_symmetry: bool = False,
    engine: str = "auto",
    encoding: str = "tuned",
    timeout: float | None = None,
    seed: int = 0,
) -> int:
    """The number of circuit systems: systems whose rows are circuits, taken in no order.

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        up_to_symmetry: Count the orbits under the matroid's automorphisms instead.
        engine: "auto" uses the main theorem; "sat" and "cpsat" search with a solver.
        encoding: "tuned", or "plain" for a slow search by the definition alone.
        timeout: The limit in seconds, or None for no limit.
        seed: The seed of the search's random choices.

    Raises:
        OutOfTime: The time limit or a size limit was reached.

    >>> import cyclesystems as cs
    >>> cs.count("K5"), cs.count("K5", up_to_symmetry=True)
    (5, 1)
    """
    from cyclesystems.engines import listing

    settings = Settings(engine, encoding, seed=seed)
    with until(deadline_after(timeout)):
        return listing.count_systems(as_matroid(matroid), settings, up_to_symmetry)


def systems(
    matroid: MatroidLike,
    *,
    up_to_symmetry: bool = False,
    engine: str = "auto",
    encoding: str = "tuned",
    timeout: float | None = None,
    seed: int = 0,
    sample: int | None = None,
) -> Iterator[CycleSystem]:
    """Stream the circuit systems: the systems whose rows are circuits.

    Args:
        matroid: A `Matroid`, a graph, a name such as "K5", a path, or another `MatroidLike`.
        up_to_symmetry: Give just one from each orbit of the matroid's automorphisms.
        engine: "auto" uses the main theorem; "sat" and "cpsat" search with a solver.
        encoding: "tuned", or "plain" for a slow search by the definition alone.
        timeout: The limit in seconds, counted from this call, or None for no limit.
        seed: The seed of the search's random choices, and of the sample.
        sample: In place of all systems, give this many independent, exactly uniform draws, which
            may repeat. This works wherever `count` does. If there is no system, there is no draw.

    Raises:
        InputError: An option is not valid. A sample needs the default engine and encoding, and
            cannot be taken up to symmetry.
        OutOfTime: From the iterator, once the time limit or a size limit is reached.

    >>> import cyclesystems as cs
    >>> [len(system) for system in cs.systems("book4")]
    [2, 2, 2]
    >>> [len(system) for system in cs.systems("book40", sample=2, seed=1)]
    [38, 38]
    """
    # Not at the top, so that `solve` starts sooner.
    from cyclesystems.engines import listing
    from cyclesystems.engines.sampling import random_systems

    settings = Settings(engine, encoding, seed=seed)
    deadline = deadline_after(timeout)
    matroid = read_until(deadline, matroid)
    if sample is None:
        found = listing.circuit_systems(matroid, settings, up_to_symmetry)
    else:
        draws = as_integer(sample, "the sample size", least=0)
        _require_can_sample(settings, up_to_symmetry)
        found = random_systems(matroid, draws, settings.seed)
    return _stream(matroid, found, deadline)


def _require_can_sample(settings: Settings, up_to_symmetry: bool) -> None:
    if up_to_symmetry:
        raise InputError("a sample is drawn from all systems, and cannot be taken up to symmetry")
    if settings.engine != "auto":
        raise InputError(f"the engine {settings.engine!r} cannot draw a sample; use 'auto'")
    if settings.encoding != "tuned":
        raise InputError(f"the encoding {settings.encoding!r} cannot draw a sample; use 'tuned'")


def _stream(
    matroid: Matroid, found: Generator[Rows, None, None], deadline: float
) -> Iterator[CycleSystem]:
    with closing(found):
        while True:
            # The limit is lifted at each yield, so that it does not bind the caller's own work.
            with until(deadline):
                if isinstance(matroid, Unread):
                    tick()
                if (rows := next(found, None)) is None:
                    return
                system = CycleSystem._found(matroid, rows)
            yield system


def read(
    source: str | PathLike[str] | OpenFile,
    *,
    format: str | None = None,
    charset: str | None = None,
    header: bool | None = None,
    size: int | None = None,
    rank: int | None = None,
    field: int | None = None,
    columns: tuple[str | int, str | int] | None = None,
    transpose: bool = False,
) -> Iterator[Matroid]:
    """Stream the matroids in a file or under a name.

    What the command prints as a note is a warning here. The formats are listed in docs/formats.md.

    Args:
        source: A path, a name such as "K5", "g6:" and a graph6 string, "-" for standard input, or
            an open file, text or binary, which is left open.
        format: The format, such as "edgelist". By default the content and the extension decide.
        charset: The text's encoding, such as "cp1251". By default it is detected.
        header: Whether a table's first row is a header, if that is in doubt.
        size: The number of elements, for a revlex string or a list of circuits or bases.
        rank: The rank, for a revlex string.
        field: For a matrix, a prime, or 0 for the rationals.
        columns: For an edge table, where the ends are: two names from its header, or two numbers,
            counted from 1.
        transpose: For a matrix, take its rows as the vectors, and not its columns.

    Raises:
        InputError: From the iterator, if the source is missing, malformed or ambiguous.

    >>> import cyclesystems as cs
    >>> list(cs.read("g6:C~"))
    [<Matroid of rank 3 on 6 elements>]
    """
    options = Options(
        format=format,
        charset=charset,
        header=None if header is None else bool(header),
        size=None if size is None else as_integer(size, "the size"),
        rank=None if rank is None else as_integer(rank, "the rank"),
        field=None if field is None else as_integer(field, "the field"),
        note=warn,
        columns=None if columns is None else _two_columns(columns),
        transpose=bool(transpose),
    )
    return matroids_in(source, options)


def _two_columns(columns: Any) -> tuple[str | int, str | int]:
    given = list(columns) if isinstance(columns, Iterable) and not isinstance(columns, str) else []
    if len(given) != 2:
        raise InputError(f"columns must be two names or numbers, not {columns!r:.60}")
    a, b = (str(c) if isinstance(c, str) else as_integer(c, "a column", least=1) for c in given)
    return a, b
