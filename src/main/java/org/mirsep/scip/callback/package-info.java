/** A user's part in branch-and-cut, on any host. */
@NullMarked
package org.mirsep.scip.callback;

import org.jspecify.annotations.NullMarked;
