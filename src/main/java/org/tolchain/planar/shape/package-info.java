/** Each part as it is made: its elements as terms, and the equations that its dimensions and frames give. */
@NullMarked
package org.tolchain.planar.shape;

import org.jspecify.annotations.NullMarked;
