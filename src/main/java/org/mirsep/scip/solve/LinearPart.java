package org.mirsep.scip.solve;

import java.util.List;
import java.util.Map;
import org.mirsep.model.Mip;

/**
 * The variables and linear rows of a problem in SCIP, which are a relaxation of it.
 *
 * @param leftOut the number of other constraints, by the name of their handler
 */
public record LinearPart(
    Mip mip,
    String name,
    List<String> variableNames,
    List<String> rowNames,
    Map<String, Integer> leftOut) {}
