/** An assembly in the plane: what shapes each part, what holds the parts, and the builds that follow. */
@NullMarked
package org.tolchain.planar;

import org.jspecify.annotations.NullMarked;
