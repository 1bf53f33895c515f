"""The statistics. Java decides which fields there are; the classes here declare their types."""

from __future__ import annotations

import dataclasses
import math
import re
from typing import TypeVar

from mirsep._java import Reply


@dataclasses.dataclass(frozen=True)
class Source:
    """The work of one source of cuts."""

    seconds: float
    """The time spent in it."""
    calls: int
    """How often it was called."""
    cuts_found: int
    """The violated cuts that it found."""
    cuts_kept: int
    """Those of them that are among the cuts that the search ended with."""
    nodes: int
    """Of the branch-and-bound trees of its sub-MIPs."""


@dataclasses.dataclass(frozen=True)
class Statistics:
    """What the separator has done in one solve, restarts included."""

    calls: int
    """How often it searched for cuts."""
    cuts_found: int
    """The cuts that it handed to SCIP."""
    cuts_applied: int
    """How often one of them entered SCIP's LP."""
    seconds: float
    """The wall time of its calls."""
    reason: str | None
    """Why there was no call or no cut."""
    closure_bound: float | None
    """The search's best bound, in the model's sense, whether or not SCIP got it."""
    bound_gained: float
    """By how much the handovers improved SCIP's dual bound, in all."""
    restarts: int
    """How often it had SCIP restart."""
    stopped: str
    """Why the search stopped, or did not begin."""
    solutions: int
    """Those that its heuristic found, each the best so far."""
    heuristic_seconds: float
    """The wall time of that heuristic."""
    race_solutions: int
    """The best solutions so far that SCIP took from a racing copy."""
    race_bound: float | None
    """That copy's dual bound, in the model's sense."""
    sources: dict[str, Source] = dataclasses.field(repr=False, hash=False)
    """The work of each source that was called, summed over the searches of the solve."""


_Record = TypeVar("_Record")


def sources_of(fields: Reply) -> dict[str, Source]:
    """Return the sources in a reply."""
    return {key: record_of(Source, source) for key, source in fields.items()}


def statistics_of(fields: Reply) -> Statistics:
    """Return the statistics in a reply."""
    return record_of(Statistics, {**fields, "sources": sources_of(fields["sources"])})


def no_statistics(cause: str) -> Statistics:
    """Return statistics that count nothing, and whose texts give the cause."""
    blank: Reply = {"int": 0, "float": 0.0, "float | None": None, "dict[str, Source]": {}}
    kinds = Statistics.__annotations__.items()
    return record_of(Statistics, {name: blank.get(kind, cause) for name, kind in kinds})


def record_of(kind: type[_Record], fields: Reply) -> _Record:
    """Return the class's instance for the fields of a Java record. A NaN becomes `None`."""
    record = object.__new__(kind)
    for name, value in fields.items():
        unknown = isinstance(value, float) and math.isnan(value)
        vars(record)[re.sub("(?=[A-Z])", "_", name).lower()] = None if unknown else value
    return record
