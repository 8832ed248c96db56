/** The panels about the drawing. Each redraws from the workspace when the bus says so. */
@NullMarked
package org.tolchain.ui.panels;

import org.jspecify.annotations.NullMarked;
