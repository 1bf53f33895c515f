/** Numbers, hashes, JSON and resources for all parts of an experiment. */
@NullMarked
package org.mirsep.bench.util;

import org.jspecify.annotations.NullMarked;
