"""Systems up to the automorphisms of the matroid, without listing them all.

`kinds` sorts the branches of the tree of 2-sums by isomorphism. `burnside` counts the orbits from
the leaves up, in terms of `cycle_types`. At a 3-connected part it calls `three_connected`, which
works on `patterns` with `groups`. `twins` spares a listing most systems that mirror earlier ones.
The proofs are in docs/mathematics/symmetry.md.
"""
