/** Makes safe lemmas from presolve's multipliers. */
@NullMarked
package org.mirsep.mir.lemma;

import org.jspecify.annotations.NullMarked;
