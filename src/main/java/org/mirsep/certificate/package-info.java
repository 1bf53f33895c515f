/** Duals that prove a bound exactly, and the whole argument in the VIPR format. */
@NullMarked
package org.mirsep.certificate;

import org.jspecify.annotations.NullMarked;
