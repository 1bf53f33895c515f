/**
 * The public API of mirsep, a separator of mixed-integer rounding (MIR) cuts that are valid in
 * exact arithmetic.
 *
 * <p>{@code MirSeparator} adds the separator to a JSCIPOpt application. {@code MirClosure} needs no
 * SCIP of the caller's: it optimises over the closure of a {@code Model}, or separates one point.
 *
 * <p>Nothing takes or returns {@code null} unless marked so. The subpackages are internal and may
 * change in any release.
 */
@NullMarked
package org.mirsep;

import org.jspecify.annotations.NullMarked;
