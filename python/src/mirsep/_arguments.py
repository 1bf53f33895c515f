"""Checks of arguments, whose errors name the argument."""

import math
import numbers
import os
from collections.abc import Iterable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

StrPath: TypeAlias = "str | os.PathLike[str]"
Vector: TypeAlias = NDArray[np.float64]

#: Java's largest int, which stands for "no limit".
UNLIMITED = 2**31 - 1


def wrong_type(name: str, wanted: str, value: object) -> TypeError:
    """Return the error for an argument of the wrong type."""
    return TypeError(f"{name} must be {wanted}, not {type(value).__name__}")


def number(name: str, value: object) -> float:
    """Return a real number that is not NaN."""
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise wrong_type(name, "a number", value)
    if math.isnan(value):
        raise ValueError(f"{name} must be a number, not NaN")
    return float(value)


def seconds(name: str, value: object) -> float:
    """Return a time, which may be infinite."""
    time = number(name, value)
    if time < 0:
        raise ValueError(f"{name} must not be negative, but is {value}")
    return time


def whole(name: str, value: object, least: int, most: int) -> int:
    """Return a whole number within limits."""
    if isinstance(value, bool) or not isinstance(value, numbers.Integral):
        raise wrong_type(name, "a whole number", value)
    if not least <= int(value) <= most:
        raise ValueError(f"{name} must be from {least} to {most}, not {value}")
    return int(value)


def limit(name: str, value: object, least: int) -> int:
    """Return a whole number, or `UNLIMITED` for `None` and infinity."""
    if value is None or (isinstance(value, float) and value == math.inf):
        return UNLIMITED
    return whole(name, value, least, UNLIMITED)


def flag(name: str, value: object) -> bool:
    """Return a truth value. A text such as "no" is refused."""
    if not isinstance(value, bool | np.bool_):
        raise wrong_type(name, "True or False", value)
    return bool(value)


def choice(name: str, value: object, *choices: str) -> str:
    """Return one of some words."""
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"{name} must be {' or '.join(map(repr, choices))}, not {value!r}")
    return value


def texts(name: str, values: object) -> tuple[str, ...]:
    """Return some strings that can be sent to Java."""
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise wrong_type(name, "a sequence of strings", values)
    found = tuple(values)
    for text in found:
        if not isinstance(text, str):
            raise wrong_type(f"each of {name}", "a string", text)
        if not text or "\0" in text:
            raise ValueError(f"{name} cannot have {text!r}")
    return found


def reals(name: str, values: Any) -> Vector:
    """Return real numbers as a new array of any shape."""
    try:
        if values is None or np.iscomplexobj(values):
            raise TypeError
        return np.array(values, dtype=np.float64)
    except TypeError:
        raise wrong_type(name, "an array of real numbers", values) from None
    except (ValueError, OverflowError) as error:
        raise ValueError(f"{name} must be an array of real numbers: {error}") from None


def vector(name: str, values: object, size: int | None = None) -> Vector:
    """Return a new 1-D array. With a size, a single number stands for all."""
    array = np.atleast_1d(reals(name, values))
    if array.ndim != 1 or (size is not None and array.size not in (1, size)):
        wanted = "one dimension" if size is None else f"1 or {size} values"
        raise ValueError(f"{name} must have {wanted}, but has the shape {array.shape}")
    return array if size is None else np.broadcast_to(array, size).copy()


def input_path(path: object) -> str:
    """Return the absolute path of a file, or raise the usual error if there is none."""
    absolute = _absolute(path)
    os.stat(absolute)
    return absolute


def output_path(path: object) -> str:
    """Return the absolute path of a file, or raise the usual error if its folder is missing."""
    absolute = _absolute(path)
    os.stat(os.path.dirname(absolute))
    return absolute


def _absolute(path: object) -> str:
    # Java keeps the working directory of its start.
    if not isinstance(path, str | os.PathLike):
        raise wrong_type("path", "a string or a path", path)
    name = os.fsdecode(path)
    return name if os.path.isabs(name) else os.path.join(os.getcwd(), name)
