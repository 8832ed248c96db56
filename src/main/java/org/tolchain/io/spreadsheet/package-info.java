/** Stacks as people keep them in spreadsheets, in and out. */
@NullMarked
package org.tolchain.io.spreadsheet;

import org.jspecify.annotations.NullMarked;
