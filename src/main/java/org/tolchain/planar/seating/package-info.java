/** How parts sit where their contacts compete or leave them play: a small linear program for each build. */
@NullMarked
package org.tolchain.planar.seating;

import org.jspecify.annotations.NullMarked;
