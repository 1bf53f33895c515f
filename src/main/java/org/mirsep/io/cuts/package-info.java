/** The cut file. */
@NullMarked
package org.mirsep.io.cuts;

import org.jspecify.annotations.NullMarked;
