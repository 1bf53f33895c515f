/** The source that tries a user's own splits and multipliers. */
@NullMarked
package org.mirsep.source.user;

import org.jspecify.annotations.NullMarked;
