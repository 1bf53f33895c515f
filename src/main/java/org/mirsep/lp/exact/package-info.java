/** The simplex method in rational arithmetic. */
@NullMarked
package org.mirsep.lp.exact;

import org.jspecify.annotations.NullMarked;
