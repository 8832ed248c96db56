/** Measured values, and the shapes fitted to them. */
@NullMarked
package org.tolchain.ui.data;

import org.jspecify.annotations.NullMarked;
