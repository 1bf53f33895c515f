/** What an experiment runs, and what is known of its instances. */
@NullMarked
package org.mirsep.bench.plan;

import org.jspecify.annotations.NullMarked;
