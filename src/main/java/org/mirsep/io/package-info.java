/** Reads and writes a model in the format that its file has. */
@NullMarked
package org.mirsep.io;

import org.jspecify.annotations.NullMarked;
