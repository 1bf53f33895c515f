/** Hands a user's files to SCIP. */
@NullMarked
package org.mirsep.handoff;

import org.jspecify.annotations.NullMarked;
