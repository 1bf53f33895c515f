/**
 * The cost model: what each step of the engine counts as work. Schedules and budgets follow these
 * counts and never the clock, so that a run with one thread repeats.
 *
 * <p>The unit is roughly a nanosecond of compiled code, or one indexed multiply-add. Each formula
 * is a fixed part plus a rate for each entry that the step touches. A wrong rate shifts work
 * between sources, and cannot make a cut wrong. docs/architecture.md says how to measure them.
 */
@NullMarked
package org.mirsep.cost;

import org.jspecify.annotations.NullMarked;
