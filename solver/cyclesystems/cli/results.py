import argparse
import csv
import io
import json
import sys
from collections.abc import Iterator
from typing import Any

from cyclesystems.census.answers import Answer
from cyclesystems.census.codes import is_graph6
from cyclesystems.census.store import STATUSES, Store
from cyclesystems.cli import ANSWERED, stored
from cyclesystems.cli.arguments import note
from cyclesystems.coparking.multicomplex import THEOREM
from cyclesystems.errors import InputError
from cyclesystems.formats.output import replacing, require_writable

FLAGS = ("minimal", "fundamental", "planar", "coned", "k33_free")
FORMS = ("csv", "jsonl", "graph6", "witnesses")
CHOSEN = "status = coalesce(?, status) AND (minimal OR NOT ?)"


def configure(parser: argparse.ArgumentParser) -> None:
    stored.add_store(parser)
    parser.add_argument("--as", dest="form", choices=FORMS, default="csv", help="default: csv")
    parser.add_argument(
        "--json", dest="form", action="store_const", const="jsonl", help="--as jsonl"
    )
    parser.add_argument("--status", choices=STATUSES, help="only those with this status")
    parser.add_argument("--minimal", action="store_true", help="only the contraction-minimal ones")
    parser.add_argument("-o", "--output", metavar="FILE", help="default: standard output")


def _csv_line(values: list[Any]) -> str:
    # A spreadsheet would take text that starts like this for a formula.
    cells = [f"'{v}" if isinstance(v, str) and v.startswith((*"=+-@\t\r",)) else v for v in values]
    csv.writer(line := io.StringIO(), lineterminator="\n").writerow(cells)
    return line.getvalue()


def _lines(args: argparse.Namespace, store: Store) -> Iterator[str]:
    families = stored.chosen(args, store)
    if args.form == "csv":
        yield _csv_line(["family", *Answer._fields])
    for family in families:
        for answer in store.answers(family, CHOSEN, args.status, args.minimal):
            if args.form == "csv":
                yield _csv_line([family.title, *answer])
            elif args.form == "jsonl":
                record = answer._asdict()
                flags = {key: bool(record[key]) for key in FLAGS if record[key] is not None}
                yield json.dumps({"family": family.title} | record | flags) + "\n"
            elif is_graph6(answer.code):
                yield answer.code + "\n"
            else:
                raise InputError(f"{family.name} was not given as graph6; use --as csv or jsonl")


def _witnesses(args: argparse.Namespace, store: Store) -> Iterator[str]:
    families = stored.chosen(args, store)
    covered = [family.id for family in families if store.witnesses.covers(family.id)]
    found = store.witnesses.distinct(covered, CHOSEN, args.status, args.minimal) if covered else []
    confirmed = [h for h in found if h.status == "confirmed" and h.method != THEOREM]
    if not confirmed:
        raise InputError(
            f"{args.store} has no witness for these instances; census --stanley finds them"
        )
    total = sum(
        1 for family in families for _ in store.answers(family, CHOSEN, args.status, args.minimal)
    )
    if missing := total - sum(h.instances for h in confirmed):
        note(f"instances without a witness: {missing:,} of {total:,}")
    return store.witnesses.lines(confirmed)


def run(args: argparse.Namespace) -> int:
    lines = _witnesses if args.form == "witnesses" else _lines
    with stored.opened(args) as store:
        if args.output is None:
            sys.stdout.writelines(lines(args, store))
        else:
            require_writable(args.output, args.store)
            with replacing(args.output) as stream:
                stream.writelines(line.encode() for line in lines(args, store))
    return ANSWERED
