/** The drawing on the screen. */
@NullMarked
package org.tolchain.ui.canvas;

import org.jspecify.annotations.NullMarked;
