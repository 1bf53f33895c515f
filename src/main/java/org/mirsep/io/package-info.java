/** Model, settings and cut files. Internal: not part of the public API. */
@NullMarked
package org.mirsep.io;

import org.jspecify.annotations.NullMarked;
