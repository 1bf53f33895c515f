/** The simplex method in rational arithmetic. Internal: not part of the public API. */
@NullMarked
package org.mirsep.lp.exact;

import org.jspecify.annotations.NullMarked;
