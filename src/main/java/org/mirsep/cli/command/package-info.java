/** The commands. */
@NullMarked
package org.mirsep.cli.command;

import org.jspecify.annotations.NullMarked;
