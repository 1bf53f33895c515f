/** Floating-point arithmetic with known errors. */
@NullMarked
package org.mirsep.mir.arithmetic;

import org.jspecify.annotations.NullMarked;
