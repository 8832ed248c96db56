/** Links, stacks and their results. Models plug in through {@link org.tolchain.stack.StackModel}. */
@NullMarked
package org.tolchain.stack;

import org.jspecify.annotations.NullMarked;
