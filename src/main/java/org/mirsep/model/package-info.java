/** Immutable sparse models, points and cuts. Internal: not part of the public API. */
@NullMarked
package org.mirsep.model;

import org.jspecify.annotations.NullMarked;
