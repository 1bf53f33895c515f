/** The decisions of effort 0, as pure functions. Nothing here calls SCIP or reads a clock. */
@NullMarked
package org.mirsep.plugin.policy;

import org.jspecify.annotations.NullMarked;
