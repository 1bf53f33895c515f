/** The master LP. */
@NullMarked
package org.mirsep.closure.master;

import org.jspecify.annotations.NullMarked;
