/** Runs in processes of their own, here or under Slurm. */
@NullMarked
package org.mirsep.bench.run;

import org.jspecify.annotations.NullMarked;
