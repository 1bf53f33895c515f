package org.mirsep.closure.schedule;

/**
 * What the master takes in at once.
 *
 * @param cuts the most
 * @param alike past so many, its time is better spent on cuts that differ more
 * @param violation the least; cuts have a largest coefficient near 1
 */
public record Intake(int cuts, int alike, double violation) {}
