/** Turns a finished search into an exact proof of its gap. */
@NullMarked
package org.mirsep.certificate;

import org.jspecify.annotations.NullMarked;
