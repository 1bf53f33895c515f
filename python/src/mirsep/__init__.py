"""Mixed-integer rounding cuts for PySCIPOpt, each with an exact proof.

>>> separator = mirsep.include(model)
>>> model.optimize()
>>> separator.statistics().cuts_applied
"""

import ctypes
import dataclasses
import functools
import math
import weakref
from typing import NoReturn

import pyscipopt

from mirsep._library import (
    OKAY,
    RawStatistics,
    capsule_pointer,
    include_separator,
    library,
    take_error,
)

__all__ = ["MirsepError", "Separator", "Statistics", "include"]


class MirsepError(RuntimeError):
    """The separator could not be included, or has failed. The message names the cause."""


@dataclasses.dataclass(frozen=True)
class Statistics:
    """What the separator has done in one solve, restarts included."""

    calls: int
    """How often it searched for cuts."""
    cuts_found: int
    """The cuts that it handed to SCIP."""
    cuts_applied: int
    """How often one of them entered SCIP's LP."""
    seconds: float
    """The wall time of its calls."""
    reason: str | None
    """Why there was no call or no cut."""
    closure_bound: float | None = None
    """The search's best bound, in the model's sense, whether or not SCIP got it."""
    bound_gained: float = 0.0
    """By how much the handovers improved SCIP's dual bound, in all."""
    restarts: int = 0
    """How often it had SCIP restart."""
    stopped: str = ""
    """Why the search stopped, or did not begin."""
    solutions: int = 0
    """Those that its heuristic found, each the best so far."""
    heuristic_seconds: float = 0.0
    """The wall time of that heuristic."""
    race_solutions: int = 0
    """The best solutions so far that SCIP took from a racing copy."""
    race_bound: float | None = None
    """That copy's dual bound, in the model's sense."""


class Separator:
    """The separator in one model, as `include` returns it. It works whether or not this is kept."""

    def __init__(self, handle: ctypes.c_void_p) -> None:
        self._handle = handle
        weakref.finalize(self, library.mirsepRelease, handle).atexit = False

    def __reduce__(self) -> NoReturn:
        raise TypeError("a mirsep.Separator cannot be copied or pickled; its statistics() can")

    def statistics(self) -> Statistics:
        """Return the counts of the current or last solve, also after the model is freed.

        In a forked child, where Java cannot run, they are zero and the reason names the fork.
        """
        raw = RawStatistics()
        if library.mirsepGetSizedStatistics(self._handle, raw, ctypes.sizeof(raw)) != OKAY:
            raise MirsepError(take_error())
        return Statistics(
            raw.calls,
            raw.cuts_found,
            raw.cuts_applied,
            raw.seconds,
            raw.reason.decode(errors="replace") or None,
            None if math.isnan(raw.closure_bound) else raw.closure_bound,
            raw.bound_gained,
            raw.restarts,
            raw.stopped.decode(errors="replace"),
            raw.solutions,
            raw.heuristic_seconds,
            raw.race_solutions,
            None if math.isnan(raw.race_bound) else raw.race_bound,
        )


def include(model: pyscipopt.Model) -> Separator:
    """Add the separator, and its parameters under `separating/mirsep/`, to an unsolved model.

    The first call starts Java. If the separator later fails, `optimize` raises `MirsepError`.
    A copy, `Model(sourceModel=model)`, has no separator until it gets an `include` of its own.

    Raises:
        MirsepError: if Java 17 or later cannot run here, or the model is freed, is solved or has
            the separator already. The model stays as it was.
    """
    if not isinstance(model, pyscipopt.Model):
        raise TypeError(f"expected a pyscipopt.Model, not {type(model).__name__}")
    try:
        capsule = model.to_ptr(False)
    except ValueError:
        raise MirsepError("this model has no SCIP instance, or that is freed") from None
    handle = ctypes.c_void_p()
    if include_separator(capsule_pointer(capsule, b"scip"), handle) != OKAY:
        raise MirsepError(take_error())
    _explain_failures()
    return Separator(handle)


@functools.cache
def _explain_failures() -> None:
    """Wrap PySCIPOpt's check of return codes, which knows a failure only as "unspecified error"."""
    namespace = vars(pyscipopt.scip)
    check = namespace["PY_SCIP_CALL"]

    def check_with_cause(code: int) -> None:
        if code != OKAY:
            if cause := take_error():
                raise MirsepError(cause)
            check(code)

    namespace["PY_SCIP_CALL"] = check_with_cause
