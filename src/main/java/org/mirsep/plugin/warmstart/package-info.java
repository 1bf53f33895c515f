/** What a solve exchanges with a memory. */
@NullMarked
package org.mirsep.plugin.warmstart;

import org.jspecify.annotations.NullMarked;
