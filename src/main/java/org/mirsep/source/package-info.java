/** The framework in which a source of cuts works. */
@NullMarked
package org.mirsep.source;

import org.jspecify.annotations.NullMarked;
