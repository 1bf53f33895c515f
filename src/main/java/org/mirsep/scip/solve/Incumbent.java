package org.mirsep.scip.solve;

import java.util.List;

/**
 * A copy of SCIP's best solution.
 *
 * @param values in the order in which the variables were created
 * @param lastNames those of the last variables, which the caller did not know
 */
public record Incumbent(double objective, double[] values, List<String> lastNames) {}
