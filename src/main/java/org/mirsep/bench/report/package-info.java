/** Tables and plots. */
@NullMarked
package org.mirsep.bench.report;

import org.jspecify.annotations.NullMarked;
