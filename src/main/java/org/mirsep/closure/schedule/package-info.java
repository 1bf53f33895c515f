/** Which source works next, for how long and on which thread. */
@NullMarked
package org.mirsep.closure.schedule;

import org.jspecify.annotations.NullMarked;
