/** Splits from lattice reduction. */
@NullMarked
package org.mirsep.source.lattice;

import org.jspecify.annotations.NullMarked;
