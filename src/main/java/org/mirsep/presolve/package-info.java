/**
 * Presolve with proofs. It works in plain floating point and only proposes: {@code mir.SafeLemmas}
 * proves each reduction or refuses it.
 */
@NullMarked
package org.mirsep.presolve;

import org.jspecify.annotations.NullMarked;
