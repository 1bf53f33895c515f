"""Tests a family of splits for lot sizing against the default, then two inequalities."""

from pathlib import Path

import mirsep

model = mirsep.Model(Path(__file__).parents[2] / "test-instances" / "lot-sizing.mps")
periods = range(1, 13)

# The idea: the number of set-ups in any run of periods is whole.
runs = [{f"setup{t}": 1 for t in range(a, b + 1)} for a in periods for b in periods if a <= b]

alone = mirsep.bound(model, splits=runs, only=["user"], max_rounds=3)
default = mirsep.bound(model, max_rounds=3)
both = mirsep.bound(model, splits=runs, max_rounds=3)
print("LP", default.lp_bound)
for name, result in {"the idea alone": alone, "the default": default, "both": both}.items():
    own = sum(cut.source == "user" for cut in result.cuts)
    print(f"{name}: {result.bound}, with {own} of {len(result.cuts)} cuts from the idea")

cut = max(alone.cuts, key=lambda cut: cut.dual * abs(cut.rhs))
print(cut, "has the split", cut.split_terms, "and the multipliers", cut.multipliers)

# An (l,S) inequality: what periods 3 and 4 make beyond the demands of 26 and 45 is stored.
known = mirsep.prove(model, "make3 + make4 <= 71 setup3 + 45 setup4 + stock4", rank=2)
print(known)

# The same with a coefficient that is too small.
false = mirsep.prove(model, "make3 + make4 <= 70 setup3 + 45 setup4 + stock4", rank=2)
print(false)
