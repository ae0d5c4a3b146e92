"""Edges, circuits, bases and matrices as Sage, Macaulay2, Oscar, Mathematica and Python print."""

import re
from collections.abc import Iterator

from cyclesystems import limits
from cyclesystems.errors import InputError
from cyclesystems.formats import cells, delimited, literal, matrices, tables, transcript
from cyclesystems.formats.arcs import by_position
from cyclesystems.formats.literal import ARC, EDGE, Group, Item
from cyclesystems.formats.printed_graphs import (
    INSTEAD,
    graph_of_edges,
    graph_of_mapping,
    is_vertices_and_edges,
    vertices_and_edges,
)
from cyclesystems.formats.sets import Sets, complaint, matroid_of_sets, typed_sets
from cyclesystems.formats.source import Instance, Line, Source
from cyclesystems.matroids.labelled import Labelled

_NO_DATA = re.compile(
    r"SetSystem of|Iterator over|[Mm]atroid of rank|a \"?matroid\"? of rank|[Gg]raph on \d+ vert"
    r"|<generator|EdgeIterator"
)
_START = re.compile(
    r"(Out\[\d+\](//\w+)?[:=]|[A-Za-z_]\w*\s*:?=)?\s*([A-Za-z][\w.]*|set |matrix |graph )?[(\[{]"
)
_PAIR_OF_PAIRS = re.compile(
    r"(\([^()]*\)|[A-Za-z]\d*[(\[][\w, ]*[)\]])[\s;]+" * 2 + r"([\d.]+|\{.*\})?\s*"
)
# Names that leave the meaning of what they hold as it is. Digraph(...) and dual(...) do not.
_PLAIN = re.compile(
    r"(?i)(\w+\.)*(frozenset|set|list|tuple|sorted|\w*dict\w*|\w*view|array|tensor|matrix|vector"
    r"|(multi)?graph|(add_)?(undirected|directed)?edge|add_\w*edges\w*|from_edgelist|any|u?int\d*)"
)
_EDGES = re.compile(r"\(|(\w+\.)*add_edge\(|(Undirected|Directed)?Edge[(\[]")
_IN_BRACES = re.compile(r"\s*(\w+ = )?\{[A-Za-z\d, ]+\}\s*")
_EACH_IN_BRACES = re.compile(r"\s*\{?(\{\w+\}[\s,;}]*)++")
_KIND = re.compile(r"(?<![a-z_])(edges|circuits|bases)\b")
_OTHER_KIND = re.compile(
    r"(?i)\b(co(circuits|bases)|non_?(spanning_)?(bases|circuits|edges)|flats|hyperplanes"
    r"|(in)?dependent_?sets|broken_circuits|circuit_closures|cycle_basis|faces)\b"
)


def recognises(source: Source) -> bool:
    head = source.head
    if any(matrices.is_printed(text) and len(text.split()) > 1 for text in head):
        return False
    if any(map(matrices.R_MARGIN.match, head)):
        return False
    if any(_NO_DATA.search(text) for text in head[:2]) and len(head) < 4:
        return True
    if transcript.PROMPT.match(head[0]) or literal.JULIA_HEADER.match(head[0]):
        return True
    if any(map(transcript.RESULT.match, head)):
        return True
    # "(0, 1) (0, 2)" is a row of an edge list whose vertices are pairs.
    ends = [
        end
        for text in head
        if (m := _PAIR_OF_PAIRS.fullmatch(text + " "))
        for end in m.groups()[:2]
    ]
    is_table = len(set(ends)) < len(ends) >= 2 * len(head) - 2
    is_table |= bool(_PAIR_OF_PAIRS.fullmatch(head[0] + " ")) and ";" not in head[0]
    return any(map(_START.match, head[:2])) and not is_table


def read(source: Source, form: str | None = None) -> Iterator[Instance]:
    lines = source.content()
    text = "\n".join(line.text for line in lines)
    is_typed = not _has_data(text) or _IN_BRACES.fullmatch(text)
    if form in ("circuits", "bases") and _EACH_IN_BRACES.fullmatch(text):
        is_typed, lines = True, [Line(n, x) for n, t in lines for x in re.findall(r"\w+", t)]
    if form in ("circuits", "bases") and is_typed and not _NO_DATA.search(text):
        return source.numbered([matroid_of_sets(source, typed_sets(source, lines, form), form)])
    found: list[Labelled] = []
    outputs = transcript.outputs(lines)
    for prompts, shown in outputs:
        if len(outputs) > 1 and not any(_has_data(line.text) for line in shown[-1:] + shown[:1]):
            source.pass_over(f"line {shown[0].number}", "holding no list")
        elif _has_data(shown[-1].text) or not _NO_DATA.search(shown[-1].text):
            found += _of_output(source, prompts, _untitled(source, shown), form)
    if not found or _NO_DATA.search(lines[-1].text):
        raise InputError(
            f"line {lines[-1].number}: this describes an object and holds none of its data; print "
            "list(M.circuits()) for a matroid, or list(G.edges()) for a graph"
        )
    return source.numbered(found)


def _has_data(text: str) -> bool:
    return bool(re.search(r"[(\[{}\])]", text)) and not _NO_DATA.search(text)


def _untitled(source: Source, lines: list[Line]) -> list[Line]:
    first = lines[0].text
    if len(lines) > 1 and not _has_data(first) and re.search(r"[^\W\d]{2}|=|^\W*\w+\W*$", first):
        source.pass_title(lines[0].number)
        return lines[1:]
    return lines


def _asked(prompts: list[str], first: Line) -> str | None:
    """What the variable's name, or else the last prompt that tells, says that the sets are."""
    name = literal.PREFIX.match(first.text)
    for text in [name[0].lower() if name else "", *reversed(prompts)]:
        if other := _OTHER_KIND.search(text):
            raise InputError(
                f"line {first.number}: these are {other[0]}; print the edges, circuits or bases"
            )
        if kinds := set(_KIND.findall(text)):
            return kinds.pop() if len(kinds) == 1 else None
    return None


def _of_output(
    source: Source, prompts: list[str], lines: list[Line], form: str | None
) -> list[Labelled]:
    groups = [item for item in literal.parse(lines) if isinstance(item, Group)]
    if not groups:
        return []
    kinds = {isinstance(item, Group) for item in groups[0].items}
    is_list = len(groups) == 1 and groups[0].opening in "[{" and not groups[0].is_mapping
    if is_list and len(kinds) > 1 and form not in ("circuits", "bases"):
        raise InputError(f"line {groups[0].line}: this notation is not read; {INSTEAD}")
    if announced := [m for line in lines if (m := literal.JULIA_HEADER.match(line.text))]:
        if announced[0][1] != str(len(groups)):
            raise InputError(f"it announces {announced[0][1]} entries, and holds {len(groups)}")
        groups = [Group("Vector[", groups[0].line, list(groups))]
    elif is_vertices_and_edges(list(groups)):
        groups = [Group("graph(", groups[0].line, list(groups))]
    elif not all(map(_is_collection, groups)) or (len(groups) > 1 and groups[0].opening == "("):
        groups = [Group("[", groups[0].line, list(groups))]
    if form is None and not all(group.is_mapping for group in groups):
        form = _asked(prompts, lines[0])
    return [matroid for group in groups for matroid in _of_group(source, group, form)]


def _is_collection(group: Group) -> bool:
    return group.is_mapping or all(isinstance(item, Group) for item in group.items)


def _of_group(source: Source, group: Group, form: str | None) -> list[Labelled]:
    vertices: list[Item] = []
    if constructed := vertices_and_edges(group):
        _require_graph(group, form)
        (vertices, group), form = constructed, "edges"
    elif group.name.lower() == "graph" and group.opening.endswith("("):
        raise InputError(f"line {group.line}: this notation is not read; {INSTEAD}")
    members = [item for item in group.items if isinstance(item, Group)]
    for part in [group, *(() if group.is_mapping else members)]:
        if not all(map(_PLAIN.fullmatch, part.name.split())):
            raise InputError(f"line {part.line}: {part.name!r:.40} is not read; {INSTEAD}")
    if group.is_mapping:
        _require_graph(group, form)
        return [graph_of_mapping(source, group)]
    for member in members:
        is_whole = "graph" in member.name.lower() or "matrix" in member.name.lower()
        if member.is_mapping or is_whole or len(members) < len(group.items):
            raise InputError(f"line {member.line}: this notation is not read; {INSTEAD}")
    limits.require_within(len(members), limits.ELEMENTS, "sets")
    if any(member.opening in (EDGE, ARC) for member in members) and form in (None, "edges"):
        return [graph_of_edges(source, members, vertices)]
    sets = [[literal.label(item) for item in member.items] for member in members]
    is_tuples = all(_EDGES.fullmatch(member.opening) for member in members)
    repeats = any(len(set(s)) < len(s) for s in sets) and not is_tuples and max(map(len, sets)) > 2
    if form == "adjlist":
        if not (edges := by_position(sets)):
            raise InputError(f"line {group.line}: list i is not the neighbours of vertex i")
        return [Labelled.from_edges(edges)]
    if not form and not is_tuples and source.options.field is None:
        _refuse_neighbours(group, members, sets)
        repeats |= sets == [[0, 1], [1, 0]]
    is_matrix = "matrix" in group.name.lower()
    if form in ("adjacency", "weighted", "matrix") or (
        not form and (source.options.field is not None or repeats or is_matrix)
    ):
        pairs = zip(members, sets, strict=True)
        rows = [delimited.Row(m.line, list(map(str, s))) for m, s in pairs if s]
        return tables.from_rows(source, rows, form, is_matrix)
    if not form:
        if not is_tuples or len(sets) == 1:
            _require_sets(group, members, sets)
        form = _kind_of_sets(source, group, members, sets, is_tuples)
    if form == "edges":
        return [graph_of_edges(source, members, vertices)]
    # Macaulay2 always numbers the elements from 0.
    return [
        matroid_of_sets(source, sets, form, any(re.match(r"set *\{", m.opening) for m in members))
    ]


def _require_graph(group: Group, form: str | None) -> None:
    if form not in (None, "edges", "adjlist"):
        raise InputError(f"line {group.line}: this is a graph's notation, and not {form}")


def _refuse_neighbours(group: Group, members: list[Group], sets: Sets) -> None:
    """Lists of neighbours, one for each vertex in turn, are read as such only on request."""
    # Python's and Macaulay2's sets are not printed for neighbours.
    edges = [] if any("set" in member.name for member in members) else by_position(sets)
    if edges and set(map(frozenset, edges)) != set(map(frozenset, sets)):
        others = "--format edges, " * (set(map(len, sets)) == {2})
        raise InputError(
            f"line {group.line}: give --format adjlist if list i holds the neighbours of vertex i, "
            f"and else {others}--format circuits or --format bases"
        )


def _kind_of_sets(
    source: Source, group: Group, members: list[Group], sets: Sets, is_tuples: bool
) -> str:
    """The one reading that fits."""
    sizes = set(map(len, sets))
    has_data = sizes == {3} and not all(isinstance(m.items[2], int | str) for m in members)
    if (is_tuples and has_data) or (sizes == {2} and "graph" in group.name.lower()):
        return "edges"
    if sizes == {2} and (is_tuples or {part.opening for part in [group, *members]} == {"["}):
        source.note("the pairs were read as edges; otherwise give --format circuits or bases")
        return "edges"
    complaints = {form: complaint(sets, form) for form in ("circuits", "bases")}
    fitting = ["edges"] * (sizes == {2} or (sizes == {3} and is_tuples))
    fitting += [form for form, fault in complaints.items() if not fault]
    if not fitting:
        raise InputError(f"line {group.line}: " + "; and ".join(filter(None, complaints.values())))
    if len(fitting) > 1:
        choices = " or ".join(f"--format {form}" for form in fitting)
        raise InputError(
            f"line {group.line}: the sets could be {' or '.join(fitting)}; give {choices}"
        )
    source.note(f"the sets were read as {fitting[0]}, the only reading that fits")
    return fitting[0]


def _require_sets(group: Group, members: list[Group], sets: Sets) -> None:
    """Refuse what is only shaped like a list of sets: {1-2, 2-3}, or sets at different depths."""
    depths = {all(isinstance(x, Group) for x in m.items) for m in members if m.items}
    is_nested = len(depths) > 1 and not all(_EDGES.fullmatch(m.opening) for m in members)
    is_loose = len(sets) == 1 and any(isinstance(x, str) and cells.is_compound(x) for x in sets[0])
    has_signs = any(isinstance(x, str) and cells.is_notation(x) for s in sets for x in s)
    if (
        is_nested
        or is_loose
        or has_signs
        or (len(sets) > 1 and "graph" in group.name.lower() and set(map(len, sets)) - {2, 3})
    ):
        raise InputError(f"line {group.line}: this notation is not read; {INSTEAD}")
