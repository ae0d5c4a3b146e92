import argparse
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, nullcontext
from dataclasses import replace
from typing import TYPE_CHECKING

from cyclesystems.cli import ANSWERED, BAD_INPUT, REJECTED, UNKNOWN, arguments
from cyclesystems.cli.running import emit
from cyclesystems.engines.problem import ENGINES
from cyclesystems.errors import InputError
from cyclesystems.formats.source import Options
from cyclesystems.text import message, printable

if TYPE_CHECKING:
    from cyclesystems.census.runner import Bar


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_input(parser, optional=True)
    parser.add_argument("--vertices", type=int, metavar="N", help="all connected graphs on N")
    parser.add_argument("--store", metavar="FILE", help="keep the answers here, and resume from it")
    parser.add_argument(
        "--classify",
        action="store_true",
        help="also find fundamental systems, the paper's classes and matroid isomorphism classes",
    )
    parser.add_argument(
        "--stanley",
        action="store_true",
        help="also find a pure multicomplex for each distinct h-vector",
    )
    parser.add_argument("--jobs", type=arguments.natural, metavar="J", help="default: all cores")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    parser.add_argument(
        "--engine",
        choices=ENGINES,
        default="auto",
        help="sat and cpsat search every instance, and check what is stored",
    )


@contextmanager
def _bars() -> Iterator["Bar"]:
    from rich import progress
    from rich.console import Console

    columns = *progress.Progress.get_default_columns(), progress.MofNCompleteColumn()
    display = progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        *columns[1:],
        console=Console(stderr=True),
        disable=not sys.stderr.isatty(),
        transient=True,
        redirect_stdout=False,
    )

    @contextmanager
    def bar(title: str, total: int | None) -> Iterator[Callable[[int], None]]:
        task = display.add_task(printable(title), total=total)
        yield lambda steps: display.advance(task, steps)
        display.remove_task(task)

    # Older versions of rich print an empty line when even a disabled display stops.
    with nullcontext() if display.disable else display:
        yield bar


def run(args: argparse.Namespace) -> int:
    from cyclesystems.census import codes, report, stanley, stanley_report
    from cyclesystems.census.answers import Question
    from cyclesystems.census.cluster import DaskPool
    from cyclesystems.census.pools import LocalPool
    from cyclesystems.census.runner import Census
    from cyclesystems.census.store import open_store

    if (args.input is None) == (args.vertices is None):
        raise InputError("give either INPUT or --vertices N")
    question = Question(args.dual, args.classify, args.timeout, args.engine)
    with open_store(args.store, create=True, note=arguments.note) as store:
        pool = DaskPool(args.scheduler, arguments.note) if args.scheduler else LocalPool(args.jobs)
        with closing(pool), _bars() as bar:
            census = Census(store, pool, question, bar, _complain)
            if args.input is None:
                family = census.of_order(args.vertices)
            else:
                options, total = arguments.options(args), None
                if sys.stderr.isatty() and os.path.isfile(args.input):
                    with codes.of_input(args.input, replace(options, note=Options.note)) as lines:
                        total = sum(1 for _ in lines)
                with codes.of_input(args.input, options) as lines:
                    name = "stdin" if args.input == "-" else os.path.basename(args.input)
                    family = census.of_lines(name, lines, total)
            if args.stanley:
                stanley.confirm(census, family)
        figures = report.figures(store, family, by_class=False)
        searched = store.count_searched(family, question) if question.is_search else None
        extra = {"stanley": stanley_report.figures(store, [family])} if args.stanley else {}
        if args.json:
            faults = {"bad_lines": census.bad_lines, "disagreements": census.disagreements}
            emit({"name": family.title, **figures, "searched": searched, **faults, **extra})
        else:
            finished = [family._replace(complete=True)]
            print(report.table(store, finished, False, "table"))
            if args.stanley:
                print("\n" + stanley_report.tables(store, finished, "table"))
            if question.is_search:
                print(
                    f"\nsearched by {args.engine}: {searched:,} of {figures['total']:,} confirmed; "
                    f"disagreements: {census.disagreements:,}"
                )
    if census.disagreements:
        return REJECTED
    unknown = figures["unknown"] or census.failures or searched not in (None, figures["total"])
    unknown = unknown or (args.stanley and extra["stanley"]["unknown"])
    return BAD_INPUT if census.bad_lines else UNKNOWN if unknown else ANSWERED


def _complain(text: str) -> None:
    print(message(text), file=sys.stderr)
