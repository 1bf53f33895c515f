/** The bridge's calls into SCIP. Only this package and those below it see pointers. */
@NullMarked
package org.mirsep.scip;

import org.jspecify.annotations.NullMarked;
