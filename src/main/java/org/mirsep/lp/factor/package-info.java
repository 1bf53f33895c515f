/** Keeps a simplex basis factored. */
@NullMarked
package org.mirsep.lp.factor;

import org.jspecify.annotations.NullMarked;
