/** What the separator tells its user. */
@NullMarked
package org.mirsep.plugin.report;

import org.jspecify.annotations.NullMarked;
