"""Seeded graphs and matrices, saved by the real writers under each of their options."""

import csv
import io
import subprocess
from itertools import product
from random import Random
from typing import NamedTuple

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse

SEPARATORS = [",", ";", "\t", " ", "|"]
QUOTINGS = [csv.QUOTE_MINIMAL, csv.QUOTE_ALL, csv.QUOTE_NONNUMERIC]
NAMES = ["Ann", "Bob", "Cleo", "Dan", "Eve", "Fay", "Gus", "Hal", "Ida", "Jon", "Kim", "Lou"]
NAMINGS = [lambda v: v, lambda v: v + 1, "abcdefghijkl".__getitem__, NAMES.__getitem__]


class Table(NamedTuple):
    """Rows as a user holds them, and what they mean: a graph, or a matrix over a field."""

    layout: str
    rows: list
    columns: list | None
    index: list | None
    meaning: object
    field: int | None = None


class File(NamedTuple):
    writer: str
    name: str
    text: str
    is_default: bool
    table: Table


def graph(seed):
    random = Random(seed)
    order = random.randint(5, 11)
    found = nx.MultiGraph(nx.from_prufer_sequence(random.choices(range(order), k=order - 2)))
    others = sorted(nx.non_edges(found))
    found.add_edges_from(random.sample(others, random.randint(2, min(order, len(others)))))
    if seed % 3 == 2:
        found.add_edge(*random.choice(list(found.edges())))
    return nx.relabel_nodes(found, NAMINGS[seed % 4])


def tables(seed):
    random, g = Random(seed), graph(seed)
    edges = [list(edge) for edge in g.edges()]
    if seed % 5 > 2:
        random.shuffle(edges)
    for weight in None, lambda: random.randint(1, 20), lambda: random.randint(1, 99) / 8 + 0.01:
        rows = [[*edge, weight()] for edge in edges] if weight else edges
        for names in None, ["source", "target", "weight"], ["left", "right", "km"]:
            yield Table("edges", rows, names and names[: len(rows[0])], None, g)
    counts = nx.to_numpy_array(g, dtype=int)
    simple = nx.MultiGraph(nx.Graph(g))
    for matrix, meaning in (
        (counts, g),
        (counts * 1.0, g),
        (counts * 0.37, simple),
        (counts > 0, simple),
    ):
        for labels in None, list(g):
            yield Table("adjacency", matrix.tolist(), labels, labels, meaning)
    field, height = [2, 3, 0, 5][seed % 4], random.randint(4, 5)
    entries = range(field) if field else [-1, 0, 0, 1, 2, 7]
    rows = [random.choices(entries, k=height + 3) for _ in range(height)]
    for labels in None, list("pqrstuvw"[: height + 3]):
        yield Table("vectors", rows, labels, None, rows, field)


def saved(save):
    stream = io.BytesIO()
    save(stream)
    return stream.getvalue().decode()


def by_pandas(table):
    frame = pd.DataFrame(table.rows, columns=table.columns, index=table.index)
    for header, index in product((True, False), repeat=2):
        options = {"header": header, "index": index}
        yield f"to_string {options}", "t.txt", frame.to_string(**options), header and index
        for sep, quoting in product(SEPARATORS, QUOTINGS):
            text = frame.to_csv(sep=sep, quoting=quoting, **options)
            is_default = header and index and sep == "," and quoting == csv.QUOTE_MINIMAL
            yield f"to_csv {options} {sep!r} {quoting}", "t.csv", text, is_default
    yield "to_csv, named index", "t.csv", frame.to_csv(index_label="id"), False
    yield "to_string, named index", "t.txt", frame.rename_axis("id").to_string(), False


def by_csv(table):
    for sep, quoting in product(SEPARATORS, QUOTINGS):
        stream = io.StringIO()
        rows = [table.columns, *table.rows] if table.columns else table.rows
        csv.writer(stream, delimiter=sep, quoting=quoting).writerows(rows)
        is_default = sep == "," and quoting == csv.QUOTE_MINIMAL
        yield f"csv {sep!r} {quoting}", "t.csv", stream.getvalue(), is_default


def by_numpy_and_scipy(table):
    array = np.array(table.rows)
    if array.dtype.kind not in "if":
        return
    for sep, form, comments in product(SEPARATORS, ["%.18e", "%g", "%5.2f"], ["# ", ""]):
        header = sep.join(map(str, table.columns or ()))
        options = {"delimiter": sep, "fmt": form, "header": header, "comments": comments}
        text = saved(lambda stream, options=options: np.savetxt(stream, array, **options))
        yield f"savetxt {options}", "t.txt", text, (sep, form, comments) == (" ", "%.18e", "# ")
    if table.layout != "edges" and not table.columns:
        # Whole entries above 1 may be weights or parallel edges, and that is asked.
        is_plain = table.layout == "vectors" or array.max() <= 1
        for matrix, symmetry in product((array, scipy.sparse.coo_matrix(array)), (None, "general")):
            text = saved(lambda s, m=matrix, y=symmetry: scipy.io.mmwrite(s, m, symmetry=y))
            yield f"mmwrite {symmetry}", "t.mtx", text, is_plain


def by_networkx_and_igraph(table, folder):
    if table.layout != "edges" or table.columns:
        return
    g = nx.MultiGraph()
    g.add_edges_from((u, v, {"weight": w[0]} if w else {}) for u, v, *w in table.rows)
    for sep in SEPARATORS:
        for data in True, False:
            text = saved(lambda s, sep=sep, d=data: nx.write_edgelist(g, s, delimiter=sep, data=d))
            yield f"write_edgelist {sep!r} {data}", "t.txt", text, sep == " "
        text = saved(lambda stream, sep=sep: nx.write_weighted_edgelist(g, stream, delimiter=sep))
        yield f"write_weighted_edgelist {sep!r}", "t.txt", text, sep == " "
    for form in "adjlist", "gexf", "graphml", "gml", "pajek":
        yield form, f"t.{form}", saved(lambda s, f=form: getattr(nx, f"write_{f}")(g, s)), True
    yield "adjlist", "t.txt", saved(lambda stream: nx.write_adjlist(g, stream)), False
    yield "to_pandas_edgelist", "t.csv", nx.to_pandas_edgelist(g).to_csv(), True
    other = igraph.Graph.TupleList([(str(u), str(v), *w) for u, v, *w in table.rows], weights=True)
    if len(table.rows[0]) == 2:
        del other.es["weight"]
    for form in "edgelist", "ncol", "adjacency", "pajek", "gml", "graphml", "dot":
        other.write(str(folder / "igraph"), format=form)
        yield f"igraph {form}", "t.txt", (folder / "igraph").read_text(), True
    yield "get_edge_dataframe", "t.csv", other.get_edge_dataframe().to_csv(), True


def by_r(table, folder):
    frame = pd.DataFrame(table.rows, columns=table.columns, index=table.index)
    frame.replace({True: "TRUE", False: "FALSE"} if frame.dtypes.iloc[0] == "bool" else {}).to_csv(
        folder / "given.csv", header=bool(table.columns), index=bool(table.index)
    )
    calls = {"write.csv(x, f)": True, "write.csv2(x, f)": True, "write.table(x, f)": True}
    calls["capture.output(print(x, width = 999), file = f)"] = True
    for sep, quote, rows, columns in product(SEPARATORS, "TF", "TF", ["T", "F", "NA"]):
        if (rows, columns) != ("F", "NA"):
            options = f"sep = {sep!r}, quote = {quote}, row.names = {rows}, col.names = {columns}"
            calls[f"write.table(x, f, {options})"] = False
    given = f"header = {'FT'[bool(table.columns)]}" + ", row.names = 1" * bool(table.index)
    script = [f"x <- read.csv('given.csv', check.names = F, {given})"]
    script += [f"f <- 'r{i}'; {call}" for i, call in enumerate(calls)]
    subprocess.run(["Rscript", "-"], input="\n".join(script), text=True, cwd=folder, check=True)
    for i, (call, is_default) in enumerate(calls.items()):
        yield call, "t.txt", (folder / f"r{i}").read_text(), is_default


def files(seed, folder, with_r=False):
    for table in tables(seed):
        written = [*by_pandas(table), *by_csv(table), *by_numpy_and_scipy(table)]
        written += by_networkx_and_igraph(table, folder)
        yield from (File(*file, table) for file in (by_r(table, folder) if with_r else written))
