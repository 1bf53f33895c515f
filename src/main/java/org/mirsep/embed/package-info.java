/** What the C library calls. Internal: not part of the public API. */
@NullMarked
package org.mirsep.embed;

import org.jspecify.annotations.NullMarked;
