/** The search's turns in a solve, up to the handover of cuts. */
@NullMarked
package org.mirsep.plugin.search;

import org.jspecify.annotations.NullMarked;
