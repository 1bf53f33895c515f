"""The separator in a PySCIPOpt model."""

from __future__ import annotations

import functools
import os
import sys
from typing import TYPE_CHECKING, NoReturn

from mirsep import _java
from mirsep._library import OKAY, MirsepError, take_error
from mirsep._pyscipopt import is_scip, scip_address
from mirsep._statistics import Statistics, no_statistics, statistics_of

if TYPE_CHECKING:
    import pyscipopt

    from mirsep._memory import Memory


class Separator:
    """The separator in one model, as `include` returns it. It works whether or not this is kept."""

    def __init__(self, handle: _java.Handle) -> None:
        """Not for users: call `include`."""
        self._handle = handle
        self._process = os.getpid()

    def __reduce__(self) -> NoReturn:
        raise TypeError("a mirsep.Separator cannot be copied or pickled; its statistics() can")

    def statistics(self) -> Statistics:
        """Return the counts of the current or last solve, also after the model is freed.

        In a forked child, where Java cannot run, they are zero and the reason names the fork.
        """
        try:
            return statistics_of(_java.ask("statistics", job=self._handle)["statistics"])
        except MirsepError as error:
            if os.getpid() == self._process:
                raise
            return no_statistics(str(error))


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
    _java.ask("include", job=handle, address=scip_address(model), memory=shared)
    _explain_failures()
    return Separator(handle)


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
