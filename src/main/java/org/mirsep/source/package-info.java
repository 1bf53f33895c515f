/** What a source of cuts is, and the tools that all of them share. */
@NullMarked
package org.mirsep.source;

import org.jspecify.annotations.NullMarked;
