"""A user's own splits and multipliers, on their way to Java."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import TypeAlias

import numpy as np

from mirsep import _arguments, _java
from mirsep._model import Model

Terms: TypeAlias = Mapping[str, float]
Proposals: TypeAlias = Iterable[Terms] | Callable[[dict[str, float]], Iterable[Terms]]


class Proposer:
    """Sends lists with a request, and answers Java's questions for the functions."""

    def __init__(self, model: Model, **given: Proposals | None) -> None:
        """Take the arguments `splits` and `multipliers`."""
        self._model = model
        self._functions = {kind: each for kind, each in given.items() if callable(each)}
        self.fields: _java.Reply = {f"{kind}_asked": True for kind in self._functions}
        for kind, each in given.items():
            if each is not None and not callable(each):
                self.fields |= vectors(kind, each)

    def answer(self, question: _java.Reply) -> _java.Reply:
        """Return what a function proposes for a point."""
        kind = question["wanted"]
        point = dict(zip(self._model.variable_names, question["point"].tolist(), strict=True))
        return vectors(kind, self._functions[kind](point))


def vectors(kind: str, given: object) -> _java.Reply:
    """Return the fields for some mappings from names to numbers. Java checks the names."""
    if isinstance(given, Mapping | str) or not isinstance(given, Iterable):
        raise _arguments.wrong_type(kind, "a sequence of mappings from names to numbers", given)
    start, names, values = [0], list[str](), list[float]()
    for terms in given:
        if not isinstance(terms, Mapping):
            raise _arguments.wrong_type(f"each of {kind}", "a mapping from names to numbers", terms)
        names += _arguments.texts(f"the names in {kind}", terms)
        values += (_arguments.number(f"{name!r} in {kind}", c) for name, c in terms.items())
        start.append(len(names))
    return {
        f"{kind}_start": np.array(start),
        f"{kind}_names": names,
        f"{kind}_values": np.array(values, dtype=float),
    }
