/** Shares out a round's work among the sources. */
@NullMarked
package org.mirsep.closure.schedule;

import org.jspecify.annotations.NullMarked;
