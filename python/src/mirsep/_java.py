"""Has Java carry out requests, as Job.java describes, and holds what they have made."""

from __future__ import annotations

import contextlib
import ctypes
import weakref
from collections.abc import Callable
from typing import Any

from mirsep import _message
from mirsep._library import OKAY, MirsepError, ask_keeping_gil, library, take_error

Reply = dict[str, Any]

_ERRORS = {error.__name__: error for error in (MemoryError, MirsepError, OSError, ValueError)}


class Handle:
    """An object in Java, which lives as long as this does. A pickled one is void."""

    def __init__(self, void: bool = False) -> None:
        """Take a number that no other live handle has."""
        self._void = void
        self._release = weakref.finalize(self, _release, id(self))
        if void:
            self._release.detach()

    def __reduce__(self) -> tuple[type[Handle], tuple[bool]]:
        return Handle, (True,)

    def __deepcopy__(self, memo: object) -> Handle:
        return self

    @property
    def number(self) -> int:
        """What Java knows the object by."""
        if self._void:
            raise ValueError(
                "this object was pickled, which keeps its data but not its model and proofs; "
                "make this call before pickling"
            )
        return id(self)

    def close(self) -> None:
        """Free the object now."""
        self._release()


def make(
    operation: str, report: Callable[[Reply], bool] | None = None, /, **fields: object
) -> tuple[Handle, Reply]:
    """Return what an operation makes, and its reply. Other threads run meanwhile.

    `report` gets each report of progress, and returns whether to stop. Any exception, from it or
    from Ctrl-C, ends the operation.
    """
    request = {
        name: value.number if isinstance(value, Handle) else value for name, value in fields.items()
    }
    handle = Handle()
    try:
        _ask(ask_keeping_gil, operation=operation, job=handle.number, **request)
        resume = stop = False
        while True:
            reply = _ask(
                library.mirsepAsk, operation="await", job=handle.number, resume=resume, stop=stop
            )
            if reply.pop("done", False):
                return handle, reply
            resume = bool(reply)
            if resume and report is not None:
                stop = report(reply)
    except BaseException:
        handle.close()
        raise


def call(operation: str, /, **fields: object) -> Reply:
    """Return the reply of an operation that makes no object."""
    handle, reply = make(operation, **fields)
    handle.close()
    return reply


def _release(number: int) -> None:
    # Where Java cannot run, as in a forked child, there is nothing to free.
    with contextlib.suppress(MirsepError):
        _ask(library.mirsepAsk, operation="release", job=number)


def _ask(function: Callable[..., int], /, **fields: object) -> Reply:
    request = _message.encode(fields)
    address, size = ctypes.c_void_p(), ctypes.c_size_t()
    try:
        if function(request, len(request), address, size) != OKAY:
            raise MirsepError(take_error())
        reply = _message.decode(ctypes.string_at(address, size.value))
    finally:
        library.mirsepFreeReply(address)
    if "error" in reply:
        raise _ERRORS[reply["error"]](reply["cause"])
    return reply
