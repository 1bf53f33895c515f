/** The sources of §6.2 and the sub-MIPs. */
@NullMarked
package org.mirsep.source.paper;

import org.jspecify.annotations.NullMarked;
