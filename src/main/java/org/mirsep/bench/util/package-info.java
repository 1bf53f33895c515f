/** The plumbing that the parts of an experiment share. */
@NullMarked
package org.mirsep.bench.util;

import org.jspecify.annotations.NullMarked;
