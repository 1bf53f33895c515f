/** What belongs to the process, whatever its command. */
@NullMarked
package org.mirsep.cli.process;

import org.jspecify.annotations.NullMarked;
