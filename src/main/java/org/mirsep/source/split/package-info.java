/** Sources that guess splits from what is already known. */
@NullMarked
package org.mirsep.source.split;

import org.jspecify.annotations.NullMarked;
