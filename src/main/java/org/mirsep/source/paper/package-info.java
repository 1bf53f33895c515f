/** The sources after the paper's §6.2. */
@NullMarked
package org.mirsep.source.paper;

import org.jspecify.annotations.NullMarked;
