/** SCIP instances of our own. */
@NullMarked
package org.mirsep.scip.solve;

import org.jspecify.annotations.NullMarked;
