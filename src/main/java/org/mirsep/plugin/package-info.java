/**
 * The separator inside a SCIP run: its parameters, when it runs, and which cuts SCIP gets.
 * Internal: not part of the public API.
 */
@NullMarked
package org.mirsep.plugin;

import org.jspecify.annotations.NullMarked;
