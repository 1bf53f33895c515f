/** What the mathematics needs from a solver, free of pointers. */
@NullMarked
package org.mirsep.backend;

import org.jspecify.annotations.NullMarked;
