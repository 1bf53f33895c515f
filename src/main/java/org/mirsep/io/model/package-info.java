/** A model with its names, as every format reads and writes it. */
@NullMarked
package org.mirsep.io.model;

import org.jspecify.annotations.NullMarked;
