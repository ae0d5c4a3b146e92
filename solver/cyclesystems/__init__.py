"""Cycle systems of graphs and matroids.

The names in `__all__` are the public interface. Submodules are internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "CycleSystem",
    "InputError",
    "Matroid",
    "OutOfTime",
    "Result",
    "Verdict",
    "count",
    "read",
    "solve",
    "systems",
    "verify",
]

if TYPE_CHECKING:
    from cyclesystems.api import Result, count, read, solve, systems, verify
    from cyclesystems.errors import InputError, OutOfTime
    from cyclesystems.matroids.matroid import Matroid
    from cyclesystems.system import CycleSystem, Verdict
else:
    # Loading these on first use keeps the command's start-up short.
    _MODULES = ("errors", "matroids.matroid", "system", "api")

    # A subpackage binds its name here when first imported. Get that over with, and free the name
    # for the function.
    import_module(f"{__name__}.verify")
    del globals()["verify"]

    def __getattr__(name):
        for module in _MODULES if name in __all__ else ():
            if found := getattr(import_module(f"{__name__}.{module}"), name, None):
                globals()[name] = found
                return found
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__():
        return __all__
