import argparse

from cyclesystems import tutte
from cyclesystems.cli import ANSWERED, arguments
from cyclesystems.cli.display import vector
from cyclesystems.cli.running import emit, for_each, progress
from cyclesystems.public.inputs import Instance


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_stream(parser)


def run(args: argparse.Namespace) -> int:
    return for_each(args, _answer, {"h_vector": None})


def _answer(args: argparse.Namespace, instance: Instance) -> int:
    with progress():
        h = tutte.h_vector(instance.matroid.on_indices)
    f = tutte.f_vector(h)
    if args.json:
        emit({"name": instance.name, "h_vector": h, "f_vector": f, "bases": sum(h)})
    else:
        print(f"{instance.name}: h = {vector(h)}\nf = {vector(f)}")
    return ANSWERED
