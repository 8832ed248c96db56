/** Small graph algorithms that know nothing of drawings. */
@NullMarked
package org.tolchain.graph;

import org.jspecify.annotations.NullMarked;
