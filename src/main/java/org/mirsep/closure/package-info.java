/** The cutting-plane loop, its cut pool and the point to separate. */
@NullMarked
package org.mirsep.closure;

import org.jspecify.annotations.NullMarked;
