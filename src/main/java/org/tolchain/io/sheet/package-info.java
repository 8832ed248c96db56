/** Stacks as people keep them in spreadsheets, in and out. */
@NullMarked
package org.tolchain.io.sheet;

import org.jspecify.annotations.NullMarked;
