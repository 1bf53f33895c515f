/** What searches on earlier models have found. */
@NullMarked
package org.mirsep.memory;

import org.jspecify.annotations.NullMarked;
