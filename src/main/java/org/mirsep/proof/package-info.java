/**
 * The exact checker, which shares no arithmetic with the code that makes cuts. Internal: not part
 * of the public API.
 */
@NullMarked
package org.mirsep.proof;

import org.jspecify.annotations.NullMarked;
