"""The bridge to Java: requests and replies as Message.java and Job.java describe them."""

from __future__ import annotations

import contextlib
import ctypes
import io
import json
import weakref
from collections.abc import Callable
from typing import Any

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

    def outlive_exit_handlers(self) -> None:
        """Keep an object that has no work to be stopped when Python ends."""
        self._release.atexit = False

    def close(self) -> None:
        """Free the object now."""
        self._release()


def make(
    operation: str, report: Callable[[Reply], Reply] | None = None, /, **fields: object
) -> tuple[Handle, Reply]:
    """Return what an operation makes, and its reply. Other threads run meanwhile.

    `report` gets each report from Java, and returns the fields of the answer, such as `stop`. Any
    exception, from it or from Ctrl-C, ends the operation.
    """
    handle = Handle()
    try:
        ask(operation, job=handle, **fields)
        answer: Reply = {}
        while True:
            reply = _ask(library.mirsepAsk, "await", job=handle, **answer)
            if reply.pop("done", False):
                return handle, reply
            answer = {"resume": True, **report(reply)} if reply and report else {}
    except BaseException:
        handle.close()
        raise


def call(operation: str, /, **fields: object) -> Reply:
    """Return the reply of an operation that makes no object."""
    handle, reply = make(operation, **fields)
    handle.close()
    return reply


def ask(operation: str, /, **fields: object) -> Reply:
    """Return the reply that Java gives at once. No other thread runs meanwhile."""
    return _ask(ask_keeping_gil, operation, **fields)


def _release(number: int) -> None:
    # Where Java cannot run, as in a forked child, there is nothing to free.
    with contextlib.suppress(MirsepError):
        _ask(library.mirsepAsk, "release", job=number)


def _ask(function: Callable[..., int], operation: str, /, **fields: object) -> Reply:
    request = _encode({"operation": operation, **fields})
    address, size = ctypes.c_void_p(), ctypes.c_size_t()
    try:
        if function(request, len(request), address, size) != OKAY:
            raise MirsepError(take_error())
        reply = _decode(ctypes.string_at(address, size.value))
    finally:
        library.mirsepFreeReply(address)
    if "error" in reply:
        raise _ERRORS[reply["error"]](reply["cause"])
    return reply


def _encode(fields: dict[str, object]) -> bytes:
    arrays = []

    def announce(value: Any) -> object:
        if isinstance(value, Handle):
            return value.number
        kind = "float64" if value.dtype.kind == "f" else "int32"
        arrays.append(value.astype(kind, copy=False).tobytes())
        return {kind: value.size}

    known = {name: value for name, value in fields.items() if value is not None}
    text = json.dumps(known, default=announce, ensure_ascii=False)
    return b"".join([text.encode(), b"\0", *arrays])


def _decode(message: bytes) -> Reply:
    """Arrays are read-only."""
    text, _, rest = message.partition(b"\0")
    arrays = io.BytesIO(rest)
    reply: Reply = json.loads(text)
    for name, value in reply.items():
        if isinstance(value, list):
            reply[name] = tuple(value)
        elif isinstance(value, dict) and value.keys() & {"int32", "float64"}:
            import numpy as np  # The commands start without it.

            ((kind, count),) = value.items()
            reply[name] = np.frombuffer(arrays.read(count * np.dtype(kind).itemsize), kind)
    return reply
