/** SCIP as the engine's native solver. */
@NullMarked
package org.mirsep.scip.backend;

import org.jspecify.annotations.NullMarked;
