"""The SCIP instance in a PySCIPOpt model. PySCIPOpt is not imported unless the user has done so."""

from __future__ import annotations

import ctypes
import sys
from typing import TYPE_CHECKING

from mirsep._library import MirsepError

if TYPE_CHECKING:
    import pyscipopt

_capsule_pointer = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(
    ("PyCapsule_GetPointer", ctypes.pythonapi)
)


def is_scip(model: object) -> bool:
    """Return whether this is a PySCIPOpt model."""
    return isinstance(model, getattr(sys.modules.get("pyscipopt"), "Model", ()))


def scip_address(model: pyscipopt.Model) -> int:
    """Return the address of a model's SCIP instance, or raise `MirsepError` if that is freed."""
    try:
        capsule = model.to_ptr(False)
    except ValueError:
        raise MirsepError("this model has no SCIP instance, or that is freed") from None
    return int(_capsule_pointer(capsule, b"scip"))
