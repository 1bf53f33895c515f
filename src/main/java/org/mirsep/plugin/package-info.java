/** The entry of the separator in a SCIP run. */
@NullMarked
package org.mirsep.plugin;

import org.jspecify.annotations.NullMarked;
