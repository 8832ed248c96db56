/** The side panels that edit what is selected. */
@NullMarked
package org.tolchain.ui.properties;

import org.jspecify.annotations.NullMarked;
