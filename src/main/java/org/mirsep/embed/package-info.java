/** What the C library calls. */
@NullMarked
package org.mirsep.embed;

import org.jspecify.annotations.NullMarked;
