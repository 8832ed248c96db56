/** Straight build: how far a stack of discs runs out, and how to turn them. */
@NullMarked
package org.tolchain.rotor;

import org.jspecify.annotations.NullMarked;
