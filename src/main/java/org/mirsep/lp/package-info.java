/** A bounded dual simplex method for many short re-solves. */
@NullMarked
package org.mirsep.lp;

import org.jspecify.annotations.NullMarked;
