"""The C library, which carries requests to Java. Loading it does not start Java."""

import ctypes
from pathlib import Path

OKAY = 1


class MirsepError(RuntimeError):
    """Java cannot run, or the separator is refused or has failed. The message names the cause."""

    __module__ = "mirsep"


_path = str(Path(__file__).with_name("lib") / "libmirsep.so")
library = ctypes.CDLL(_path)

# While Java starts or works on a SCIP instance, no other thread may change the locale or free that.
ask_keeping_gil = ctypes.PyDLL(_path).mirsepAsk

ask_keeping_gil.argtypes = library.mirsepAsk.argtypes = (
    ctypes.c_char_p,
    ctypes.c_size_t,
    ctypes.POINTER(ctypes.c_void_p),
    ctypes.POINTER(ctypes.c_size_t),
)
library.mirsepClassArchive.restype = ctypes.c_char_p
library.mirsepFreeReply.argtypes = (ctypes.c_void_p,)
library.mirsepFreeReply.restype = None
library.mirsepClearError.restype = None
library.SCIPgetLastErrorMirsep.restype = ctypes.c_char_p


def take_error() -> str:
    """Return this thread's last error, which may be empty, and forget it."""
    cause: bytes = library.SCIPgetLastErrorMirsep()
    library.mirsepClearError()
    return cause.decode(errors="replace")
