/** What a person can read from a finished search. Nothing here changes a cut or a bound. */
@NullMarked
package org.mirsep.explain;

import org.jspecify.annotations.NullMarked;
