"""Cycle systems of graphs and matroids.

The names in `__all__` are the public interface. Submodules are internal.
"""

from cyclesystems.errors import InputError, OutOfTime
from cyclesystems.matroids.matroid import Matroid

__all__ = ["InputError", "Matroid", "OutOfTime"]
