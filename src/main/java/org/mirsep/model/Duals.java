package org.mirsep.model;

import org.mirsep.model.sparse.SparseVector;

/**
 * Multipliers of a model's rows and then of its cuts, from which weak duality gives a bound on the
 * objective as a minimisation.
 *
 * @param ray whether they give a contradiction instead, which makes the model infeasible
 */
public record Duals(boolean ray, SparseVector rows) {}
