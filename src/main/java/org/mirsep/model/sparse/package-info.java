/** Sparse vectors and matrices. Internal: not part of the public API. */
@NullMarked
package org.mirsep.model.sparse;

import org.jspecify.annotations.NullMarked;
