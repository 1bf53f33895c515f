/** The entry of the {@code mirsep} command. */
@NullMarked
package org.mirsep.cli;

import org.jspecify.annotations.NullMarked;
