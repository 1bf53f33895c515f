/**
 * Experiments: runs in processes of their own, stored results, and reports on them. Internal: not
 * part of the public API.
 */
@NullMarked
package org.mirsep.bench;

import org.jspecify.annotations.NullMarked;
