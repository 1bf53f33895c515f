/** A whole solve with the plugin, as the library and the command both run it. */
@NullMarked
package org.mirsep.solve;

import org.jspecify.annotations.NullMarked;
