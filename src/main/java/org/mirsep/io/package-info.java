/** Picks the format of a model's file. */
@NullMarked
package org.mirsep.io;

import org.jspecify.annotations.NullMarked;
