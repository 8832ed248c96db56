/** Distributions and their sums. Nothing here knows of drawings. */
@NullMarked
package org.tolchain.stats;

import org.jspecify.annotations.NullMarked;
