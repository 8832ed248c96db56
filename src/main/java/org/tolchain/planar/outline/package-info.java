/** What the drawing shows of an assembly in the plane: each part's elements, and the joints between parts. */
@NullMarked
package org.tolchain.planar.outline;

import org.jspecify.annotations.NullMarked;
