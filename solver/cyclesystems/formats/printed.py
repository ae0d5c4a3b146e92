"""What Sage, Macaulay2, Oscar and Python print for edges, circuits, bases and matrices."""

import re
from collections.abc import Hashable, Iterator
from itertools import chain

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import adjacency, literal, matrices, table, tables
from cyclesystems.formats.literal import Group
from cyclesystems.formats.source import Instance, Line, Source
from cyclesystems.matroids.building import in_order
from cyclesystems.matroids.matroid import Matroid

_NO_DATA = re.compile(
    r"SetSystem of|Iterator over|[Mm]atroid of rank|a \"?matroid\"? of rank|[Gg]raph on \d+ vert"
    r"|<generator|EdgeIterator"
)
_START = re.compile(r"(Out\[\d+\]:|[A-Za-z_]\w*\s*=)?\s*([A-Za-z][\w.]*|set |matrix )?[(\[{]")
Sets = list[list[Hashable]]


def recognises(source: Source) -> bool:
    head = source.head
    if any(matrices.is_bracketed(text) and len(text.split()) > 1 for text in head):
        return False
    if any(_NO_DATA.search(text) for text in head[:2]) and len(head) < 4:
        return True
    if literal.PROMPT.match(head[0]) or literal.JULIA_HEADER.match(head[0]):
        return True
    # "(0, 1) (0, 2)" is a row of an edge list whose vertices are pairs.
    pairs_of_pairs = re.match(r"\([^()]*\)\s+\([^()]*\)\s*(\{.*\})?$", head[0])
    return any(_START.match(text) for text in head[:2]) and not pairs_of_pairs


def read(source: Source, form: str | None = None) -> Iterator[Instance]:
    lines = source.content()
    text = "\n".join(line.text for line in lines)
    if form and not re.search(r"[(\[{]", text) and not _NO_DATA.search(text):
        sets: Sets = [[table.label(f) for f in row.fields] for row in table.split(lines)]
        return source.numbered([_of_sets(source, sets, form, text)])
    groups = [item for item in literal.parse(_untitled(source, lines)) if isinstance(item, Group)]
    if not groups or any(_NO_DATA.search(line.text) for line in lines[-1:]):
        raise InputError(
            "this describes an object and holds none of its data; print list(M.circuits()) for a "
            "matroid, or list(G.edges()) for a graph"
        )
    if announced := [m for line in lines if (m := literal.JULIA_HEADER.match(line.text))]:
        if announced[0][1] != str(len(groups)):
            raise InputError(f"it announces {announced[0][1]} entries, and holds {len(groups)}")
        groups = [Group("Vector[", groups[0].line, list(groups))]
    elif not all(map(_is_collection, groups)) or (len(groups) > 1 and groups[0].opening == "("):
        groups = [Group("[", groups[0].line, list(groups))]
    prompts = " ".join(line.text for line in lines if literal.PROMPT.match(line.text))
    asked = set(re.findall(r"(?<![a-z_])(edges|circuits|bases)\b", prompts))
    form = form or (asked.pop() if len(asked) == 1 else None)
    return source.numbered([m for group in groups for m in _of_group(source, group, form, text)])


def _untitled(source: Source, lines: list[Line]) -> list[Line]:
    first = lines[0].text.strip()
    if not re.search(r"[(\[{]", first) and not literal.PROMPT.match(first) and len(lines) > 1:
        source.note(f"line {lines[0].number} was read as a title")
        return lines[1:]
    return lines


def _is_collection(group: Group) -> bool:
    return group.is_mapping or all(isinstance(item, Group) for item in group.items)


def _of_group(source: Source, group: Group, form: str | None, text: str) -> list[Matroid]:
    members = [item for item in group.items if isinstance(item, Group)]
    if group.is_mapping:
        if members != group.items[1::2] or len(group.items) % 2:
            raise InputError(f"line {group.line}: expected each vertex with a list of neighbours")
        keys = map(literal.label, group.items[::2])
        lists = [[literal.label(x) for x in m.items[:: 1 + m.is_mapping]] for m in members]
        return [adjacency.from_lists(source, list(zip(keys, lists, strict=True)))]
    limits.require_within(len(members), limits.ELEMENTS, "sets")
    sets = [[literal.label(item) for item in member.items] for member in members]
    is_tuples = all(member.opening in ("(", "Edge(") for member in members)
    repeats = any(len(set(s)) < len(s) for s in sets) and not is_tuples and max(map(len, sets)) > 2
    if form in ("adjacency", "matrix") or (
        not form
        and (source.options.field is not None or repeats or "matrix" in group.opening.lower())
    ):
        rows = [
            table.Row(m.line, list(map(str, s))) for m, s in zip(members, sets, strict=True) if s
        ]
        return [instance.matroid for instance in tables.from_rows(source, rows, form)]
    form = form or _settled(source, members, sets, is_tuples, group.opening == "[")
    if form == "edges":
        if any(len(s) not in (2, 3) for s in sets):
            raise InputError(f"line {group.line}: an edge has two ends, and perhaps a label")
        return [Matroid.from_edges(s[:2] for s in sets)]
    return [_of_sets(source, sets, form, text)]


def _settled(
    source: Source, members: list[Group], sets: Sets, is_tuples: bool, is_list: bool
) -> str:
    """The one reading that fits."""
    sizes = set(map(len, sets))
    if is_tuples and sizes == {3} and not all(isinstance(m.items[2], int | str) for m in members):
        return "edges"
    if sizes == {2} and (is_tuples or (is_list and all(m.opening == "[" for m in members))):
        source.note("the pairs were read as edges; otherwise give --format circuits or bases")
        return "edges"
    fitting = ["edges"] * (sizes == {2} or (sizes == {3} and is_tuples))
    complaints = []
    for form, build in ("circuits", Matroid.from_circuits), ("bases", Matroid.from_bases):
        try:
            build(sets)
            fitting.append(form)
        except InputError as error:
            complaints.append(f"as {form}, {error}")
    if not fitting:
        raise InputError("; and ".join(complaints))
    if len(fitting) > 1:
        choices = " or ".join(f"--format {form}" for form in fitting)
        raise InputError(f"the sets could be {' or '.join(fitting)}; give {choices}")
    source.note(f"the sets were read as {fitting[0]}, the only reading that fits")
    return fitting[0]


def _of_sets(source: Source, sets: Sets, form: str, text: str) -> Matroid:
    if form == "edges":
        return Matroid.from_edges(sets)
    elements = in_order(dict.fromkeys(chain.from_iterable(sets)))
    size, numbered = source.options.size, all(type(e) is int and e >= 0 for e in elements)
    # Macaulay2 always numbers the elements from 0.
    from_zero = numbered and "set {" in text
    if size is not None and not numbered:
        raise InputError("--size needs elements that are numbers; list others in a JSON file")
    if size is None:
        missed = "coloops" if form == "circuits" else "loops"
        source.note(f"{form} do not show {missed}; to add some, give --size, or use a JSON file")
    if size is not None or from_zero:
        first = 0 if from_zero or 0 in elements else 1
        size = max(elements, default=-1) + 1 if size is None else size
        limits.require_within(size, limits.ELEMENTS, "elements")
        elements = list(range(first, first + size))
    return (Matroid.from_circuits if form == "circuits" else Matroid.from_bases)(sets, elements)
