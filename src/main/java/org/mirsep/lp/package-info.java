/** A bounded dual simplex method for many short re-solves. Internal: not part of the public API. */
@NullMarked
package org.mirsep.lp;

import org.jspecify.annotations.NullMarked;
