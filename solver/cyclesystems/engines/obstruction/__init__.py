"""A small contraction that has no system, as a reason for "none" that needs no structure theorem.

`shrinking` finds one, `naming` says which matroid it is, and `proof` has SAT refute it.
`fano` takes a quick look for one in a large matrix, before anything is decomposed.
"""
