"""The declarations of mirsep.h. Loading the library does not start Java."""

import ctypes
import sys
from pathlib import Path

OKAY = 1


class MirsepError(RuntimeError):
    """Java cannot run, or the separator is refused or has failed. The message names the cause."""

    __module__ = "mirsep"


class RawStatistics(ctypes.Structure):
    """MIRSEP_STATISTICS."""

    _fields_ = (
        ("calls", ctypes.c_longlong),
        ("cuts_found", ctypes.c_longlong),
        ("cuts_applied", ctypes.c_longlong),
        ("seconds", ctypes.c_double),
        ("reason", ctypes.c_char * 256),
        ("closure_bound", ctypes.c_double),
        ("bound_gained", ctypes.c_double),
        ("restarts", ctypes.c_longlong),
        ("stopped", ctypes.c_char * 256),
        ("solutions", ctypes.c_longlong),
        ("heuristic_seconds", ctypes.c_double),
        ("race_solutions", ctypes.c_longlong),
        ("race_bound", ctypes.c_double),
    )


_name = "libmirsep.dylib" if sys.platform == "darwin" else "libmirsep.so"
_path = str(Path(__file__).with_name("lib") / _name)
library = ctypes.CDLL(_path)

# These keep the GIL: Java changes the locale while it starts, which other threads must not see.
_keeping_gil = ctypes.PyDLL(_path)
include_separator = _keeping_gil.mirsepInclude
ask_keeping_gil = _keeping_gil.mirsepAsk

ask_keeping_gil.argtypes = library.mirsepAsk.argtypes = (
    ctypes.c_char_p,
    ctypes.c_size_t,
    ctypes.POINTER(ctypes.c_void_p),
    ctypes.POINTER(ctypes.c_size_t),
)
library.mirsepClassArchive.restype = ctypes.c_char_p
library.mirsepFreeReply.argtypes = (ctypes.c_void_p,)
library.mirsepFreeReply.restype = None
include_separator.argtypes = (ctypes.c_void_p, ctypes.POINTER(ctypes.c_void_p))
library.mirsepGetSizedStatistics.argtypes = (
    ctypes.c_void_p,
    ctypes.POINTER(RawStatistics),
    ctypes.c_size_t,
)
library.mirsepRelease.argtypes = (ctypes.c_void_p,)
library.mirsepRelease.restype = None
library.mirsepClearError.restype = None
library.SCIPgetLastErrorMirsep.restype = ctypes.c_char_p


def take_error() -> str:
    """Return this thread's last error, which may be empty, and forget it."""
    cause: bytes = library.SCIPgetLastErrorMirsep()
    library.mirsepClearError()
    return cause.decode(errors="replace")
