/** The {@code mirsep} command and its subcommands. Internal: not part of the public API. */
@NullMarked
package org.mirsep.cli;

import org.jspecify.annotations.NullMarked;
