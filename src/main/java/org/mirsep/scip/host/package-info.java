/** A running solve, as a plugin sees it. */
@NullMarked
package org.mirsep.scip.host;

import org.jspecify.annotations.NullMarked;
