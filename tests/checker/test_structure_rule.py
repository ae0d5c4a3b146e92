"""The checker of the `structure` rule accepts no false claim, however well it is dressed."""

from copy import deepcopy
from random import Random

import pytest

import cyclesystems as cs
import samples
from cyclesystems.engines.structure.evidence import structure_step
from cyclesystems.engines.structure.tree import Tree
from cyclesystems.public.inputs import as_matroid


def claim(matroid, fundamental=False):
    """A claim of "none" with the true trees of a connected matroid, whatever the answer is."""
    matroid = as_matroid(matroid)
    tree = Tree(matroid.on_indices, fundamental)
    for node in tree.nodes:
        node.refusals += [None] * (not node.is_bond and not node.is_circuit)
    steps = [structure_step(tree, range(len(matroid)))]
    header = cs.solve(matroid).certificate(proof="structure")
    return header | {"version": 2, "status": "none", "fundamental": fundamental, "steps": steps}


def parts(certificate):
    return certificate["steps"][0]["parts"]


def rejection(matroid, certificate):
    verdict = cs.check(matroid, certificate)
    assert not verdict
    return verdict.reason


@pytest.mark.parametrize("fundamental", [False, True])
def test_true_trees_prove_only_true_claims(fundamental):
    refused = 0
    for seed in range(300):
        edges = samples.hard_graph(seed) if seed % 4 else samples.gluing(seed, 4)
        matroid = cs.Matroid.from_edges(edges)
        has_none = cs.solve(matroid, fundamental=fundamental).status == "none"
        assert cs.check(matroid, claim(matroid, fundamental)).valid == has_none
        refused += not has_none
    assert refused > 10


def test_a_fundamental_claim_cannot_be_widened():
    certificate = cs.solve("K2,2,2", fundamental=True).certificate(proof="structure")
    assert "can meet" in rejection("K2,2,2", certificate | {"fundamental": False})


def test_pieces_cannot_be_left_unsplit():
    certificate = claim("paper-unique")
    (part,) = parts(certificate)
    del part["graph"][len(part["elements"]) :]
    part["pieces"] = [{"elements": list(range(len(part["elements"])))}]
    assert "not 4-connected" in rejection("paper-unique", certificate)
    del part["graph"]
    rep = as_matroid("paper-unique").on_indices
    part["columns"] = [list(rep.ends[e]) for e in part["elements"]]
    assert "span a cut" in rejection("paper-unique", certificate)


def test_stars_cannot_be_withheld_or_hide_a_separating_triangle():
    certificate = claim("K2,2,2")
    del parts(certificate)[0]["pieces"][0]["stars"]
    assert "is planar" in rejection("K2,2,2", certificate)
    graph = as_matroid("K5").delete([(3, 4)])
    certificate = claim(graph)
    (part,) = parts(certificate)
    first, second = ({frozenset(star) for star in piece["stars"]} for piece in part["pieces"])
    part["pieces"] = [{"elements": list(range(9)), "stars": list(map(list, first ^ second))}]
    assert "separating triangle" in rejection(graph, certificate)


def test_a_part_must_be_three_connected_to_have_pieces():
    certificate = claim("parallel-connection")
    ends = as_matroid("parallel-connection").on_indices.ends
    everything = list(range(len(ends)))
    part = {"elements": everything, "graph": [list(edge) for edge in ends]}
    certificate["steps"][0]["parts"] = [part | {"pieces": [{"elements": everything}]}]
    assert "not 3-connected" in rejection("parallel-connection", certificate)


def test_the_parts_must_sum_to_the_input():
    certificate = claim("K3,3")
    header = {key: claim("K3,3*")[key] for key in ("elements", "fingerprint")}
    assert "do not sum" in rejection("K3,3*", certificate | header)
    names = parts(certificate)[0]["elements"]
    names[0], names[4] = names[4], names[0]
    assert "do not sum" in rejection("K3,3", certificate)


@pytest.mark.parametrize("key", ["not_graphic", "not_cographic"])
def test_an_excluded_minor_must_be_one(key):
    certificate = claim("R12")
    parts(certificate)[0]["pieces"][0][key]["keep"].pop()
    assert "not an excluded one" in rejection("R12", certificate)


def test_no_small_change_to_true_trees_proves_a_false_claim():
    """Entries are dropped, swapped and renumbered, so that most changes stay well-formed."""
    inputs = [cs.Matroid.from_edges(samples.hard_graph(seed)) for seed in range(30)]
    inputs += [as_matroid("K5").two_sum(as_matroid("K3,3*"), (0, 1), (0, 3))]
    sources = [(m, claim(m)) for m in inputs if cs.solve(m).status == "exists"]
    reasons = set()
    for seed in range(2500):
        random = Random(seed)
        matroid, certificate = sources[seed % len(sources)]
        certificate = deepcopy(certificate)
        value = parts(certificate)
        while True:
            key = random.choice(list(value) if isinstance(value, dict) else range(len(value)))
            if not isinstance(value[key], list | dict) or not value[key] or random.random() < 0.15:
                break
            value = value[key]
        if isinstance(value, dict) or random.random() < 0.3:
            del value[key]
        elif isinstance(value[key], int) and random.random() < 0.6:
            value[key] = random.randrange(-2, 25)
        else:
            value.insert(random.randrange(len(value)), value.pop(key))
        reasons.add(rejection(matroid, certificate))
    assert len(reasons) > 15
