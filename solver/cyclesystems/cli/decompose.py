import argparse
from collections.abc import Iterator
from typing import Any

from cyclesystems.cli import ANSWERED, arguments
from cyclesystems.cli.running import emit, for_each, progress
from cyclesystems.cli.summary import counted
from cyclesystems.formats.jsontext import plain
from cyclesystems.public.decomposition import Entry, NotBinary, decompose
from cyclesystems.public.inputs import Instance
from cyclesystems.public.matroid import Matroid
from cyclesystems.text import printable

BLANK = dict.fromkeys(["parts", "pieces", "cuts", "added"])
LABELLED_KEYS = "vertices", "elements", "ends", "sum_of"


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_stream(parser)


def run(args: argparse.Namespace) -> int:
    return for_each(args, _answer, BLANK)


def _answer(args: argparse.Namespace, instance: Instance) -> int:
    name, matroid = instance
    try:
        with progress():
            found = decompose(matroid)
    except NotBinary as error:
        if args.json:
            emit({"name": name, "status": "non-binary", "reason": str(error), **BLANK})
        else:
            print(f"{name}: {error}")
        return ANSWERED
    if args.json:
        lists = {key: [_for_json(entry) for entry in found[key]] for key in found}
        emit({"name": name, "status": "decomposed", **lists})
    else:
        sizes = (counted(len(found[noun + "s"]), noun) for noun in ("part", "piece", "cut"))
        print(f"{name}: {', '.join(sizes)}", *map(printable, _lines(matroid, found)), sep="\n")
    return ANSWERED


def _for_json(entry: Entry) -> Entry:
    labelled = (key for key in LABELLED_KEYS if entry.get(key))
    return entry | {key: [plain(label) for label in entry[key]] for key in labelled}


def _lines(matroid: Matroid, found: dict[str, list[Entry]]) -> Iterator[str]:
    def shown(labels: list[Any]) -> str:
        return matroid._show(matroid._indices(labels))

    def place(entry: Entry) -> str:
        if entry["vertices"] is not None:
            return "on the vertices {" + ", ".join(map(str, entry["vertices"])) + "}"
        added = ", ".join(f"#{i}" for i in entry["added"])
        own = shown(entry["elements"]) if entry["elements"] else ""
        return "on " + " and ".join(filter(None, [own, added]))

    for i, part in enumerate(found["parts"]):
        yield f"  part {i}: {part['kind']}, {place(part)}"
        for j in part["pieces"]:
            yield f"    piece {j}: {found['pieces'][j]['kind']}, {place(found['pieces'][j])}"
    for cut in found["cuts"]:
        sides = "parts" if cut["kind"] == "2-cut" else "pieces"
        yield f"  {cut['kind']} {place(cut)}, between the {sides} {str(cut['sides'])[1:-1]}"
    for i, added in enumerate(found["added"]):
        if added["ends"] is None:
            yield f"  added element #{i}: the sum of {shown(added['sum_of'])}"
        else:
            yield "  added edge {}-{}".format(*added["ends"])
