/** The drawing's tools, a class to an editing mode. They need no JavaFX. */
@NullMarked
package org.tolchain.ui.tools;

import org.jspecify.annotations.NullMarked;
