/** The values of options. */
@NullMarked
package org.mirsep.cli.option;

import org.jspecify.annotations.NullMarked;
