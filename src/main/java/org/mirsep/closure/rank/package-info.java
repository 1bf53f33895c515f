/** A whole search, as stages of rising rank. */
@NullMarked
package org.mirsep.closure.rank;

import org.jspecify.annotations.NullMarked;
