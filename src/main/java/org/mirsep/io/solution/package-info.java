/** Reads the solution files of solvers. */
@NullMarked
package org.mirsep.io.solution;

import org.jspecify.annotations.NullMarked;
