package org.mirsep.io.cuts;

/**
 * What a cut file tells a reader about a cut besides its proof. No check rests on it.
 *
 * @param source the name of the source that found the cut
 * @param dual its dual value in the run's last LP; NaN if there is none
 */
public record Origin(String source, double dual) {}
