/** What is made of a finished search. */
@NullMarked
package org.mirsep.closure.result;

import org.jspecify.annotations.NullMarked;
