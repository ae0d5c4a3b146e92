"""The rules for tables, the flags that settle them, and the limits on reading."""

import gzip
import struct
import subprocess
import tracemalloc

import networkx as nx
import pytest

import cyclesystems as cs
from cyclesystems import limits
from cyclesystems.clock import until
from cyclesystems.formats.source import Options
from cyclesystems.public.inputs import instances_in

TRIANGLE = [(1, 2), (2, 3), (3, 1)]
LETTERS = [("a", "b"), ("b", "c"), ("c", "a")]
MATRIX = [("a", "b"), ("a", "c"), ("b", "c")]
LOWER = [(2, 1), (3, 1), (3, 2)]
BANNER = "%%MatrixMarket matrix coordinate "
U23 = "1 0 1\n0 1 1\n"


def read(write, text, **options):
    (instance,) = instances_in(str(write("t", text)), Options(**options))
    return instance.matroid


GRAPHS = [
    ('"u" "v"\n"1" 1 2\n"2" 2 3\n"3" 3 1\n', {}, TRIANGLE),
    (",0,1\n0,1,2\n1,2,3\n2,3,1\n", {}, TRIANGLE),
    ("   0  1\n7  a  b\n8  b  c\n9  c  a\n", {}, LETTERS),
    ("     [,1] [,2]\n[1,]    1    2\n[2,]    2    3\n[3,]    3    1\n", {}, TRIANGLE),
    ("start,end,from,to\n1990,1999,a,b\n1991,1998,b,c\n1992,1997,c,a\n", {}, LETTERS),
    ("u,v,start,end\na,b,1990,1999\nb,c,1991,1998\nc,a,1992,1997\n", {}, LETTERS),
    ("EndNodes_1,EndNodes_2\na,b\nb,c\nc,a\n", {}, LETTERS),
    ("n = 3\nm = 3\n1 2\n2 3\n3 1\n", {}, TRIANGLE),
    ("1 2 +\n2 3 -\n3 1 -\n", {}, TRIANGLE),
    ("1 2 1 1600000000\n2 3 0.5 1600000001\n3 1 2 1600000002\n3 4 1 1\n4 5 1 2\n", {}, [*TRIANGLE, (3, 4), (4, 5)]),
    ("1-2 0.5\n2-3 7\n3-1 2\n", {}, TRIANGLE),
    ("a|b\nb|c\nc|a\n", {}, LETTERS),
    ("E = a -- b; b -- c; c -- a.", {}, LETTERS),
    ("1 2, 2 3, 3 1", {}, TRIANGLE),
    ("1,2; 2,3; 3,1", {}, TRIANGLE),
    ("1-2 2-3\n3-1", {}, TRIANGLE),
    ("ab\nbc\nca\n", {"format": "edgelist"}, LETTERS),
    ("Edges\nx-1 x-2\nx-2 x-3\n", {}, [("x-1", "x-2"), ("x-2", "x-3")]),
    ("Grid\n(0,0);(0,1)\n(0,1);(1,1)\n", {}, [("(0,0)", "(0,1)"), ("(0,1)", "(1,1)")]),
    ("1 2 0.5\n2 3 0.7\n", {}, TRIANGLE[:2]),
    ("p,q,r\n9,b,a\n8,c,b\n7,a,c\n", {"columns": ("r", "q")}, LETTERS),
    ("p,q,r\n9,b,a\n8,c,b\n7,a,c\n", {"columns": (3, 2)}, LETTERS),
    ("% bip unweighted\n1 1\n1 2\n2 1\n", {}, [("L1", "R1"), ("L1", "R2"), ("L2", "R1")]),
    ("% bip unweighted\n1 3\n1 4\n2 3\n", {}, [(1, 3), (1, 4), (2, 3)]),
    ("% sym positive\n1 2 5 99\n2 3 1 99\n3 1 1 99\n", {}, TRIANGLE),
    (",a,b,c\na,FALSE,TRUE,TRUE\nb,TRUE,FALSE,TRUE\nc,TRUE,TRUE,FALSE\n", {}, MATRIX),
    (",a,b,c\na,,1,1\nb,1,,1\nc,1,1,\n", {}, MATRIX),
    (",a,b,c\na,0,0.5,2\nb,0.5,0,1\nc,2,1,0\n", {}, MATRIX),
    (",a,b,c\na,0,5,2\nb,5,0,1\nc,2,1,0\n", {"format": "weighted"}, MATRIX),
    ("a 0 1 1\nb 1 0 1\nc 1 1 0\n", {}, MATRIX),
    ("1: 2 3 0\n2: 1 3 0\n3: 1 2 0\n4: 0 0 0\n", {}, [(1, 2), (1, 3), (2, 3)]),
    ("1: 0\n2: 1 0\n", {}, [(1, 0), (2, 1), (2, 0)]),
    ("2 3 0\n1 0\n1 0\n", {"format": "adjlist"}, [(1, 2), (1, 3)]),
    ('*Network n\n*Description "d"\n*Vertices 3\n*Edges\n1 2\n2 3\n3 1\n', {}, TRIANGLE),
    (BANNER + "unsigned-integer symmetric\n3 3 3\n2 1 1\n3 1 1\n3 2 1\n", {}, LOWER),
    (BANNER + "pattern symmetric\n2 1\n3 1\n3 2\n", {}, LOWER),
    (BANNER + "real symmetric\n2 1 0.5\n3 1 1.5e-120\n3 2 1\n", {}, LOWER),
    (BANNER + "pattern general\n3 3 3\n2 1\n3 1\n3 2\n", {}, LOWER),
    (BANNER + "pattern symmetric\n3 3 3\n2 1 4\n3 1 5\n3 2 6\n", {}, LOWER),
    (BANNER + "pattern symmetric\n3 3 3\n1 0\n2 0\n2 1\n", {}, [(1, 0), (2, 0), (2, 1)]),
    ('<gexf><graph><nodes><node id="1"/><node id="2"/></nodes><edges><edge source="1" target="2" type="directed"/><edge source="2" target="1" type="directed"/><edge source="1" target="2"/></edges></graph></gexf>', {}, [(1, 2), (1, 2, 1)]),
]  # fmt: skip


@pytest.mark.parametrize(("text", "options", "edges"), GRAPHS, ids=range(len(GRAPHS)))
def test_graphs_keep_their_labels_and_order(write, text, options, edges):
    assert list(read(write, text, **options).elements) == edges


@pytest.mark.parametrize(
    "text",
    [
        "123\n345\n1245\n",
        "123, 345, 1245",
        "C = {123, 345, 1245}",
        "{123}, {345}, {1245}",
        "1 2 3; 3 4 5; 1 2 4 5.",
        "1,2,3; 3,4,5;\n1,2,4,5",
        "1 2 3 | 3 4 5 | 1 2 4 5",
        "3\n1 2 3\n3 4 5\n1 2 4 5\n",
    ],
)
@pytest.mark.parametrize("names", ["12345", "abcde"])
def test_circuits_as_textbooks_have_them(write, text, names):
    count, text = ("3\n", text[2:]) if text.startswith("3\n") else ("", text)
    text = count + text.translate(str.maketrans("12345", names))
    # Among letters, the count could be a loop.
    matroid = read(write, text, format="circuits", header=True if count and "a" in names else None)
    found = {"".join(str(names.index(str(x)) + 1) for x in c) for c in matroid.circuits()}
    assert found == {"123", "345", "1245"}


def test_words_that_are_labels_stay_whole(write):
    assert read(write, "12 13 23\n12 14 24\n13 23 14 24", format="circuits").rank() == 3
    assert read(write, "red blue green", format="circuits").elements == ("blue", "green", "red")
    assert read(write, "10\n11\n12", format="bases").elements == (10, 11, 12)


@pytest.mark.parametrize(
    ("text", "options", "elements"),
    [
        ("2 3\n" + U23, {}, (0, 1, 2)),
        (",x,y\na,1,0\nb,0,1\nc,1,1\n", {"transpose": True}, ("a", "b", "c")),
        ("k,a,b,c,z\n7,1,0,1,9\n8,0,1,1,9\n", {"columns": ("a", "c")}, ("a", "b", "c")),
        ("7 1 0 1\n8 0 1 1\n", {"columns": (2, 4)}, (0, 1, 2)),
        ("[7 1 0 1]\n[8 0 1 1]\n", {"columns": (2, 4)}, (0, 1, 2)),
        ("A = [1 0 1; 0 1 1]", {}, (0, 1, 2)),
        ("Fano's corner\n[1 0 1]\n[0 1 1]\n", {}, (0, 1, 2)),
        ("[[1, 0], [0, 1], [1, 1]]", {"transpose": True}, (0, 1, 2)),
        (BANNER + "pattern general\n3 2 4\n1 1\n2 2\n3 1\n3 2\n", {"transpose": True}, (0, 1, 2)),
    ],
)
def test_vectors(write, text, options, elements):
    assert list(read(write, text, field=2, **options).circuits()) == [elements]


def test_a_column_of_all_of_gf3_is_a_vector(write):
    assert len(read(write, "0 0 1 0\n1 1 1 1\n2 0 1 0\n", field=3)) == 4


ASKED = [
    ("1 2 3\n2 1 3\n3 1 2\n", {}, "--format edgelist for 3 vertices and 3 edges, or --format adjlist for 3 vertices and 3 edges"),
    ("0 5 6\n1 6 7\n2 7 5\n3 5 6\n", {}, "may number the edges; give --columns 2 3 for 3 vertices and 4 edges"),
    ("Figure 7\n1 2\n2 3\n3 1\n", {}, "--header for 3 vertices and 3 edges, or --no-header for 5 vertices and 4 edges"),
    ("who,whom,start,end\na,b,1,9\nb,c,2,8\n", {}, "--columns 1 2 for 3 vertices and 2 edges"),
    ("w,p,q\n0.5,1,2\n0.5,2,3\n0.7,3,1\n0.7,1,2\n", {}, "--columns 2 3 for 3 vertices and 4 edges"),
    ("name,age\nAnn,30\nBob,41\n", {}, "without line 1, what is left has no circuit"),
    ("5 5 0.1\n7 7 0.2\n5 7 0.3\n", {}, "without column 3, what is left is mostly loops"),
    ("0,1,2,3\n1,0,0,1\n0,1,1,1\n", {"field": 2}, "--header for 4 elements of rank 2, or --no-header for 4 elements of rank 3"),
    ("0,1,0,0,1\n1,0,1,0,1\n2,0,0,1,1\n", {"field": 2}, "--columns 2 5 for 4 elements of rank 3"),
    ("1 0\n0 1\n1 1\n", {"field": 2}, "--transpose for 3 elements of rank 2, or --format matrix for 2"),
    ("from,to\n1,2\nNaN,3\n3,1\n", {}, "line 3: one end of this edge is a missing value"),
    ("#DIV/0!,0,1\n0,1,1\n", {"field": 2}, "line 1: #DIV/0! is a spreadsheet's error"),
    ("12 13 23", {"format": "circuits"}, "'12' may be an element, or a set"),
    ("124\n135\n", {"format": "circuits"}, "not a matroid"),
    ("1 2 3 0\n3 4 5 0\n1 2 4 5 0\n", {"format": "circuits"}, "0 may end each set"),
    ("1: 2 3 0\n2: 3 0\n3: 0\n", {}, "0 may end each list"),
    ("{2: {{'a', 'b', 'c'}}, 3: {{'a', 'b', 'c', 'd', 'e'}}}", {}, "flats or pairs, not neighbours"),
    ("Bw 3\nC~ 16\n", {}, "a line holds just one graph"),
    ("7 0*****\n", {"size": 4, "rank": 2}, "a line holds just one string"),
    ("  [,1]\n[1,] 1\n[2,] 0\n  [,2]\n[1,] 1\n[2,] 0\n", {"field": 2}, "R has wrapped"),
    (b"PK\3\4\24\0", {}, "save it as CSV"),
    (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", {}, "save it as CSV"),
    # A flag is obeyed or refused, and never replaced or dropped.
    ("{1, 2, 3}\n{3, 4, 5}\n{1, 2, 4, 5}\n", {"format": "adjlist"}, "not the neighbours"),
    ("{0: [1, 2], 1: [2]}", {"format": "circuits"}, "a graph's notation"),
    ("graph { a -- b }", {"format": "matrix", "field": 2}, "no matrix of vectors"),
    ("Bw\n", {"transpose": True, "field": 2}, "no matrix of vectors"),
    (U23, {"transpose": True}, "needs --field"),
    ("graph { a -- b }", {"columns": (1, 2)}, "--columns is for edge tables"),
    ("a,b\n1,2\n", {"columns": ("a", "z")}, "no header has both 'a' and 'z'"),
    ("1,2\n", {"columns": (1, 1)}, "two different"),
    (b">>planar_code<<\3\2\3\0\1", {}, "graph 1: it is cut off"),
    (b">>planar_code<<\2\2\0\0", {}, "graph 1: the edge 1-2 is listed from one end"),
    (b">>planar_code<<\2\3\0\1\0", {}, "graph 1: a neighbour is not among"),
]  # fmt: skip


@pytest.mark.parametrize(("text", "options", "message"), ASKED, ids=range(len(ASKED)))
def test_the_message_lists_the_readings(write, text, options, message):
    with pytest.raises(cs.InputError, match=message):
        read(write, text, **options)


def test_the_last_line_names_what_was_passed_over(run, write):
    path = write("t", "My roads\n7,p,q,2.5\n8,q,r,1\n9,r,p,4\n")
    last = run("solve", path, "--columns", 2, 3).out.splitlines()[-1]
    assert last.endswith("3 edges and corank 1. Passed over: line 1; columns 1, 4.")
    last = run("solve", write("m", "1 0\n0 1\n1 1\n"), "--field", 2, "--transpose").out
    assert last.endswith("Read: a matroid with 3 elements and rank 2.\n")


def planar_code(graph, form):
    entries = [len(graph), *(u for v in graph for u in [*(u + 1 for u in graph[v]), 0])]
    return b"\0" * (form != "B") + struct.pack(f"{form[:-1]}{len(entries)}{form[-1]}", *entries)


@pytest.mark.parametrize(
    ("header", "form"), [("", "<H"), ("", ">H"), (" le", "<H"), (" be", ">H"), (None, "<H")]
)
def test_planar_code(write, header, form):
    graphs = [nx.wheel_graph(order) for order in (4, 11, 256, 257, 300, 513, 255)]
    data = b"".join(planar_code(g, "B" if len(g) < 256 else form) for g in graphs)
    start = b"" if header is None else f">>planar_code{header}<<".encode()
    found = cs.read(
        write("t", gzip.compress(start + data)), format=None if start else "planar_code"
    )
    assert [{frozenset(e) for e in m.elements} for m in found] == [
        {frozenset((u + 1, v + 1)) for u, v in g.edges} for g in graphs
    ]


@pytest.mark.slow
def test_planar_code_from_nauty(write):
    graphs = [nx.convert_node_labels_to_integers(nx.grid_2d_graph(n, n)) for n in (3, 17, 4)]
    codes = b"".join(nx.to_graph6_bytes(g, header=False) for g in graphs)
    done = subprocess.run(["nauty-planarg", "-p"], input=codes, capture_output=True, check=True)
    found = [{(u - 1, v - 1) for u, v in m.elements} for m in cs.read(write("t", done.stdout))]
    assert found == [set(g.edges) for g in graphs]


@pytest.mark.parametrize("row", ["1 2\n", "1: 2\n", "e 1 2\n", "\n"])
def test_limits_bite_before_the_rest_is_read(write, monkeypatch, row):
    monkeypatch.setattr(limits, "ELEMENTS", 1000)
    monkeypatch.setattr(limits, "WORDS", 2100)
    start = "p edge 2 1\n" if row[0] == "e" else "1 2\n" * 30 * (row == "\n")
    path = write("t", gzip.compress((start + row * 2_000_000).encode()))
    tracemalloc.start()
    with pytest.raises(cs.InputError, match="too large"):
        list(cs.read(path))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10_000_000


@pytest.mark.parametrize("text", ["1 " * 3_000_000, "1: " + "2," * 3_000_000], ids=["row", "list"])
def test_a_huge_row_is_refused(write, text):
    with pytest.raises(cs.InputError, match=r"too large: .* in line 1"):
        read(write, text)


@pytest.mark.parametrize("text", ["1 2\n", "1: 2\n", "[(1, 2)]", "graph { a }", "p edge 1 0\n"])
def test_reading_heeds_the_time_limit(write, text):
    with until(0), pytest.raises(cs.OutOfTime):
        read(write, text)
