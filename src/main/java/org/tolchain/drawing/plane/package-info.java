/** Plane geometry: points, boxes, curves and motions. Angles are in degrees and y points up. */
@NullMarked
package org.tolchain.drawing.plane;

import org.jspecify.annotations.NullMarked;
