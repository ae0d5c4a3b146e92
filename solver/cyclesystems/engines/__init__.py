"""Deciding, counting and listing, by two engines that check each other.

`structure/` uses the main theorem, and `sat/` searches with a solver. `obstruction/` uses the first
to find a small contraction, and the second to refute it. The modules here choose between them, or
serve both.
"""
