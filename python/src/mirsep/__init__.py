"""Mixed-integer rounding cuts, each with an exact proof.

Faster solves in PySCIPOpt:

>>> separator = mirsep.include(model)
>>> model.optimize()
>>> separator.statistics().cuts_applied

Root cuts as data, for any solver:

>>> result = mirsep.bound("p0033.mps", time_limit=10)
>>> result.lp_bound, result.bound, result.cuts.matrix, result.verify().proved_bound
"""

import importlib
from typing import TYPE_CHECKING

from mirsep._command import scip_command
from mirsep._library import MirsepError
from mirsep._plugin import Separator, include
from mirsep._statistics import Source, Statistics

# These need NumPy and SciPy, which take longer to import than a short command takes to run.
_ON_DEMAND = {
    "BoundResult": "_result",
    "Cut": "_cuts",
    "Cuts": "_cuts",
    "Decision": "_result",
    "Explanation": "_explanation",
    "Family": "_explanation",
    "Memory": "_memory",
    "Model": "_model",
    "PointSeparator": "_search",
    "Round": "_result",
    "ScipRoot": "_explanation",
    "Selection": "_result",
    "TighterBound": "_explanation",
    "TighterCoefficient": "_explanation",
    "Verification": "_verification",
    "bound": "_search",
    "prove": "_search",
}

if TYPE_CHECKING:
    from mirsep._cuts import Cut, Cuts
    from mirsep._explanation import Explanation, Family, ScipRoot, TighterBound, TighterCoefficient
    from mirsep._memory import Memory
    from mirsep._model import Model
    from mirsep._result import BoundResult, Decision, Round, Selection
    from mirsep._search import PointSeparator, bound, prove
    from mirsep._verification import Verification
else:

    def __getattr__(name):
        if name not in _ON_DEMAND:
            raise AttributeError(f"module 'mirsep' has no attribute {name!r}")
        return getattr(importlib.import_module(f"mirsep.{_ON_DEMAND[name]}"), name)

    def __dir__():
        return [*globals(), *_ON_DEMAND]


__all__ = [
    "BoundResult",
    "Cut",
    "Cuts",
    "Decision",
    "Explanation",
    "Family",
    "Memory",
    "MirsepError",
    "Model",
    "PointSeparator",
    "Round",
    "ScipRoot",
    "Selection",
    "Separator",
    "Source",
    "Statistics",
    "TighterBound",
    "TighterCoefficient",
    "Verification",
    "bound",
    "include",
    "prove",
    "scip_command",
]
