/** What searches on earlier models have found. Internal: not part of the public API. */
@NullMarked
package org.mirsep.memory;

import org.jspecify.annotations.NullMarked;
