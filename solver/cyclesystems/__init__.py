"""Cycle systems of graphs and matroids.

The names in `__all__` are the public interface. Submodules are internal.
"""

from contextlib import suppress
from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "Burning",
    "Check",
    "CycleSystem",
    "DCTree",
    "InputError",
    "Matroid",
    "Obstruction",
    "OutOfTime",
    "Picture",
    "Result",
    "StanleyCheck",
    "Verdict",
    "activity",
    "check",
    "check_stanley",
    "cone_triangles",
    "count",
    "decompose",
    "draw",
    "f_vector",
    "find_activity_order",
    "find_m_matrix_system",
    "find_pure_tree",
    "h_vector",
    "plane_faces",
    "read",
    "solve",
    "systems",
    "tutte_polynomial",
    "verify",
    "vertex_stars",
]

if TYPE_CHECKING:
    from cyclesystems.coparking.burning import Burning
    from cyclesystems.errors import InputError, OutOfTime
    from cyclesystems.public.certificates import Check, check
    from cyclesystems.public.dctree import DCTree
    from cyclesystems.public.decomposition import decompose
    from cyclesystems.public.invariants import activity, f_vector, h_vector, tutte_polynomial
    from cyclesystems.public.known_systems import cone_triangles, plane_faces, vertex_stars
    from cyclesystems.public.matroid import Matroid
    from cyclesystems.public.obstruction import Obstruction
    from cyclesystems.public.pictures import Picture, draw
    from cyclesystems.public.questions import (
        find_activity_order,
        find_m_matrix_system,
        find_pure_tree,
    )
    from cyclesystems.public.result import Result
    from cyclesystems.public.solving import count, read, solve, systems, verify
    from cyclesystems.public.stanley import StanleyCheck, check_stanley
    from cyclesystems.public.system import CycleSystem, Verdict
else:
    # Loading these on first use keeps the command's start-up short.
    _MODULES = (
        "errors",
        "public.matroid",
        "public.certificates",
        "public.system",
        "public.solving",
        "public.invariants",
        "public.known_systems",
        "public.questions",
        "public.stanley",
        "public.decomposition",
        "public.obstruction",
        "public.pictures",
    )

    # OR-Tools imports this, and that fails in a thread once the main thread has ended.
    with suppress(RuntimeError):
        import_module("concurrent.futures.thread")

    def __getattr__(name):
        for module in _MODULES if name in __all__ else ():
            if found := getattr(import_module(f"{__name__}.{module}"), name, None):
                globals()[name] = found
                return found
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__():
        return __all__
