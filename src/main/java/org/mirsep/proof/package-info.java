/** The exact checker, which shares no arithmetic with the code that makes cuts. */
@NullMarked
package org.mirsep.proof;

import org.jspecify.annotations.NullMarked;
