/** Sources that pass known splits, and those of aggregated rows, through the split LP. */
@NullMarked
package org.mirsep.source.split;

import org.jspecify.annotations.NullMarked;
