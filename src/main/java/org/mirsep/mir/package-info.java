/** From row multipliers to a safe cut (paper, §2). */
@NullMarked
package org.mirsep.mir;

import org.jspecify.annotations.NullMarked;
