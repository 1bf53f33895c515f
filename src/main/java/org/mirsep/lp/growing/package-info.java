/** The dual simplex method on a small dense tableau. */
@NullMarked
package org.mirsep.lp.growing;

import org.jspecify.annotations.NullMarked;
