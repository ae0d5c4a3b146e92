import argparse
import sys
import warnings

from cyclesystems.alarm import disarm, time_limit
from cyclesystems.cli import ANSWERED, arguments, given
from cyclesystems.cli.dctree import tree_of
from cyclesystems.cli.running import emit, for_each, progress
from cyclesystems.drawing.sizes import require_drawable
from cyclesystems.errors import InputError
from cyclesystems.formats.output import require_writable, write_atomically
from cyclesystems.public.inputs import Instance
from cyclesystems.public.matroid import Matroid
from cyclesystems.public.pictures import FORMATS, KINDS, Picture, draw, format_of, require_page
from cyclesystems.public.solving import solve_or_raise


def configure(parser: argparse.ArgumentParser) -> None:
    given.add_system(parser, is_stream=False)
    given.add_order(parser)
    parser.add_argument("--kind", choices=KINDS, default="system", help="default: system")
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        help="a .svg, .png, .tex or .tikz file, or a .html page to explore; default: stdout",
    )
    parser.add_argument(
        "--as",
        dest="written_as",
        choices=FORMATS,
        help="the picture's format; default: by the file's extension, and svg on stdout",
    )


def picture_of(args: argparse.Namespace, matroid: Matroid) -> Picture:
    if args.kind != "system":
        require_drawable(matroid, args.kind)
    if args.kind == "tree":
        return draw(tree_of(args, matroid))
    if args.kind == "decomposition":
        with progress():
            return draw(matroid, kind=args.kind)
    if args.system is not None:
        return draw(given.system_or_reason(args, matroid), kind=args.kind)
    with progress():
        result = solve_or_raise(matroid)
    return draw(result, kind=args.kind)


def page_of(args: argparse.Namespace, matroid: Matroid) -> Picture:
    require_page(matroid, args.kind)
    if args.system is not None:
        return draw(given.system_or_reason(args, matroid), format="html")
    with progress():
        return draw(solve_or_raise(matroid), kind=args.kind, format="html")


def run(args: argparse.Namespace) -> int:
    to_stdout = args.output in (None, "-")
    form = (args.written_as or "svg") if to_stdout else format_of(args.output, args.written_as)
    if args.order and args.kind != "tree":
        raise InputError("only a tree depends on --order; add --kind tree")
    if args.system is not None and args.kind == "decomposition":
        raise InputError("a decomposition does not depend on a system; leave out --system")
    if to_stdout and args.json:
        raise InputError("--json names the file that was written; add -o FILE")
    if to_stdout and form == "png" and sys.stdout.isatty():
        raise InputError("a terminal cannot show a PNG; add -o FILE")
    if not to_stdout:
        require_writable(args.output, args.input)

    def render(instance: Instance) -> str | bytes:
        picture = (page_of if form == "html" else picture_of)(args, instance.matroid)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            data: str | bytes = getattr(picture, form)()
        disarm()
        for warning in caught:
            arguments.note(str(warning.message))
        return data

    if to_stdout:
        # Running out of time is reported on stderr here, where it cannot pass for a picture.
        with time_limit(args.timeout):
            data = render(arguments.only_instance(args, "draw"))
        sys.stdout.buffer.write(data.encode() if isinstance(data, str) else data)
        return ANSWERED

    def answer(args: argparse.Namespace, instance: Instance) -> int:
        write_atomically(args.output, render(instance))
        if args.json:
            emit({"name": instance.name, "kind": args.kind, "format": form, "file": args.output})
        else:
            print(f"{instance.name}: wrote {args.output}")
        return ANSWERED

    only = (arguments.only_instance(args, "draw") for _ in range(1))
    return for_each(args, answer, {"file": None}, only)
