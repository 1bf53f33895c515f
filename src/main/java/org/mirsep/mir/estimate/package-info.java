/** Judges multipliers in plain floating point, before a cut is made. */
@NullMarked
package org.mirsep.mir.estimate;

import org.jspecify.annotations.NullMarked;
