/** Stored results. */
@NullMarked
package org.mirsep.bench.store;

import org.jspecify.annotations.NullMarked;
