/** Gives SCIP a user's files. */
@NullMarked
package org.mirsep.scip.input;

import org.jspecify.annotations.NullMarked;
