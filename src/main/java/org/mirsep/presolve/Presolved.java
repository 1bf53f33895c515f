package org.mirsep.presolve;

import org.mirsep.mir.lemma.ReducedModel;

/**
 * The model that presolve leaves.
 *
 * @param ancestors for each of its rows, the original row that it is or tightens
 */
public record Presolved(ReducedModel model, int[] ancestors) {}
