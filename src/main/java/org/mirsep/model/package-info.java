/** The plain data that all layers share. */
@NullMarked
package org.mirsep.model;

import org.jspecify.annotations.NullMarked;
