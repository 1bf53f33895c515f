"""The separator in a PySCIPOpt model."""

from __future__ import annotations

import dataclasses
import functools
import os
import sys
from typing import TYPE_CHECKING, NoReturn

from mirsep import _java
from mirsep._library import OKAY, MirsepError, take_error
from mirsep._pyscipopt import is_scip, scip_address

if TYPE_CHECKING:
    import pyscipopt

    from mirsep._memory import Memory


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
    closure_bound: float | None
    """The search's best bound, in the model's sense, whether or not SCIP got it."""
    bound_gained: float
    """By how much the handovers improved SCIP's dual bound, in all."""
    restarts: int
    """How often it had SCIP restart."""
    stopped: str
    """Why the search stopped, or did not begin."""
    solutions: int
    """Those that its heuristic found, each the best so far."""
    heuristic_seconds: float
    """The wall time of that heuristic."""
    race_solutions: int
    """The best solutions so far that SCIP took from a racing copy."""
    race_bound: float | None
    """That copy's dual bound, in the model's sense."""


class Separator:
    """The separator in one model, as `include` returns it. It works whether or not this is kept."""

    def __init__(self, handle: _java.Handle, when_forked: _java.Reply) -> None:
        """Not for users: call `include`."""
        self._handle = handle
        self._process = os.getpid()
        self._when_forked = when_forked

    def __reduce__(self) -> NoReturn:
        raise TypeError("a mirsep.Separator cannot be copied or pickled; its statistics() can")

    def statistics(self) -> Statistics:
        """Return the counts of the current or last solve, also after the model is freed.

        In a forked child, where Java cannot run, they are zero and the reason names the fork.
        """
        forked = os.getpid() != self._process
        values = self._when_forked if forked else _java.ask("statistics", job=self._handle)
        # Java's statistics are attributes whether or not the class declares their types.
        statistics = object.__new__(Statistics)
        vars(statistics).update(dict.fromkeys(Statistics.__annotations__), **values)
        return statistics


def include(model: pyscipopt.Model, *, memory: Memory | None = None) -> Separator:
    """Add the separator, and its parameters under `separating/mirsep/`, to an unsolved model.

    The first call starts Java. If the separator later fails, `optimize` raises `MirsepError`.
    A copy, `Model(sourceModel=model)`, has no separator until it gets an `include` of its own.

    Args:
        model: the model, which may still be empty.
        memory: what its solves start from, and add to.

    Raises:
        MirsepError: if Java 17 or later cannot run here, or the model is freed, is solved or has
            the separator already. The model stays as it was.
    """
    if not is_scip(model):
        raise TypeError(f"expected a pyscipopt.Model, not {type(model).__name__}")
    shared = None
    if memory is not None:
        from mirsep._memory import checked

        shared = checked(memory)._handle
    handle = _java.Handle()
    handle.outlive_exit_handlers()
    when_forked = _java.ask("include", job=handle, address=scip_address(model), memory=shared)
    _explain_failures()
    return Separator(handle, when_forked)


@functools.cache
def _explain_failures() -> None:
    """Wrap PySCIPOpt's check of return codes, which knows a failure only as "unspecified error"."""
    namespace = vars(sys.modules["pyscipopt.scip"])
    check = namespace["PY_SCIP_CALL"]

    def check_with_cause(code: int) -> None:
        if code != OKAY:
            if cause := take_error():
                raise MirsepError(cause)
            check(code)

    namespace["PY_SCIP_CALL"] = check_with_cause
