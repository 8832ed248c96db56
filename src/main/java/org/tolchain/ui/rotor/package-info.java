/** The rotor's window. */
@NullMarked
package org.tolchain.ui.rotor;

import org.jspecify.annotations.NullMarked;
