/** Formulas over dimensions: their grammar, values, slopes and true extremes. */
@NullMarked
package org.tolchain.stack.formula;

import org.jspecify.annotations.NullMarked;
