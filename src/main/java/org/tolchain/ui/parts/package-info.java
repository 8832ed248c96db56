/** Small controls that the panels are built from. */
@NullMarked
package org.tolchain.ui.parts;

import org.jspecify.annotations.NullMarked;
