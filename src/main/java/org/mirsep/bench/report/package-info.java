/** The reports of an experiment. */
@NullMarked
package org.mirsep.bench.report;

import org.jspecify.annotations.NullMarked;
