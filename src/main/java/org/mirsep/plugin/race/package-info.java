/** A copy of the problem that races SCIP. */
@NullMarked
package org.mirsep.plugin.race;

import org.jspecify.annotations.NullMarked;
