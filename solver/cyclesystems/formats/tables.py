"""Which kind of table a file holds: an edge list, an adjacency matrix, or vectors."""

from collections.abc import Iterator

from cyclesystems.errors import InputError
from cyclesystems.formats import edgelist, matrices
from cyclesystems.formats.source import Instance, Source
from cyclesystems.formats.table import NUMBER, Row

_CHOICES = "--format edgelist, --format adjacency, or --format matrix with --field"


def read(source: Source, form: str | None = None) -> Iterator[Instance]:
    return from_rows(source, matrices.rows_of(source.content()), form)


def from_rows(source: Source, rows: list[Row], form: str | None) -> Iterator[Instance]:
    form = form or _kind(source, rows)
    if form == "edgelist":
        return iter([Instance(source.name, edgelist.from_rows(source, rows))])
    labels, numbers = matrices.unlabelled(rows, source.options.header)
    if len(numbers) + (labels is not None) < len(rows):
        source.note(f"line {rows[0].number} was read as a title")
    return (matrices.graphs if form == "adjacency" else matrices.vectors)(source, labels, numbers)


def _kind(source: Source, rows: list[Row]) -> str:
    if source.options.field is not None:
        return "matrix"
    if not rows:
        return "edgelist"
    labels, numbers = matrices.unlabelled(rows, source.options.header)
    width = max(len(row.fields) for row in numbers) if numbers else 0
    cells = [bool(NUMBER.fullmatch(field)) for row in numbers for field in row.fields]
    mostly_numbers = 2 * sum(cells) > len(cells)
    if (
        labels
        and mostly_numbers
        and width < len(rows[-1].fields)
        and set(labels) == {row.fields[0] for row in rows[-width:]}
    ):
        return "adjacency"
    if labels and edgelist.named_columns(labels):
        return "edgelist"
    if not all(cells):
        if width > 3 and abs(len(numbers) - width) < 2 and mostly_numbers:
            raise InputError(f"the table is like a matrix, but not all numbers; give {_CHOICES}")
        if width > 2 and edgelist.may_be_adjacency_lists(rows):
            raise InputError("rows differ in length; give --format adjlist or --format edgelist")
        return "edgelist"
    # Only square blocks that blank lines part can be several matrices.
    is_square = len(numbers) <= width or numbers[width].number > numbers[width - 1].number + 1
    if matrices.is_adjacency(numbers) and (is_square or len({len(r.fields) for r in numbers}) > 1):
        if width > 3 or source.suffix in (".mat", ".adj"):
            source.note("it was read as an adjacency matrix; for a matrix of vectors, give --field")
            return "adjacency"
        raise InputError(f"the table could be read in several ways; give {_CHOICES}")
    if edgelist.may_be_adjacency_lists(rows):
        raise InputError("rows differ in length; give --format adjlist or --format edgelist")
    entries = {field for row in numbers for field in row.fields}
    if (
        source.suffix in (".mat", ".adj")
        or width > 3
        or (width == 3 and entries <= {"0", "1", "-1"})
    ):
        raise InputError(
            f"the table is no adjacency matrix, and may be no edge list; give {_CHOICES}"
        )
    if width == 3 and labels is None:
        source.note("the third column was ignored as a weight; for a matrix, give --field")
    return "edgelist"
