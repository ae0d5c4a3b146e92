import argparse

from cyclesystems import tutte
from cyclesystems.cli import ANSWERED, arguments
from cyclesystems.cli.running import emit, for_each, progress
from cyclesystems.formats.algebra import bivariate
from cyclesystems.public.inputs import Instance


def configure(parser: argparse.ArgumentParser) -> None:
    arguments.add_stream(parser)


def run(args: argparse.Namespace) -> int:
    return for_each(args, _answer, {"polynomial": None})


def _answer(args: argparse.Namespace, instance: Instance) -> int:
    with progress():
        coefficients = tutte.polynomial(instance.matroid.on_indices)
    text = bivariate(coefficients)
    if args.json:
        terms = [[i, j, c] for (i, j), c in coefficients.items()]
        emit({"name": instance.name, "polynomial": text, "terms": terms})
    else:
        print(f"{instance.name}: T(x, y) = {text}")
    return ANSWERED
