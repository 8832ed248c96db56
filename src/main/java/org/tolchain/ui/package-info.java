/** The window. It computes nothing. */
@NullMarked
package org.tolchain.ui;

import org.jspecify.annotations.NullMarked;
