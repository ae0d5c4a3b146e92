"""Every place where the interface takes a number, for trying another library's integers."""

import json

import cyclesystems as cs


def takes_numbers(number, write):
    system = cs.solve("K4").system
    circuits, matrix = write("c.txt", "0 1 2\n"), write("m.txt", "1 1 0\n0 1 1\n1 0 1\n")
    revlex = write("r.txt", "******\n")
    calls = [
        lambda n: cs.solve("K2,2,3", timeout=n(60), seed=n(1), engine="sat").status,
        lambda n: json.dumps(cs.solve("K4", fundamental=n(1)).certificate()),
        lambda n: cs.count("K4", timeout=n(60), seed=n(1)),
        lambda n: list(cs.systems("K5", sample=n(3), seed=n(2), timeout=n(60))),
        lambda n: list(system.coparking_functions(sample=n(3), seed=n(2))),
        lambda n: (system[n(1)], system[n(1) :], system.to_basis([n(1), n(0), n(0)])),
        lambda n: system.burn([n(1), n(2), n(2)]),
        lambda n: cs.find_pure_tree("U2,4", seed=n(1), timeout=n(60)).rows,
        lambda n: cs.find_activity_order(cs.plane_faces("W4"), seed=n(1)),
        lambda n: cs.check_stanley("K3,3", search=True, seed=n(1)).maximal,
        lambda n: cs.check_stanley("K3", witness=[[n(2)]]).maximal,
        lambda n: cs.Matroid.uniform(n(2), n(4)).elements,
        lambda n: cs.Matroid.from_matrix([[n(2), n(3)]], n(3)).dual().rank([0]),
        lambda n: cs.cone_triangles("K4", apex=n(3)),
        lambda n: next(cs.read(circuits, format="circuits", size=n(4))).elements,
        lambda n: next(cs.read(matrix, field=n(2))).rank(),
        lambda n: next(cs.read(revlex, format="revlex", size=n(4), rank=n(2))),
    ]
    for call in calls:
        assert repr(call(number)) == repr(call(int))
