/** Sparse linear algebra. */
@NullMarked
package org.mirsep.model.sparse;

import org.jspecify.annotations.NullMarked;
