/** The sources of row multipliers, one class each. Internal: not part of the public API. */
@NullMarked
package org.mirsep.source;

import org.jspecify.annotations.NullMarked;
