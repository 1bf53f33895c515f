/**
 * What the mathematics needs from a solver, free of pointers. Internal: not part of the public API.
 */
@NullMarked
package org.mirsep.backend;

import org.jspecify.annotations.NullMarked;
