/** Small controls that the panels are built from. */
@NullMarked
package org.tolchain.ui.controls;

import org.jspecify.annotations.NullMarked;
