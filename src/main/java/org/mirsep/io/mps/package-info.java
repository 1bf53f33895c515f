/** The MPS format. */
@NullMarked
package org.mirsep.io.mps;

import org.jspecify.annotations.NullMarked;
