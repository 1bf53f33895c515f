"""Bounds a knapsack that is given as arrays, proves the bound, and has HiGHS use the cuts."""

import highspy
import numpy as np

import mirsep

weight = np.random.default_rng(1).integers(1, 100, (5, 30))
cost, room = -weight.sum(axis=0) // 5 - np.arange(30), weight.sum(axis=1) // 2
rows = weight, -np.inf, room
result = mirsep.bound(cost, integrality=1, bounds=(0, 1), constraints=rows, max_rounds=20, seed=1)
print("LP", result.lp_bound, "with cuts", result.bound, "proved", result.verify().proved_bound)

highs = highspy.Highs()
x = highs.addBinaries(30, obj=cost.tolist())
highs.addConstrs(weight @ x <= room)
result.add_to(highs)
highs.run()
