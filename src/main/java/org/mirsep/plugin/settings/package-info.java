/** The parameters under {@code separating/mirsep/}. */
@NullMarked
package org.mirsep.plugin.settings;

import org.jspecify.annotations.NullMarked;
