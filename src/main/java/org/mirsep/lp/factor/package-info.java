/** The LU factors of a simplex basis, and their updates. Internal: not part of the public API. */
@NullMarked
package org.mirsep.lp.factor;

import org.jspecify.annotations.NullMarked;
