"""Each kind of file that people have, with the graph or matroid that it must give."""

import bz2
import gzip
import io
import json
import lzma
from collections import Counter
from random import Random

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cyclesystems as cs
from cyclesystems.formats.detect import READERS
from cyclesystems.formats.source import Options
from cyclesystems.formats.systems import read_families
from cyclesystems.public.inputs import as_matroid

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")
TRIANGLE, K4 = (1, 1, 1), (1, 3, 6, 6)
GRAPHML = """<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph edgedefault="undirected">
<edge source="a" target="b"><data key="d"><y:node xmlns:y="y"/></data></edge>
<node id="a"/><node id="b"><graph edgedefault="undirected"><node id="c"/></graph></node>
<edge source="b" target="c"/><edge source="c" target="a" directed="true"/>
</graph></graphml>"""
GML = """Creator "someone"
graph [ # a comment
  node [ id 1 label "Zo&euml;" graphics [ x 1.5 ] ] node [ id 2 label "b ] c" ]
  edge [ source 1 target 2 ] edge [ source 2 target 1 ] ]"""
DOT = """/* two graphs */ strict graph "K 4" {
  graph [rankdir=LR]; node [label=<<b>a -- b</b>>]; size = "1,2"
  a:n -- {b "c" subgraph s { Zoë }} // x -- y
  b -- c -- "Zo" + "ë" -- b [label="\\" -- z"]; b -- a }
digraph { 1 -> 2 -> 1; 1 -> 2 }"""
SUBSCRIPTS = """i1 : edges G

o1 = {set {x , x  }, set {x  ,
            1   10         10
     --------------------------
     y   }, set {x , y   }}
      1,2         1   1,2

o1 : List"""

FILES = [
    ("a.g6", ">>graph6<<Bw\r\nC~\r\n\r\n", [], [TRIANGLE, K4]),
    ("a", ">>sparse6<<:A_\n", [], [(1, 2)]),
    ("a.csv", "\ufeffVon;Nach;Gewicht\r\nÅsa;b;1,5\r\nb;c;2\r\nc;Åsa;3\r\n", [], [TRIANGLE]),
    ("a.txt", "Edges of my graph\n1 2\n2 3\n3 1\n", [], [TRIANGLE]),
    ("a.txt", "1 2 0.5\n2 3 7\n3 1 2\n", [], [TRIANGLE]),
    ("a.txt", "u v\na b\nb c\nc a\n", [], [TRIANGLE]),
    ("a.txt", "a b\nc d\nd c\n", [], [(1, 1, 0)]),
    ("a.txt", "a b\na b\n", [], [(1, 1)]),
    ("a.txt", "1-2\n2-3\n3-1\n", [], [TRIANGLE]),
    ("a.txt", "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n(1, 1) (0, 0) {}\n", [], [TRIANGLE]),
    ("a.lst", "1: 2 3\n2: 1 3\n3: 1 2\n\n1: 2 3 4\n2: 3 4\n3: 4\n4:\n", [], [TRIANGLE, K4]),
    ("a.txt", "x: y, y, y\ny: x, x, x\n", [], [(1, 2)]),
    ("a.adjlist", "0 1 2 3\n1 2 3\n2 3\n3\n", [], [K4]),
    ("a.mat", "0 1 1\n1 0 1\n1 1 0\n\n0 4\n4 0\n", [], [TRIANGLE, (1, 3)]),
    ("a.txt", "0111\n1011\n1101\n1110\n", [], [K4]),
    ("a.csv", ",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\n", [], [TRIANGLE]),
    ("a.csv", ",0,1,2\n0,0.0,1.0,1.0\n1,1.0,0.0,1.0\n2,1.0,1.0,0.0\n", [], [TRIANGLE]),
    ("a.csv", ",source,target,w,x\n0,1,2,1,1\n1,2,3,0,1\n2,3,1,1,0\n", [], [TRIANGLE]),
    ("a.txt", "[0 1 1 1]\n[1 0 1 1]\n[1 1 0 1]\n[1 1 1 0]\n", [], [K4]),
    ("a.txt", "0 2\n2 0\n", ["--format", "adjacency"], [(1, 1)]),
    ("a.txt", "c hello\np edge 5 6\ne 1 2\ne 2 3\ne 3 1\ne 2 1\ne 3 2\ne 1 3\n", [], [TRIANGLE]),
    ("a.gr", "p tw 3 3\n1 2\n2 3\n1 3\n", [], [TRIANGLE]),
    ("a.xml", GRAPHML, [], [TRIANGLE]),
    ("a.txt", GML, [], [(1, 1)]),
    ("a.txt", "1 1 0\n0 1 1\n1 0 1\n", ["--field", 2], [TRIANGLE]),
    ("a.txt", "1 1 0\n0 1 1\n1 0 1\n", ["--field", 0], [(1, 0, 0, 0)]),
    ("a.csv", "a;b\n0,1;1/5\n0,3;0,6\n", ["--field", 0], [(1, 1)]),
    ("a.txt", "o1 = | 1 0 1 |\n     | 0 1 1 |\n\n    2  3\no1 : Matrix ZZ <-- ZZ\n", ["--field", 3], [TRIANGLE]),
    ("a.txt", "matrix {{1,0,1},{0,1,-1}}", ["--field", 0], [TRIANGLE]),
    ("a.txt", "[1 0 1; 0 1 1//2]", ["--field", 0], [TRIANGLE]),
    ("a.txt", "0*****\n******\n", ["--size", 4, "--rank", 2], [(1, 2, 2), (1, 2, 3)]),
    ("allr1n02.txt", "**\n0*\n", [], [(1, 1), (1, 0)]),
    ("a.txt", "[(1, 2, None), (2, 3, None), (1, 3, None), (3, 3, None)]", [], [TRIANGLE]),
    ("a.txt", "sage: G.edges()\n[(1, 2, 'a'),\n (2, 3, 'b'),\n (1, 3, 'c')]", [], [TRIANGLE]),
    ("a.txt", "EdgeView([('a', 'b'), ('b', 'c'), ('a', 'c')])", [], [TRIANGLE]),
    ("a.txt", "{0: [1, 2], 1: [2]}", [], [TRIANGLE]),
    ("a.json", "[[0, 1], [1, 2], [2, 0]]", [], [TRIANGLE]),
    ("a.txt", "[frozenset({1, 2, 3}), frozenset({3, 4}), frozenset({1, 2, 4})]", [], [(1, 2, 2)]),
    ("a.txt", "frozenset({1, 2, 3})\nfrozenset({1, 2, 4})\n", [], [(1, 1, 0, 0)]),
    ("a.txt", "i5 : bases M\n\no5 = {set {0, 1}, set {0,\n     -----------\n     2}, set {1, 2}}\n\no5 : List\n", [], [TRIANGLE]),
    ("a.txt", "o3 = {set {0, 2, 3}, set {4}}", [], [(1, 1, 1, 0)]),
    ("a.txt", "julia> circuits(M)\n2-element Vector{Vector{Int64}}:\n [1]\n [2, 3, 4]\n", [], [TRIANGLE]),
    ("a.txt", "3-element Vector{Edge}:\n Edge(2, 1)\n Edge(3, 1)\n Edge(3, 2)\n", [], [TRIANGLE]),
    ("a.txt", "1 2 3\n", ["--format", "circuits", "--size", 4], [(1, 1, 1, 0)]),
    ("a.txt", "[{1, 2}, {2, 3}, {1, 3}]", ["--format", "bases"], [TRIANGLE]),
    ("a.txt", "C1: 1 2 3\n", ["--format", "circuits"], [TRIANGLE]),
    ("a.txt", "i2 : circuits M\n\no2 = {set\n     ------\n     {0, 1,\n     ------\n     2}}\n\no2 : List\n", [], [TRIANGLE]),
    ("a.txt", 'i1 : M = matroid G\n\no1 = a "matroid" of rank 2 on 3 elements\n\no1 : Matroid\n\ni2 : bases M\n\no2 = {set {0, 1}, set {0, 2}, set {1, 2}}\n', [], [TRIANGLE]),
    ("a.txt", SUBSCRIPTS, [], [TRIANGLE]),
    ("a.txt", SUBSCRIPTS.replace(" ", "\xa0"), [], [TRIANGLE]),
    ("a.txt", "o3 = Graph{0 => {1, 2}}\n           1 => {0, 2}\n           2 => {0, 1}\n\no3 : Graph\n", [], [TRIANGLE]),
    ("a.txt", "o4 = graph ({0, 1, 2}, {{0,\n     1}, {0, 2}, {1, 2}})\n", [], [TRIANGLE]),
    ("a.txt", "o5 = | 1 0\n     | 0 1\n     ------\n     1 |\n     1 |\n\n             ZZ 2       ZZ 3\no5 : Matrix (--)  <--- (--)\n              2          2\n", ["--field", 2], [TRIANGLE]),
    ("a.txt", "o1 = | 1 1 |\n\no2 = | 1 1 |\n", ["--field", 2], [(1, 1), (1, 1)]),
    ("a.txt", "\nGraph 1, order 3.\n  0 : 1\n  2;\n  1 : 0 2;\n  2 : 0 1;\n\nGraph 2, order 4.\n111\n11\n1\n", [], [TRIANGLE, K4]),
    ("a.txt", "Graph 1, order 4.\n4 6\n0 1  0 2  0 3  1 2\n1 3  2 3\n", ["--format", "edgelist"], [K4]),
    ("a.txt", "3\n0 1 1\n1 0 1\n1 1 0\n", [], [TRIANGLE]),
    ("a.txt", "3 3\n0 1\n1 2\n0 2\n3 3\n0 1\n1 2\n0 2\n", ["--format", "showg"], [TRIANGLE, TRIANGLE]),
    ("a.txt", "3 bc,ca,ab\n2 bbaa,aa\n", [], [TRIANGLE, (1, 1)]),
    ("a.txt", "%%MatrixMarket matrix coordinate real symmetric\n%\n3 3 3\n2 1 0.5\n3 1 2\n3 2 1e0\n", [], [TRIANGLE]),
    ("a.mtx", "%%MatrixMarket matrix coordinate integer symmetric\n2 2 1\n2 1 3\n", ["--format", "adjacency"], [(1, 2)]),
    ("a.mtx", "%%MatrixMarket matrix array integer general\n2 3\n1\n0\n0\n1\n1\n1\n", ["--field", 2], [TRIANGLE]),
    ("a.mtx", "%%MatrixMarket matrix array integer skew-symmetric\n3 3\n1\n1\n1\n", ["--field", 0], [TRIANGLE]),
    ("a.txt", "2 4 6\n\n1 1 1\n2 2 1\n1 3 1\n2 3 1\n1 4 1\n2 4 2\n", ["--format", "mtx", "--field", 3], [(1, 2, 3)]),
    ("a.txt", "%four\n4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", [], [K4]),
    ("a.graph", "4 3 111 2\n1 5 5 3 9 4 9\n1 5 5\n1 5 5 1 9 4 9\n1 5 5 1 9 3 9\n", [], [TRIANGLE]),
    ("a.graph", "4 3\n3 4\n\n1 4\n1 3\n", [], [TRIANGLE]),
    ("a.graph", "1 2\n2 3\n3 1\n", [], [TRIANGLE]),
    ("a.net", '% roads\n*Network x\n*Vertices 3\n1 "Zoë B" 0.1 0.2\n*Arcs :1 "r"\n1 2 1 c Blue\n2 1\n*Edgeslist\n3 1 2\n', [], [TRIANGLE]),
    ("a.txt", "*Vertices 3 1\n*Matrix\n1 2.5\n*Edges\n2 3\n", [], [TRIANGLE]),
    ("a.txt", DOT, [], [K4, (1, 1)]),
    ("a.txt", 'In[2]:= EdgeList[g]\nOut[2]= {"a" <-> b, b \\[UndirectedEdge] c, \\\nUndirectedEdge[c, a, 1]}', [], [TRIANGLE]),
    ("a.json", '{"directed": false, "nodes": [{"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1, "key": 0}, {"source": 0, "target": 1, "key": 1}]}', [], [(1, 1)]),
    ("a.txt", "{(0, 0): [(0, 1), (1, 0)],\n (0, 1): [(0, 0), (1, 0)],\n (1, 0): [(0, 0), (0, 1)]}", [], [TRIANGLE]),
    ("a.txt", "{0: {1: [None, None]}, 1: {0: [None, None]}}", [], [(1, 1)]),
    ("a.txt", "sage: [G.graph6_string() for G in L]\n['Bw',\n 'C~']\n", [], [TRIANGLE, K4]),
    ("a.txt", "b'>>graph6<<Bw\\n'\n", [], [TRIANGLE]),
    ("a.csv", "source,target\n", [], [(1,)]),
    ("a.txt", "1 2 3\n1 3 4\n2 3 5\n", [], [TRIANGLE]),
    ("a.txt", "v1 v2\nv1 v2\n", [], [(1, 1)]),
    ("a.txt", "a b c\nb c a\nc a b\n", ["--format", "edgelist"], [TRIANGLE]),
]  # fmt: skip

REFUSED = [
    ("a.txt", "0 3\n3 0\n", "--format"),
    ("a.txt", "1 0 1 1\n0 1 1 2\n", "--field"),
    ("a.txt", "0 1 2 3\n1 2 3\n2 3\n3\n", "--format adjlist"),
    ("a.csv", ",a,b\na,0,n/a\nb,1,0\n", "line 2: 'n/a' is not a number of edges"),
    ("a.csv", "p,q,r,s,\n0,1,1,1,p\n1,0,1,0,q\n1,1,0,1,r\n1,0,1,0,s\n", "--format"),
    ("a.mat", "0 1\n0 0\n", "--format"),
    ("a.txt", "0*****\n", "--size and --rank"),
    ("a.txt", "[{1, 2}, {2, 3}, {1, 3}]", "--format circuits or --format bases"),
    ("a.txt", "[{1, 2, 3}, {1, 2, 4}, {5, 1}]", "as circuits, not a matroid.*as bases"),
    ("a.txt", "SetSystem of 3 sets over 4 elements", r"list\(M.circuits\(\)\)"),
    ("a.txt", "Fano: Binary matroid of rank 3 on 7 elements, type (3, 0)", r"list\(M.circ"),
    ("a.txt", "40-element Vector{Vector{Int64}}:\n [1, 2]\n ⋮\n [3, 4]\n", "line 3: .*in full"),
    ("a.txt", "[(1, 2), (2, 3)", "line 1: this \\[ is never closed"),
    ("a.col", "p edge 3 3\ne 1 2\ne 2 3\n", "announces 3 edges"),
    ("a.col", "p edge 3 1\ne 1 4\n", "line 2: '4' is not a vertex"),
    ("a.gml", "graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "not among the nodes"),
    ("a.graphml", GRAPHML[:-20], "line 5: not valid XML"),
    ("a.graphml", '<!DOCTYPE a [<!ENTITY b "c">]><graphml>&b;</graphml>', "entity"),
    ("a.g6", "~~?zekg?\n", "too large"),
    ("a.s6", ":~~?zekg?\n", "too large"),
    ("a.col", "p edge 1000000000 0\n", "too large"),
    ("a.mat", "0 1000000000\n1000000000 0\n", "too large"),
    ("a.json", '{"edges": ' + "[" * 100_000, "nested too deeply"),
    ("a.txt", "[ " * 100_000, "levels of brackets"),
    ("a.gml", "graph [ " + "a [ " * 100_000, "levels of brackets"),
    ("a.json", '{"matrix": [[1e999999999]], "field": 0}', "row 1, column 1"),
    ("a.g6.gz", gzip.compress(b"C~\n" * 999)[:-9], "cut off"),
    ("a.txt", "1 2 3\n2 1 3\n3 1 2\n", "line 1: .*--format adjlist"),
    ("a.txt", "1 2 3\n1 2 4\n1 3 4\n2 3 4\n", "line 1: .*--format circuits"),
    (
        "a.txt",
        "4 5 6\n4 5 6\n4 5 6\n1 2 3\n1 2 3\n1 2 3\n",
        "line 1: the third column .*--format adjlist for 6 vertices",
    ),
    ("a.txt", "4 4\n2 4\n1 3\n2 4\n1 3\n", "line 1: .*--header.*--format metis"),
    ("a.txt", "4 6\n1 2\n1 3\n1 4\n2 3\n", "line 1: .*or counts; 4 rows follow"),
    ("a.txt", "3 3 3\n2 1\n3 1\n3 2\n", "line 1: .*--format mtx"),
    ("a.txt", "1 a\n2 b\n#\n1 2\n", "line 3: .*Trivial Graph Format"),
    ("a.csv", ",A,B,C\na,0,1,1\nb,1,0,1\nc,1,1,0\n", "line 2: .*--format adjacency"),
    ("a.csv", "a,b,c,d\n1,0,1,1\n0,1,1,2\n", "line 2: .*--field"),
    ("a.csv", "1,2\n#N/A,3\n3,1\n", "line 2: #N/A is a spreadsheet's error"),
    ("a.csv", "c,b,a,\n1,1,0,a\n1,0,1,b\n0,1,1,c\n", "line 2: the table may be a matrix"),
    ("a.tgf", "1 2\n", "the format .tgf is not read"),
    ("a.txt", "a b c d\ne f\nf g\ng e\n", "line 1: there is more text here than one edge"),
    ("a.csv", ",p,q,r,s\na,1,1,1,1\nb,1,1,1,1\nc,1,1,1,1\nd,1,1,1,1\n", "line 2: .*several ways"),
    ("a.graph", "4 5\n2 3 4\n1 3\n1 2 4\n1\n", "--format metis says"),
    ("a.metis", "3 2\n2 3\n1\n2\n", "line 2: the edge 1-3 is listed from one end only"),
    ("a.metis", "2 2\n2\n1\n", "line 1 announces 2 edges"),
    ("a.txt", "3 bc,ca,ab\n3 bc,ca,a\n", "line 2: the edge b-c is listed from one end"),
    ("a.txt", "Graph 1, order 3.\n0 : 1;\n1 : 0;\n", "line 3: the graph is cut off"),
    ("a.txt", "Graph 1, order 2.\n01\n10\n11 x\n", "line 4: expected a line like"),
    (
        "a.mtx",
        "%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2\n",
        "line 2: it announces 2",
    ),
    (
        "a.mtx",
        "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n3 2\n",
        "line 3: this is no adjacency",
    ),
    ("a.mtx", "%%MatrixMarket matrix coordinate complex hermitian\n1 1 0\n", "line 1: expected"),
    ("a.mtx", "%%MatrixMarket matrix array real general\n99999 99999\n1\n", "line 2: it announces"),
    ("a.net", "*Vertices 2\n*Edges\n1 3\n", "line 3: '3' is not a vertex"),
    ("a.net", "*Vertices 2\n*Matrix\n0 1\n", "line 2: expected 2 rows of 2 entries"),
    ("a.net", "*Vertices 2\n*Hyperedges\n1 2\n", "line 2: the section"),
    ("a.dot", "graph {\n a -> b }", "line 2: DOT has '--' here"),
    ("a.dot", "graph { a -- b }\nc -- d", "line 2: DOT has 'graph' here"),
    ("a.dot", "graph " + "{" * 100_000, "levels of brackets"),
    ("a.txt", "[(1, 2), (2, 3)]\nand 3 1\n", "line 2: 'and' is not part of a list"),
    ("a.txt", "[(1, 2), (2, 3), 4]", "line 1: this notation is not read"),
    ("a.txt", "{{1, 2 3}, {4}}", "line 1: a comma is missing"),
    (
        "a.txt",
        "sage: list(M.cocircuits())\n[frozenset({1, 2, 3}), frozenset({4})]",
        "line 2: these are cocircuits",
    ),
    ("a.txt", "o1 = Digraph{0 => {1}}\n             1 => {}\n", "line 2: .*not part of a list"),
    ("a.txt", "i1 : edges G\n\n            2\no1 = {set {x , x}}\n", "line 3: exponents"),
    ("a.txt", "| 1 2 |\n| 2 3 |\n| 3 1 |\n", "line 1: this is a matrix, but no adjacency"),
    ("a.txt", "o1 = | 1 0 2 |\n     | 0 1 2 |\n", "line 1: .*--field"),
    ("a.gml", "graph [ node [ id 1 ] ]\nedge [ source 1 target 1 ]", "line 2: this edge is not"),
    (
        "a.xml",
        '<?xml version="1.0"?><graph>\n<link a="1" b="2"/></graph>',
        "line 2: <link> is not read",
    ),
]


@pytest.mark.parametrize(("name", "text", "flags", "expected"), FILES, ids=range(len(FILES)))
def test_each_kind_as_really_saved(run, write, name, text, flags, expected):
    windows = text.replace("\r", "").replace("\n", "\r\n")
    for content in (
        text.encode(),
        windows.encode("utf-16"),
        windows.replace("\ufeff", "").encode("cp1252"),
        ("# saved on Monday\n\n" + text + "\n\n").encode("utf-8-sig"),
        *(module.compress(text.encode()) for module in (gzip, lzma, bz2)),
    ):
        done = run("hvector", write(name, content), "--json", *flags)
        assert [tuple(r["h_vector"]) for r in done.records] == expected, done.err


@pytest.mark.parametrize(("name", "text", "message"), REFUSED, ids=range(len(REFUSED)))
def test_what_is_ambiguous_broken_or_huge_is_refused(write, name, text, message):
    with pytest.raises(cs.InputError, match=message):
        list(cs.read(write(name, text)))


@pytest.mark.parametrize(
    ("text", "elements"),
    [
        (SUBSCRIPTS, [("x_1", "x_10"), ("x_10", "y_(1,2)"), ("x_1", "y_(1,2)")]),
        ("{0: [1], 1: [0, 1, 1]}", [(0, 1), (1, 1)]),
        ("{0: [1], 1: [0, 1]}", [(0, 1), (1, 1)]),
        ("{0: [0, 0, 1]}", [(0, 0), (0, 0, 1), (0, 1)]),
        ("{x[1] \uf3d4 y[1], {0, 1} <-> {1, 1}}", [("x[1]", "y[1]"), ((0, 1), (1, 1))]),
        ('*Vertices 2\n1 "New York"\n2 01\n*Edges\n2 1', [("01", "New York")]),
        ('graph { "a b" -- 007 -- 7 }', [("a b", "007"), ("007", 7)]),
        (repr("C\\"), [(0, 2), (0, 3), (1, 2), (2, 3)]),
    ],
)
def test_labels_and_loops(write, text, elements):
    assert list(as_matroid(write("a", text)).elements) == elements


def test_guesses_are_noted(run, write):
    assert "mirrored" in run("solve", write("a", "p edge 2 2\ne 1 2\ne 2 1\n")).err
    assert "read as circuits" in run("solve", write("b", "[{1, 2, 3}, {4}]")).err
    assert "look alike" in run("solve", write("c", "Anna b\nb c\nc anna\nb Anna\n")).err


def test_accents_are_one_label_however_they_are_stored(write):
    assert as_matroid(write("a", "Zo\u00eb b\nb Zoe\u0308\n")).corank() == 1


@pytest.mark.parametrize("name", ["K100000", "Q99", "grid99999x99999", "U5,999999999"])
def test_huge_names_are_refused(run, name):
    assert "too large" in run("solve", name).err


def test_large_uniform_matroids_are_never_expanded(run):
    assert run("count", "U50,100", "--json").record["count"] == 0
    assert "too large" in run("solve", "U199999,200000").err
    assert "too large" in run("tutte", "U1000,2000").err


@pytest.mark.parametrize("seed", range(12))
def test_what_networkx_and_numpy_write(tmp_path, seed):
    random = Random(seed)
    graph = nx.MultiGraph(nx.path_graph(7))
    graph.add_edges_from((random.randrange(7), random.randrange(7)) for _ in range(6))
    named = nx.relabel_nodes(graph, dict(enumerate(["Zoë", "a#1", "c", "<d&>", "e", "p", "g"])))
    writers = {
        "graphml": (nx.write_graphml, named),
        "gml": (nx.write_gml, named),
        "edgelist": (nx.write_edgelist, named),
        "adjlist": (nx.write_adjlist, named),
        "net": (nx.write_pajek, named),
        "json": (lambda g, path: path.write_text(json.dumps(nx.node_link_data(g))), named),
        "s6": (nx.write_sparse6, graph),
        "mat": (lambda g, path: np.savetxt(path, nx.to_numpy_array(g)), graph),
    }
    for suffix, (writer, written) in writers.items():
        writer(written, path := tmp_path / f"g.{suffix}")
        found = Counter(frozenset(edge[:2]) for edge in as_matroid(path).elements)
        assert found == Counter(map(frozenset, written.edges())), suffix


@pytest.mark.parametrize(
    "text",
    [
        "0-1 1-2 2-0\n0-1 1-3 0-3\n0-2 2-3 3-0\n",
        "0 1 2\n0 1 3\n0 2 3\n",
        "C1: 0, 1, 2, 0\nC2: 0, 1, 3, 0\nC3: 0, 2, 3, 0\n",
        "012\n013\n023\n",
        "0-1-2\n0 - 1 - 3\n0-2-3\n",
        "01 12 02\n01 13 03\n02 23 03\n",
        "C1 = {0-1, 0-2, 1-2}\nC2 = {0-1, 0-3, 1-3}\nC3 = {0-2, 0-3, 2-3}\n",
        "(0,1) (1,2) (0,2)\n(0,1) (1,3) (0,3)\n(0,2) (2,3) (0,3)\n",
        "[[0, 1, 2],\n [0, 1, 3],\n [0, 2, 3]]",
        "[[(0, 1, None), (1, 2, None), (0, 2, None)], [(0, 1), (1, 3), (0, 3)], [[0, 2], [2, 3], [3, 0]]]",
        '{"system": [[0, 1, 3], [0, 2, 4], [1, 2, 5]]}',
    ],
)
def test_systems_as_people_write_them(write, text):
    (family,) = read_families(str(write("s.txt", text)), Options())
    assert family.rows(as_matroid("K4")) == [[0, 1, 3], [0, 2, 4], [1, 2, 5]]


@pytest.mark.parametrize("name", ["paper-fan", "paper-dc-tree", "K3,3*", "g6::A_", "K2"])
@pytest.mark.parametrize("command", ["solve", "enumerate"])
def test_the_output_for_people_is_a_system_file(run, write, command, name):
    checked = run("verify", name, write("s.txt", run(command, name).out), "--json")
    assert {record["valid"] for record in checked.records} == {True}


def test_a_wrong_row_names_its_place(run, write):
    assert "row 2: '1-9' is not" in run("verify", "K4", write("s", "0-1 1-2 0-2\n0-1 1-9\n")).err
    assert "joined by 0 edges" in run("verify", "C4", write("s", "0 1 2\n")).err


PIECES = st.sampled_from(
    [
        *" \n\t,;:#\"'()[]{}<>-|*0123~",
        "1e9",
        "9" * 30,
        "é",
        "None",
        "\r",
        "\\",
        "٣",
        "²",
        "<->",
        "--",
    ]
)


@settings(max_examples=500)
@given(
    st.sampled_from(FILES),
    st.lists(st.tuples(st.integers(0, 300), st.integers(0, 9), PIECES), max_size=4),
    st.sampled_from([None] * 20 + [*READERS]),
)
def test_damaged_files_raise_only_input_errors(tmp_path_factory, case, edits, form):
    name, text, _, _ = case
    for place, length, piece in edits:
        place %= len(text) + 1
        text = text[:place] + piece + text[place + length // 3 :]
    path = tmp_path_factory.getbasetemp() / name
    path.write_text(text, encoding="utf-8")
    assert outcome(lambda: list(cs.read(path, format=form))) in ("read", "refused")
    families = lambda: [f.rows(as_matroid("K4")) for f in read_families(str(path), Options())]  # noqa: E731
    assert outcome(families) in ("read", "refused")


def outcome(reading):
    try:
        reading()
    except cs.InputError:
        return "refused"
    return "read"


def test_compressed_standard_input(run, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(gzip.compress(b"C~\n"))))
    assert run("solve", "-", "--json").record["status"] == "exists"


def test_a_failed_write_leaves_the_old_file(write):
    from cyclesystems.formats.output import replacing

    path = write("out.txt", "old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as stream:
        stream.write(b"half")
        raise KeyboardInterrupt
    assert ([p.name for p in path.parent.iterdir()], path.read_text()) == (["out.txt"], "old")
