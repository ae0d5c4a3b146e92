"""Edges, circuits, bases and matrices as Sage, Macaulay2, Oscar, Mathematica and Python print."""

import re

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import cells, frames, literal, printed_graphs, sets, tables, transcript
from cyclesystems.formats.arcs import by_position
from cyclesystems.formats.delimited import Row
from cyclesystems.formats.literal import ARC, EDGE, INSTEAD, ROW, Group
from cyclesystems.formats.matrices import R_MARGIN
from cyclesystems.formats.source import Line, Source
from cyclesystems.matroids.labelled import Labelled

_NO_DATA = re.compile(
    r"SetSystem of|Iterator over|[Mm]atroid of rank|a \"?matroid\"? of rank|[Gg]raph on \d+ vert"
    r"|<generator|EdgeIterator"
)
_START = re.compile(
    r"(Out\[\d+\](//\w+)?[:=]|[A-Za-z_]\w*\s*:?=)?\s*([A-Za-z][\w.]*|set |matrix |graph )?[(\[{]"
)
MATRIX_ROW = re.compile(rf"\[?{literal.NUMBERS}\]?$|(o\d+ = )?\|(?=[-. ]*\d)[-\d./ ]++\|?$")
_PAIR = r"(\([^()]*\)|[A-Za-z]\d*[(\[][\w, ]*[)\]])(?:[\s;]+|$)"
_PAIR_OF_PAIRS = re.compile(_PAIR * 2 + r"(?:[\d.]+|\{.*\})?")
# Names that leave the meaning of what they hold as it is. Digraph(...) and dual(...) do not.
_PLAIN = re.compile(
    r"(?i)(\w+\.)*(frozenset|set|list|tuple|sorted|\w*dict\w*|\w*view|array|tensor|matrix|vector"
    r"|(multi)?graph|(add_)?(undirected|directed)?edge|add_\w*edges\w*|from_edgelist|any|u?int\d*)"
)
_TUPLE = re.compile(r"\(|(\w+\.)*add_edge\(|(Undirected|Directed)?Edge[(\[]")
_KIND = re.compile(r"(?<![a-z_])(edges|circuits|bases)\b")
_OTHER_KIND = re.compile(
    r"(?i)\b(co(circuits|bases)|non_?(spanning_)?(bases|circuits|edges)|flats|hyperplanes"
    r"|(in)?dependent_?sets|broken_circuits|circuit_closures|cycle_basis|faces)\b"
)


def recognises(source: Source) -> bool:
    head = source.head
    if any(map(R_MARGIN.match, head)):
        return False
    if transcript.PROMPT.match(head[0]) or literal.JULIA_HEADER.match(head[0]):
        return True
    if any(transcript.RESULT.match(text) or MATRIX_ROW.match(text) for text in head):
        return True
    if len(head) < 4 and any(map(_NO_DATA.search, head[:2])):
        return True
    # "(0, 1) (0, 2)" is a row of an edge table whose vertices are pairs.
    ends = [end for text in head if (m := _PAIR_OF_PAIRS.fullmatch(text)) for end in m.groups()]
    is_table = len(set(ends)) < len(ends) >= 2 * len(head) - 2
    is_table |= bool(_PAIR_OF_PAIRS.fullmatch(head[0])) and ";" not in head[0]
    return any(map(_START.match, head[:2])) and not is_table


def read(source: Source, form: str | None = None) -> list[Labelled]:
    lines, found = source.content(), []
    text = "\n".join(line.text for line in lines) if form in sets.FORMS else ""
    if form in sets.FORMS and sets.TYPED.fullmatch(text) and not _NO_DATA.search(text):
        return [sets.matroid(source, sets.typed(source, lines, form), form)]
    for prompts, shown in (outputs := transcript.outputs(lines)):
        if len(outputs) > 1 and not _has_data(shown[0]) and not _has_data(shown[-1]):
            source.pass_over(f"line {shown[0].number}", "holding no list")
        elif not _NO_DATA.search(shown[-1].text):
            found += _of_output(source, prompts, shown, form)
    if not found or _NO_DATA.search(lines[-1].text):
        raise InputError(
            f"line {lines[-1].number}: this describes an object and holds none of its data; print "
            "list(M.circuits()) for a matroid, or list(G.edges()) for a graph"
        )
    return found


def _has_data(line: Line) -> bool:
    return bool(re.search(r"[(\[{}\])]", line.text)) and not _NO_DATA.search(line.text)


def _named_kind(prompts: list[str], first: Line) -> str | None:
    """What the variable's name, or else the last prompt that tells, says that the sets are."""
    name = literal.PREFIX.match(first.text)
    for text in [name[0].lower() if name else "", *reversed(prompts)]:
        if other := _OTHER_KIND.search(text):
            raise InputError(f"these are {other[0]}; print the edges, circuits or bases")
        if kinds := set(_KIND.findall(text)):
            return kinds.pop() if len(kinds) == 1 else None
    return None


def _of_output(
    source: Source, prompts: list[str], lines: list[Line], form: str | None
) -> list[Labelled]:
    """One list may lack its outer brackets. Else each list in the output is an instance."""
    if lines[1:] and not _has_data(lines[0]) and frames.is_title(lines[0].text, set()):
        source.pass_titles([lines.pop(0).number])
    source.line, items = lines[0].number, literal.parse(lines)
    groups = [item for item in items if isinstance(item, Group)]
    if announced := [m[1] for line in lines if (m := literal.JULIA_HEADER.match(line.text))]:
        if announced[0] != str(len(groups)):
            raise InputError(f"it announces {announced[0]} entries, and holds {len(groups)}")
        groups = [Group("Vector[", source.line, items)] if items else []
    elif printed_graphs.is_vertices_and_edges(items):
        groups = [Group("graph(", source.line, items)]
    elif not all(map(_is_collection, groups)) or (groups[1:] and groups[0].opening == "("):
        groups = [Group("[", source.line, items)]
    if form is None and not all(group.is_mapping for group in groups):
        form = _named_kind(prompts, lines[0])
    is_matrix = "matrix" in "".join(prompts[-1:]).lower()
    return [matroid for group in groups for matroid in _of_group(source, group, form, is_matrix)]


def _is_collection(group: Group) -> bool:
    return group.is_mapping or all(isinstance(item, Group) for item in group.items)


def _of_group(source: Source, group: Group, form: str | None, is_matrix: bool) -> list[Labelled]:
    source.line, vertices = group.line, None
    if constructed := printed_graphs.vertices_and_edges(group):
        vertices, group = constructed
    members = [] if group.is_mapping else [x for x in group.items if isinstance(x, Group)]
    for name in {name for part in [group, *members] for name in part.name.split()}:
        if not _PLAIN.fullmatch(name):
            raise InputError(f"{name!r:.40} is not read; {INSTEAD}")
    if (group.is_mapping or constructed) and form not in (None, "edges", "adjlist"):
        raise InputError(f"this is a graph's notation, and not {form}")
    if group.is_mapping:
        return [printed_graphs.of_mapping(source, group)]
    _require_list_of_lists(group, members, form)
    openings = {member.opening for member in members}
    lists = [[literal.label(item) for item in member.items] for member in members]
    are_rows = ROW in openings and len(set(map(len, lists))) == 1
    is_matrix = "matrix" in group.name.lower() or (is_matrix and are_rows)
    is_table = is_matrix or (are_rows and source.options.format != "printed")
    if constructed or (openings & {EDGE, ARC} and not form):
        form = "edges"
    elif not form and not is_table and source.options.field is None:
        form = _kind_of_lists(source, group, members, lists)
    if form == "edges" and not are_rows:
        return [printed_graphs.of_edges(source, members, vertices or [])]
    if form in sets.FORMS:
        # Macaulay2 always numbers the elements from 0.
        return [sets.matroid(source, lists, form, from_zero=bool(openings & {"set {", "set{"}))]
    if form != "adjlist":
        rows = [Row(x.line, list(map(str, s))) for x, s in zip(members, lists, strict=True) if s]
        return tables.from_rows(source, rows, form, is_matrix)
    if not (edges := by_position(lists)):
        raise InputError("list i is not the neighbours of vertex i")
    return [Labelled.from_edges(edges)]


def _require_list_of_lists(group: Group, members: list[Group], form: str | None) -> None:
    limits.require_within(len(members), limits.ELEMENTS, "sets")
    has_wholes = any(x.is_mapping or re.search("(?i)graph|matrix", x.name) for x in members)
    # [(1, 2), (2, 3), 4] was taken for one list without the outer brackets.
    is_lone = len(members) == 1 and members[0].opening in "[{" and form not in sets.FORMS
    is_mixed = is_lone and len({isinstance(x, Group) for x in members[0].items}) > 1
    if has_wholes or is_mixed or not _is_collection(group) or group.opening.lower() == "graph(":
        raise InputError(f"this notation is not read; {INSTEAD}")


def _kind_of_lists(
    source: Source, group: Group, members: list[Group], lists: sets.Sets
) -> str | None:
    """The one reading that fits, or None for a table. Tuples and plain pairs are edges."""
    sizes, is_graph = set(map(len, lists)), "graph" in group.name.lower()
    are_tuples = all(_TUPLE.fullmatch(member.opening) for member in members)
    fitting = ["edges"] * (sizes == {2} or (sizes == {3} and are_tuples))
    # Python's and Macaulay2's sets are not printed for neighbours.
    edges = [] if are_tuples or any("set" in x.name for x in members) else by_position(lists)
    if edges and set(map(frozenset, edges)) != set(map(frozenset, lists)):
        others = " or --format ".join([*fitting, *sets.FORMS])
        raise InputError(f"give --format adjlist if list i is vertex i's, or --format {others}")
    repeats = not all(map(cells.are_distinct, lists)) and max(sizes) > 2
    if not are_tuples and (repeats or lists == [[0, 1], [1, 0]]):
        return None
    if (len(lists) == 1 or not are_tuples) and not _are_sets(members, lists, is_graph):
        raise InputError(f"this notation is not read; {INSTEAD}")
    has_data = sizes == {3} and not all(isinstance(x.items[2], int | str) for x in members)
    if (are_tuples and has_data) or (sizes == {2} and is_graph):
        return "edges"
    if sizes == {2} and (are_tuples or {x.opening for x in [group, *members]} <= {"[", ROW}):
        source.note("the pairs were read as edges; otherwise give --format circuits or bases")
        return "edges"
    complaints = {form: sets.complaint(lists, form) for form in sets.FORMS}
    if not (fitting := fitting + [form for form, fault in complaints.items() if not fault]):
        raise InputError("; and ".join(filter(None, complaints.values())))
    if len(fitting) > 1:
        raise InputError(f"several readings fit; give --format {' or --format '.join(fitting)}")
    source.note(f"the sets were read as {fitting[0]}, the only reading that fits")
    return fitting[0]


def _are_sets(members: list[Group], lists: sets.Sets, is_graph: bool) -> bool:
    """Not so for `{1-2, 2-3}`, sets at different depths, or other things inside Graph(...)."""
    depths = {_is_collection(member) for member in members if member.items}
    words = {x for labels in lists for x in labels if isinstance(x, str)}
    if len(depths) > 1 or any(map(cells.is_notation, words)):
        return False
    if len(lists) == 1:
        return not any(map(cells.is_compound, words))
    return not is_graph or set(map(len, lists)) <= {2, 3}
