"""What searches have learnt, for similar models."""

from __future__ import annotations

from typing import TYPE_CHECKING, NoReturn

from mirsep import _arguments, _java
from mirsep._arguments import StrPath

if TYPE_CHECKING:
    from mirsep._model import ModelLike


class Memory:
    """The splits and multipliers of the cuts that helped, from which later searches start.

    Give it to `include` or `bound`. Any models and threads may share one. It is matched to a model
    by the names of variables and rows, and can waste time, but never cause a wrong cut. Its `len`
    is the number of cuts that it stands for.
    """

    def __init__(self) -> None:
        """Make an empty memory."""
        self._handle, _ = _java.make("memory")

    @classmethod
    def read(cls, path: StrPath) -> Memory:
        """Return the memory in a file.

        Raises:
            OSError: if the file is missing, damaged or of a newer format.
        """
        memory = cls.__new__(cls)
        memory._handle, _ = _java.make("memory", path=_arguments.input_path(path))
        return memory

    def write(self, path: StrPath) -> None:
        """Replace a file atomically. What other jobs have put there is kept.

        Raises:
            OSError: if the file cannot be written, or is no memory. It then stays as it is.
        """
        _java.call("write memory", memory=self._handle, path=_arguments.output_path(path))

    def describe_match(self, model: ModelLike) -> str:
        """Return one line that says how much of this memory matches a model."""
        from mirsep._model import as_model

        whole = as_model(model)
        return str(_java.call("match memory", memory=self._handle, model=whole._handle)["match"])

    def __len__(self) -> int:
        return int(_java.call("size of memory", memory=self._handle)["size"])

    def __repr__(self) -> str:
        return f"<mirsep.Memory of {len(self)} cuts>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("a mirsep.Memory cannot be copied or pickled; processes share it as a file")


def checked(memory: object) -> Memory:
    """Return the argument `memory`, if it is one."""
    if not isinstance(memory, Memory):
        raise _arguments.wrong_type("memory", "a mirsep.Memory", memory)
    return memory
