/**
 * The master LP, the cut pool and the scheduling of sources. Internal: not part of the public API.
 */
@NullMarked
package org.mirsep.closure;

import org.jspecify.annotations.NullMarked;
