/** Text files, whatever their format. */
@NullMarked
package org.mirsep.io.text;

import org.jspecify.annotations.NullMarked;
