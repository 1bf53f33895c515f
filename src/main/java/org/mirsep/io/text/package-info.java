/** Encodings, compression, lines, numbers, names and safe writing. */
@NullMarked
package org.mirsep.io.text;

import org.jspecify.annotations.NullMarked;
