"""The systems of a connected matroid, counted or drawn at random along its tree of 2-sums.

A branch matters to the part above only through the rows that cross its marker. So it is summed up
by a `Tally` of two sequences, indexed by their number: F if the branch is full, and H if it is not.
Each part makes its tally from those below it, and the root makes the total. To draw a system, go
back down: each part draws its local rows, which tells each branch below how it is crossed.

Take K4 with one edge doubled. The branch is a bond {e, e', marker}. It is full if it has the row
{e, e'}, and then each crossing row picks e or e', so F(k) = 2^k. Otherwise its rows are {e, marker}
and {e', marker}, so H(2) = 1. Two holes of K4 put the marker in two rows, which gives 2 F(2) = 8.
The other two expose it. Then it is light, or it is heavy and its second row repeats the first or is
the hole, which gives 2 (F(1) + 2 H(2)) = 8. So there are 16 systems.

    branches                 what passes through a marker
    circuits, bonds,         the three kinds of part
    three_connected
    faces, variables,        how a 3-connected part is counted, piece by piece
    weighing
    tables, sequences,       arithmetic that knows nothing of matroids
    chance

The formulas are proved in docs/mathematics/counting.md.
"""

from cyclesystems.engines.structure.counting.whole import Sampler, count

__all__ = ["Sampler", "count"]
