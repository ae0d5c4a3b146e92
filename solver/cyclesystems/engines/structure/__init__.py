"""Deciding, counting and listing by the main theorem, without search.

`tree` walks the tree of 2-sums. For each 3-connected part, `pieces` sets up its tree of pieces and
`fitting` chooses their systems, by the rules in `uses`. The other modules read an answer off these
trees.
"""
