"""Named values on their way to or from Java, in the encoding that Message.java describes."""

import struct
from collections.abc import Mapping
from typing import Any

import numpy as np

_HEADER = struct.Struct("=ci")
_ARRAYS = {b"I": np.int32, b"D": np.float64}
_MOST_BYTES = 2**31 - 1


def encode(fields: Mapping[str, object]) -> bytes:
    """Return the message with those of the fields that are not `None`."""
    parts = []
    for name, value in fields.items():
        if value is not None:
            kind, data = _encode(value)
            if len(data) > _MOST_BYTES:
                raise ValueError("the model is too large: it has over 2 GiB")
            parts += [name.encode(), b"\0", _HEADER.pack(kind, len(data)), data]
    return b"".join(parts)


def _encode(value: object) -> tuple[bytes, bytes]:
    match value:
        case bool():
            return b"?", struct.pack("=?", value)
        case int():
            return b"q", struct.pack("=q", value)
        case float():
            return b"d", struct.pack("=d", value)
        case str():
            return b"s", value.encode()
        case tuple():
            return b"S", "\0".join((*value, "")).encode()
        case np.ndarray():
            kind = b"D" if value.dtype.kind == "f" else b"I"
            return kind, value.astype(_ARRAYS[kind], copy=False).tobytes()
    raise TypeError(f"cannot send a {type(value).__name__} to Java")


def decode(message: bytes) -> dict[str, Any]:
    """Return the fields of a message. Its arrays are read-only."""
    fields = {}
    position = 0
    while position < len(message):
        end_of_name = message.index(0, position)
        kind, size = _HEADER.unpack_from(message, end_of_name + 1)
        start = end_of_name + 1 + _HEADER.size
        fields[message[position:end_of_name].decode()] = _decode(
            kind, message[start : start + size]
        )
        position = start + size
    return fields


def _decode(kind: bytes, data: bytes) -> object:
    if kind in _ARRAYS:
        return np.frombuffer(data, _ARRAYS[kind])
    if kind == b"s":
        return data.decode()
    if kind == b"S":
        return tuple(data.decode().split("\0")[:-1])
    return struct.unpack(b"=" + kind, data)[0]
