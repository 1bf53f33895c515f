/** Carries out an experiment. */
@NullMarked
package org.mirsep.bench;

import org.jspecify.annotations.NullMarked;
