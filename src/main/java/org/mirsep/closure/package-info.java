/** The cutting-plane loop of one rank. */
@NullMarked
package org.mirsep.closure;

import org.jspecify.annotations.NullMarked;
