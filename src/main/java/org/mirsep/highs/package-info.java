/** The embedded HiGHS, as a solver of large LPs. */
@NullMarked
package org.mirsep.highs;

import org.jspecify.annotations.NullMarked;
