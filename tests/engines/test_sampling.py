"""Random systems: each is equally likely, and a seed gives the same ones again."""

import json
import subprocess
import sys
from collections import Counter
from itertools import combinations

import networkx as nx
import pytest

import cyclesystems as cs
import samples
import sums
from cyclesystems.bench.generators import generate
from cyclesystems.cli import main
from cyclesystems.engines.sampling import random_systems

K4, K5 = (list(combinations(range(n), 2)) for n in (4, 5))
SPOKES_ONLY = [*nx.complete_bipartite_graph(3, 3).edges, (0, 1), (0, 2)]
PRISM = list(nx.circular_ladder_graph(3).edges)


def summed(edges, ends, gadget):
    """The gadget's edge 0-1 and the given edge cancel."""
    name = dict(enumerate(ends))
    glued = [tuple(name.get(v, (ends, v)) for v in edge) for edge in gadget if edge != (0, 1)]
    return [edge for edge in edges if edge != ends] + glued


CASES = {
    "a bond": [(0, 1)] * 5,
    "a circuit at the root": [(0, 1), (1, 2), (0, 2)] * 2,
    "a ladder, in series classes": list(nx.ladder_graph(5).edges),
    "a hole as an alternative": [*K4, (0, 1), (0, 1)],
    "two markers on one hole": [*K4, (0, 1), (1, 2)],
    "a separating triangle as an alternative": [*K5[:-1], (0, 1)],
    "faces sewn along seams": [*PRISM, (0, 3), (0, 1)],
    "a cone": [*K5, (0, 1), (0, 2)],
    "a cone with a disc": [*K5, (0, 5), (1, 5), (2, 5), (0, 5)],
    "a varying number of traces": [*K4[1:], *sums.with_varying_traces((0, 1)), (0, 2)],
    "a 3-connected branch": summed([*K4, (0, 2)], (0, 1), K4),
    "a branch that cannot be full": summed(list(nx.wheel_graph(7).edges), (0, 1), SPOKES_ONLY),
    "equal branches at a bond": [*K4, *summed([], (0, 1), K4), *summed([], (1, 0), K4)][1:],
    "unequal branches at a bond": [(0, 1), (0, 2), (2, 1), (2, 1), (0, 3), (0, 3), (3, 1), (3, 1)],
    "components, a loop and a bridge": [*K4, (3, 4), (4, 4), *[(4, 5)] * 3],
}


def assert_uniform(matroid, draws_each, seed):
    """Pearson's test, which a right sampler fails about once in three million times."""
    everything = set(map(samples.as_sets, cs.systems(matroid)))
    draws = random_systems(matroid, draws_each * len(everything), seed)
    seen = Counter(frozenset(map(frozenset, rows)) for rows in draws)
    assert seen.keys() <= everything
    chi_square = sum((seen[system] - draws_each) ** 2 for system in everything) / draws_each
    # By Wilson and Hilferty's approximation, this cube root is normal.
    freedom = len(everything) - 1
    variance = 2 / (9 * freedom)
    assert ((chi_square / freedom) ** (1 / 3) - 1 + variance) / variance**0.5 < 5


@pytest.mark.parametrize("total", [1200, pytest.param(30_000, marks=pytest.mark.slow)])
@pytest.mark.parametrize("case", CASES)
def test_draws_are_uniform(case, total):
    matroid = cs.Matroid.from_edges(CASES[case])
    assert_uniform(matroid, max(total // cs.count(matroid), 5), seed=0)


@pytest.mark.parametrize(
    ("seeds", "draws_each"),
    [(range(12), 8), pytest.param(range(12, 400), 30, marks=pytest.mark.slow)],
)
@pytest.mark.slow
def test_draws_are_uniform_on_random_graphs_and_matrices(seeds, draws_each):
    tested = 0
    for seed in seeds:
        if 1 < cs.count(matroid := sums.graph_or_matrix(seed)) <= 200:
            assert_uniform(matroid, draws_each, seed)
            tested += 1
    assert tested > len(seeds) / 5


@pytest.mark.parametrize(
    "seeds", [range(100), pytest.param(range(100, 3000), marks=pytest.mark.slow)]
)
def test_draws_are_systems_by_the_definition(seeds):
    for seed in seeds:
        matroid, brute = samples.any_kind(seed)
        everything = brute.systems()
        draws = [samples.as_sets(system) for system in cs.systems(matroid, sample=3, seed=seed)]
        assert len(draws) == (3 if everything else 0)
        assert everything.issuperset(draws)


@pytest.mark.parametrize(
    "seeds", [range(20), pytest.param(range(20, 1000), marks=pytest.mark.slow)]
)
def test_draws_from_large_sums_pass_the_verifier(seeds):
    for seed in seeds:
        matroid = cs.Matroid.from_edges(sums.decorated(seed, largest=14, most_gadgets=14))
        draws = list(cs.systems(matroid, sample=3, seed=seed))
        assert len(draws) == (3 if cs.count(matroid) else 0)
        assert all(cs.verify(matroid, system) for system in draws)


@pytest.mark.parametrize("kind", ["doubled", "two-summed", "ladder"])
def test_a_seed_gives_the_same_draws_again(kind):
    matroid = cs.Matroid.from_edges(generate(kind, 60))
    first, again, other = (list(cs.systems(matroid, sample=2, seed=seed)) for seed in (1, 1, 2))
    assert first == again
    assert len({*first, *other}) == 4


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"sample": -1}, "at least 0"),
        ({"sample": 1.5}, "an integer"),
        ({"sample": True}, "an integer"),
        ({"sample": 1, "up_to_symmetry": True}, "up to symmetry"),
        ({"sample": 1, "engine": "sat"}, "engine 'sat'"),
        ({"sample": 1, "encoding": "plain"}, "encoding 'plain'"),
    ],
)
def test_what_cannot_be_sampled_is_refused_at_once(options, words):
    with pytest.raises(cs.InputError, match=words):
        cs.systems("K4", **options)


def test_sampling_obeys_the_time_limit():
    with pytest.raises(cs.OutOfTime):
        list(cs.systems("book9", sample=1, timeout=0))


def test_the_command(capsys):
    arguments = ["enumerate", "grid2x9", "--sample", "3", "--seed", "5", "--json"]
    assert main(arguments) == 0
    printed = capsys.readouterr().out
    assert len({json.dumps(json.loads(line)["system"]) for line in printed.splitlines()}) == 3
    assert (
        subprocess.check_output([sys.executable, "-m", "cyclesystems", *arguments], text=True)
        == printed
    )
    for name, number, says_none in ("K3,3", "2", True), ("K4", "0", False):
        assert main(["enumerate", name, "--sample", number]) == 0
        assert ("no circuit system" in capsys.readouterr().out) == says_none
