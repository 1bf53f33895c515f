/**
 * The binding to SCIP, and the only package that sees pointers. Internal: not part of the public
 * API.
 */
@NullMarked
package org.mirsep.scip;

import org.jspecify.annotations.NullMarked;
