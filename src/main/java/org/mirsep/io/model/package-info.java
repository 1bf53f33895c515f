/** A model as a file states it. */
@NullMarked
package org.mirsep.io.model;

import org.jspecify.annotations.NullMarked;
