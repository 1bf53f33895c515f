/** Finds the libscip to use. */
@NullMarked
package org.mirsep.scip.load;

import org.jspecify.annotations.NullMarked;
