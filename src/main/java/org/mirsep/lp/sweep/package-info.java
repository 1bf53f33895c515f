/** An LP method without a basis, which comes near an optimum in few passes over the matrix. */
@NullMarked
package org.mirsep.lp.sweep;

import org.jspecify.annotations.NullMarked;
