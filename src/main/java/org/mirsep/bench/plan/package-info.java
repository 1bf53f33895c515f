/** What an experiment is to run. */
@NullMarked
package org.mirsep.bench.plan;

import org.jspecify.annotations.NullMarked;
