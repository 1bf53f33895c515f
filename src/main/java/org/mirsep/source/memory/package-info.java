/** The source that replays what searches on similar models have found. */
@NullMarked
package org.mirsep.source.memory;

import org.jspecify.annotations.NullMarked;
