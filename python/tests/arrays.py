"""Models as scipy.optimize.milp takes them."""

import numpy as np

#: Its LP has the optimum -21 at (3, 1.5), and the model has -20 at (4, 0).
CARPENTER = {"c": [-5, -4], "integrality": 1, "constraints": ([[6, 4], [1, 2]], -np.inf, [24, 6])}


def packing(rows=5, columns=30, seed=1):
    """A knapsack with several rows, on which the search goes on for many rounds."""
    random = np.random.default_rng(seed)
    weights = random.integers(1, 100, (rows, columns))
    return {
        "c": -(weights.sum(axis=0) // rows + random.integers(1, 50, columns)),
        "integrality": np.ones(columns),
        "bounds": (0, 1),
        "constraints": (weights, -np.inf, weights.sum(axis=1) // 2),
    }
