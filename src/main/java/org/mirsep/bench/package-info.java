/** Makes the runs of an experiment and reports on them. */
@NullMarked
package org.mirsep.bench;

import org.jspecify.annotations.NullMarked;
