/** The LP format. */
@NullMarked
package org.mirsep.io.lp;

import org.jspecify.annotations.NullMarked;
