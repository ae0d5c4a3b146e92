"""Ways to write down a simple graph. Each takes a networkx graph and returns text."""
# ruff: noqa: E501

import json

import networkx as nx


def each(g, pattern, between="\n"):
    """The pattern for each edge: u and v are its ends, i its number, and w a weight."""
    weights = g.graph["weights"]
    return between.join(
        pattern.format(u=u, v=v, i=i, w=weights[i - 1]) for i, (u, v) in enumerate(g.edges, 1)
    )


def in_rows(g, pattern, between, width):
    parts = each(g, pattern).split("\n")
    return "\n".join(between.join(parts[i : i + width]) for i in range(0, len(parts), width))


def lists(g, pattern, comma=" ", between="\n", once=False):
    """The pattern for each vertex v and its neighbours, or with `once` only the later ones."""
    place = {v: i for i, v in enumerate(g)}
    return between.join(
        pattern.format(
            v=v, around=comma.join(str(u) for u in g[v] if not once or place[u] > place[v])
        )
        for v in g
    )


def matrix(g, pattern="{}", comma=" ", between="\n"):
    return between.join(pattern.format(comma.join("01"[u in g[v]] for u in g)) for v in g)


def listed(g, comma=", "):
    return comma.join(map(str, g))


def start(first, writer):
    """For notations whose vertices are the numbers from `first`."""
    return lambda g: writer(nx.convert_node_labels_to_integers(g, first))


def plantri(g):
    return f"{len(g)} " + ",".join("".join(chr(97 + u) for u in g[v]) for v in g)


def weighted_metis(g):
    rows = (" ".join([str(v % 3 + 1), *(f"{u} {u + v}" for u in g[v])]) for v in g)
    return f"{len(g)} {g.size()} 011\n" + "\n".join(rows)


def swapped_counts(g):
    # With two edges, the line "2 3" would make a plain triangle.
    return f"{g.size()} {len(g)}\n" * (g.size() > 2) + each(g, "{u} {v}")


def heading(g):
    return f"\nGraph 1, order {len(g)}.\n"


def banner(g, kind):
    return f"%%MatrixMarket matrix {kind}\n%made by hand\n{len(g)} {len(g)}"


def graph6(g):
    return nx.to_graph6_bytes(nx.convert_node_labels_to_integers(g), header=False).decode().strip()


# fmt: off
# These say what they are, and are always read.
MARKED = {
    "graph6": graph6,
    "quoted graph6": lambda g: f"sage: G.graph6_string()\n{graph6(g)!r}",
    "graph6 in a list": lambda g: repr([graph6(g)]),
    "showg": start(0, lambda g: heading(g) + lists(g, "{v:3} : {around};")),
    "showg -t": start(1, lambda g: heading(g) + lists(g, "{v:3} : {around};", once=True)),
    "showg -q": start(0, lambda g: f"{len(g)}\n" + lists(g, "{v:3} : {around};")),
    "showg -a": lambda g: heading(g) + matrix(g, comma=""),
    "showg -A": lambda g: heading(g) + matrix(g),
    "showg -e": start(0, lambda g: heading(g) + f"{len(g)} {g.size()}\n" + in_rows(g, "{u} {v}", "  ", 4)),
    "mtx": start(1, lambda g: banner(g, "coordinate pattern symmetric") + f" {g.size()}\n" + each(g, "{v} {u}")),
    "mtx, general": start(1, lambda g: banner(g, "coordinate integer general") + f" {2 * g.size()}\n" + each(g, "{v} {u} 1\n{u} {v} 1")),
    "mtx, array": lambda g: banner(g, "array real general") + "\n" + matrix(g, comma="\n"),
    "pajek": start(1, lambda g: f"*Vertices {len(g)}\n" + lists(g, '{v} "v {v}"') + "\n*Edges\n" + each(g, "{u} {v} {w}")),
    "pajek, lists": start(1, lambda g: f"*vertices {len(g)}\n*arcslist\n" + lists(g, "{v} {around}")),
    "pajek, matrix": lambda g: f"*Vertices {len(g)}\n*Matrix\n" + matrix(g),
    "dot": lambda g: "graph G {\n" + each(g, '  "{u}" -- {v} [weight={w}];') + "\n}",
    "dot, one line": lambda g: "strict graph { " + lists(g, "{v} -- {{{around}}}", between=" ") + " }",
    "dot, arcs": lambda g: "digraph{" + each(g, "{u}->{v}->{u}", ";") + "}",
    "mathematica": lambda g: "{" + each(g, "{u} <-> {v}", ", ") + "}",
    "mathematica, rules": lambda g: "Out[3]= {" + each(g, "{u}->{v}", ",\n") + "}",
    "mathematica, in full": lambda g: f"Graph[{{{listed(g)}}}, {{" + each(g, "UndirectedEdge[{u}, {v}]", ", ") + "}]",
    "mathematica, options": lambda g: "g = Graph[{" + each(g, r"{u} \[UndirectedEdge] {v}", ", ") + '}, VertexLabels -> "Name"];',
    "macaulay2": lambda g: "i1 : edges G\n\no1 = {" + each(g, "set {{{u}, {v}}}", ", ") + "}\n\no1 : List",
    "macaulay2, string": lambda g: f"graph ({{{listed(g)}}}, {{" + each(g, "{{{u}, {v}}}", ", ") + "})",
    "sage": lambda g: repr([(u, v, None) for u, v in g.edges]),
    "sage, dictionary": lambda g: repr(nx.to_dict_of_lists(g)),
    "networkx, dictionary": lambda g: repr(nx.to_dict_of_dicts(nx.MultiGraph(g))),
    "node-link, links": lambda g: json.dumps({"nodes": [{"id": v} for v in g], "links": [{"source": u, "target": v} for u, v in g.edges]}),
    "node-link, arcs": lambda g: json.dumps({"directed": True, "edges": [{"source": u, "target": v} for u, v in g.to_directed().edges]}),
    "dimacs": start(1, lambda g: f"p edge {len(g)} {g.size()}\n" + each(g, "e {u} {v}")),
    "gml": lambda g: "\n".join(nx.generate_gml(nx.Graph(g.edges))),
    "graphml": lambda g: "\n".join(nx.generate_graphml(nx.Graph(g.edges))),
    "lists": lambda g: lists(g, "{v}: {around}"),
    "lists in braces": lambda g: lists(g, "{v}: {{{around}}}", ", "),
    "one line, arrows": lambda g: each(g, "{u} <-> {v}", ", "),
    "gexf": lambda g: "\n".join(nx.generate_gexf(nx.Graph(g.edges))),
    "gexf, arcs": lambda g: "\n".join(nx.generate_gexf(nx.Graph(g.edges).to_directed())),
    "json, dictionary": lambda g: json.dumps(nx.to_dict_of_lists(g)),
    "lists ended by 0": start(1, lambda g: f"N={len(g)}\n" + lists(g, "{v}: {around} 0")),
    "lists ended by -1": start(0, lambda g: lists(g, "{v}: {around} -1")),
    "csv": lambda g: "id,source,target,weight\n" + each(g, "{i},{u},{v},{w}"),
}
# These may be refused, and then one of the flags that the message offers gives the graph.
UNMARKED = {
    "edges": lambda g: each(g, "{u} {v}"),
    "edges with dashes": lambda g: each(g, "{u} -- {v}"),
    "edges with weights": lambda g: each(g, "{u} {v} {w}"),
    "edges with lengths": lambda g: each(g, "{u},{v},{w}.5,road {i}"),
    "edges with names": lambda g: each(g, "{u} {v} e{i}"),
    "edges under counts": lambda g: f"{len(g)} {g.size()}\n" + each(g, "{u} {v}"),
    "weights under counts": start(1, lambda g: f"{len(g)} {g.size()}\n" + each(g, "{u} {v} {w}")),
    "edges under swapped counts": lambda g: swapped_counts(nx.convert_node_labels_to_integers(g.edge_subgraph(g.edges), 1)),
    "lists without colons": lambda g: lists(g, "{v} {around}"),
    "lists as in networkx": lambda g: lists(g, "{v} {around}", once=True),
    "lists in csv": lambda g: lists(g, "{v},{around}", ","),
    "lists by position": start(0, lambda g: "[" + lists(g, "[{around}]", ", ", ", ") + "]"),
    "matrix": matrix,
    "matrix of digits": lambda g: matrix(g, comma=""),
    "matrix in brackets": lambda g: matrix(g, "[{}]"),
    "matrix as lists": lambda g: "[" + matrix(g, "[{}]", ", ", ", ") + "]",
    "metis": start(1, lambda g: f"{len(g)} {g.size()}\n" + lists(g, "{around}")),
    "metis with weights": start(1, weighted_metis),
    "mtx without banner": start(1, lambda g: f"{len(g)} {len(g)} {g.size()}\n" + each(g, "{v} {u}")),
    "mtx with weights": start(1, lambda g: banner(g, "coordinate integer symmetric") + f" {g.size()}\n" + each(g, "{v} {u} {w}")),
    "sparse matrix": start(1, lambda g: f"{len(g)} {len(g)} {2 * g.size()}\n\n" + each(g, "{v} {u} 1\n{u} {v} 1")),
    "showg -Aq": lambda g: f"{len(g)}\n" + matrix(g),
    "showg -aq": lambda g: f"{len(g)}\n" + matrix(g, comma=""),
    "showg -eq": start(0, lambda g: f"{len(g)} {g.size()}\n" + in_rows(g, "{u} {v}", "  ", 3)),
    "sets": lambda g: "{" + each(g, "{{{u}, {v}}}", ", ") + "}",
    "edges under a numbered title": start(1, lambda g: "Example 2\n" + each(g, "{u} {v}")),
    "polymake": start(0, lambda g: lists(g, "{{{around}}}")),
    "r, printed": lambda g: " ".join(f"[,{j + 1}]" for j in range(len(g))) + "\n" + "\n".join(f"[{i},] {row}" for i, row in enumerate(matrix(g).split("\n"), 1)),
    "vertices and sets": lambda g: f"V = {{{listed(g)}}}\nE = {{" + each(g, "{{{u}, {v}}}", ", ") + "}",
}
# These are not promised.
FOREIGN = {
    "plantri with isolated vertices": start(0, plantri),
    "magma": start(1, lambda g: f"G := Graph<{len(g)} | " + each(g, "{{{u}, {v}}}", ", ") + ">;"),
    "magma, lists": start(1, lambda g: f"g1 := Graph<{len(g)}|[\n" + lists(g, "{{{around}}}", ",", ",\n", once=True) + "]>;"),
    "magma, printed": start(1, lambda g: "Graph\nVertex  Neighbours\n\n" + lists(g, "{v}       {around} ;")),
    "gap": start(1, lambda g: "Digraph([" + lists(g, "[{around}]", ", ", ", ") + "]);"),
    "gap, record": start(1, lambda g: "rec( adjacencies := [ " + lists(g, "[ {around} ]", ", ", ",\n") + " ], isGraph := true )"),
    "gap, edges": start(1, lambda g: "gap> UndirectedEdges(G);\n[ " + each(g, "[ {u}, {v} ]", ", ") + " ]"),
    "maple": lambda g: "G := Graph({" + each(g, "{{{u}, {v}}}", ", ") + "});",
    "maple, order": start(1, lambda g: f"Graph({len(g)}, {{" + each(g, "{{{u}, {v}}}", ", ") + "})"),
    "maple, matrix": lambda g: f"f1 := Matrix({len(g)},{len(g)},[\n" + matrix(g, "[{}]", ",", ",\n") + "]);",
    "mathematica, association": lambda g: "<|" + lists(g, "{v} -> {{{around}}}", ", ", ", ") + "|>",
    "mathematica, neighbours": lambda g: "{" + lists(g, "{v} -> {{{around}}}", ", ", ", ") + "}",
    "python, items": lambda g: repr(list(nx.to_dict_of_lists(g).items())),
    "python, pair": lambda g: repr((list(g), list(g.edges))),
    "python, strings": lambda g: "[" + each(g, "'{u}-{v}'", ", ") + "]",
    "python, calls": lambda g: each(g, "G.add_edge({u!r}, {v!r})"),
    "matlab": start(1, lambda g: "G = graph([" + each(g, "{u}", " ") + "], [" + each(g, "{v}", " ") + "])"),
    "r": lambda g: "make_graph(c(" + each(g, "{u},{v}", ", ") + "), directed = FALSE)",
    "igraph": lambda g: f"IGRAPH U--- {len(g)} {g.size()} --\n+ edges:\n" + in_rows(g, "{u}--{v}", " ", 5),
    "prolog": lambda g: each(g, "edge({u}, {v})."),
    "dreadnaut": start(0, lambda g: f";n{len(g)}g" + lists(g, "{around}", between=";", once=True) + "."),
    "hcp": start(1, lambda g: f"NAME : G\nTYPE : HCP\nDIMENSION : {len(g)}\nEDGE_DATA_SECTION\n" + each(g, "{u} {v}") + "\n-1\nEOF"),
    "tgf": start(1, lambda g: lists(g, "{v} node{v}") + "\n#\n" + each(g, "{u} {v}")),
    "tgf, numbers": start(1, lambda g: lists(g, "{v} {v}") + "\n#\n" + each(g, "{u} {v} {w}")),
    "tgf, bare": start(1, lambda g: listed(g, "\n") + "\n#\n" + each(g, "{u} {v}")),
    "sif": lambda g: each(g, "{u} pp {v}"),
    "yaml": lambda g: f"nodes: [{listed(g)}]\nedges: [" + each(g, "[{u}, {v}]", ", ") + "]",
    "yaml, items": lambda g: "edges:\n" + each(g, "  - [{u}, {v}]"),
    "xml": lambda g: each(g, '<edge from="{u}" to="{v}"/>'),
    "mermaid": lambda g: "graph TD\n" + each(g, "  {u} --- {v}"),
    "tikz": lambda g: each(g, r"\draw ({u}) -- ({v});"),
    "tikz, graph": lambda g: r"\graph { " + each(g, "{u} -- {v}", ", ") + " };",
    "latex, set": lambda g: r"$E = \{" + each(g, r"\{{{u}, {v}\}}", ", ") + r"\}$",
    "latex, table": lambda g: each(g, r"{u} & {v} \\"),
    "latex, matrix": lambda g: matrix(g, r"{} \\", " & "),
    "markdown": lambda g: "| from | to |\n|---|---|\n" + each(g, "| {u} | {v} |"),
    "one line": lambda g: each(g, "{u} {v}", " "),
    "one line, commas": lambda g: each(g, "{u} {v}", ", "),
    "one line, semicolons": lambda g: each(g, "{u},{v}", "; "),
    "one line, dashes": lambda g: each(g, "{u}-{v}", " "),
    "one line, braces": lambda g: "{" + each(g, "{u}-{v}", ", ") + "}",
    "one line, lists": lambda g: lists(g, "{v}: {around}", between="; "),
    "two a line": lambda g: in_rows(g, "{u}-{v}", " ", 2),
    "two a line, commas": lambda g: in_rows(g, "{u} {v}", ", ", 2),
    "two a line, spaces": lambda g: in_rows(g, "{u} {v}", " ", 2),
    "two a line, tuples": lambda g: in_rows(g, "({u},{v})", " ", 2),
    "three a line": lambda g: in_rows(g, "{u}-{v}", ", ", 3),
    "named edges": lambda g: each(g, "e{i} {u} {v}"),
    "named edges, colons": lambda g: each(g, "e{i}: {u} {v}"),
    "named edges, dashes": lambda g: each(g, "e{i} {u}-{v}"),
    "numbered edges": lambda g: each(g, "{i} {u} {v}"),
    "numbered list": lambda g: each(g, "{i}. {u} {v}"),
    "bullets": lambda g: each(g, "- {u} {v}"),
    "dimacs without its p line": lambda g: each(g, "e {u} {v}"),
    "arrows to lists": lambda g: lists(g, "{v} -> {around}", ", "),
    "tab before lists": lambda g: lists(g, "{v}\t{around}"),
    "two lists": lambda g: f"vertices: {listed(g, ' ')}\nedges: " + each(g, "{u}-{v}", " "),
    "edges and a total": lambda g: each(g, "{u} {v}") + f"\nTotal {g.size()}",
    "edges under a name": lambda g: "Graph 1\n" + each(g, "{u} {v}"),
    "prose": lambda g: "The graph has the edges " + each(g, "{u}-{v}", ", ") + ".",
    "prose, a sentence a line": lambda g: each(g, "{u} is adjacent to {v}."),
    "prose, two verbs": lambda g: each(g, "{u} meets {v}.").replace("meets", "touches", 1),
    "prose, the same start": lambda g: each(g, "There is an edge between {u} and {v}"),
    "prose, neighbours": lambda g: lists(g, "Vertex {v} has the neighbours {around}", " and "),
}
# fmt: on
