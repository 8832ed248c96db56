/** From measured values to shapes. */
@NullMarked
package org.tolchain.stats.fit;

import org.jspecify.annotations.NullMarked;
