/**
 * From row multipliers to a safe cut with its split and proof (paper, §2). Internal: not part of
 * the public API.
 */
@NullMarked
package org.mirsep.mir;

import org.jspecify.annotations.NullMarked;
