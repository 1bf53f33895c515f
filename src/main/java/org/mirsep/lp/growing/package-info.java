/** The dual simplex method on a small dense tableau. Internal: not part of the public API. */
@NullMarked
package org.mirsep.lp.growing;

import org.jspecify.annotations.NullMarked;
