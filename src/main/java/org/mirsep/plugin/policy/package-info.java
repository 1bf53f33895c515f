/**
 * The decisions of effort 0 as pure functions: how much to search, and what to hand over. Nothing
 * here calls SCIP or reads a clock. Internal: not part of the public API.
 */
@NullMarked
package org.mirsep.plugin.policy;

import org.jspecify.annotations.NullMarked;
