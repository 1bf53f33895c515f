/** The embedded HiGHS, as a solver of large LPs. Internal: not part of the public API. */
@NullMarked
package org.mirsep.highs;

import org.jspecify.annotations.NullMarked;
