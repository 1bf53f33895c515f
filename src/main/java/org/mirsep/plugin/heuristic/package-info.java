/** Seeks solutions in neighbourhoods. */
@NullMarked
package org.mirsep.plugin.heuristic;

import org.jspecify.annotations.NullMarked;
